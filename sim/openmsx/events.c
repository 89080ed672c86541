#include "openmsx/events.h"

#include "base/units.h"

enum { EVENT_VERSION = 'V', EVENT_NO_SUCH_TYPE = 'N', EVENT_TENTHS = 'T', EVENT_END = 'E' };

/* As record.tcl sends it. */
typedef struct {
    uint8_t letter;
    uint16_t address;
    uint8_t value;
} Event;

static const struct {
    uint8_t letter;
    CycleKind kind;
    bool other;
} cycle_events[] = {
    {'R', CYCLE_MEMORY_READ, false}, {'F', CYCLE_FETCH, false},   {'W', CYCLE_MEMORY_WRITE, false},
    {'w', CYCLE_MEMORY_WRITE, true}, {'I', CYCLE_IO_READ, false}, {'i', CYCLE_IO_READ, true},
    {'O', CYCLE_IO_WRITE, false},
};

static bool read_event(EventStream *stream, Event *event, Error *error) {
    uint8_t bytes[4];
    if (!stream->read(stream->source, bytes, sizeof bytes, error)) {
        return false;
    }
    *event = (Event){bytes[0], (uint16_t)(bytes[1] | bytes[2] << 8), bytes[3]};
    return true;
}

bool events_start(EventStream *stream, const char *rom_type, Error *error) {
    Event version;
    Event verdict;
    if (!read_event(stream, &version, error) || !read_event(stream, &verdict, error)) {
        return false;
    }
    stream->version = (OpenmsxVersion){version.address, version.value};
    if (verdict.letter == EVENT_NO_SUCH_TYPE) {
        return FAIL(error, "openMSX %u.%u lacks the ROM type %s; it takes a newer version",
                    stream->version.major, stream->version.minor, rom_type);
    }
    return (version.letter == EVENT_VERSION && verdict.letter == EVENT_TENTHS) ||
           FAIL(error, "openmsx did not start as expected");
}

static bool make_cycle(EventStream *stream, Event event, BusCycle *cycle, Error *error) {
    for (size_t i = 0; i < COUNT_OF(cycle_events); i++) {
        if (cycle_events[i].letter != event.letter) {
            continue;
        }
        *cycle = (BusCycle){.kind = cycle_events[i].kind,
                            .other = cycle_events[i].other,
                            .address = event.address,
                            .data = event.value};
        if (cycle_has_refresh(cycle)) {
            cycle->refresh = stream->refresh;
            stream->refresh = cycle_next_refresh(stream->refresh);
        }
        return true;
    }
    return FAIL(error, "openmsx sent the unknown event %02X", event.letter);
}

TraceStatus events_read_cycle(EventStream *stream, BusCycle *cycle, Error *error) {
    Event event;
    while (read_event(stream, &event, error)) {
        if (event.letter == EVENT_END) {
            return TRACE_END;
        }
        if (event.letter != EVENT_TENTHS) {
            return make_cycle(stream, event, cycle, error) ? TRACE_CYCLE : TRACE_ERROR;
        }
        stream->tenths = event.address;
    }
    return TRACE_ERROR;
}
