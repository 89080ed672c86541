#include "openmsx/recorder.h"

#include <stdlib.h>

#include "base/units.h"
#include "openmsx/process.h"

enum { PATIENCE_SECONDS = 30 };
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

struct OpenmsxRecorder {
    Workspace workspace;
    Process process;
    OpenmsxVersion version;
    unsigned tenths;
    uint16_t refresh;
};

static bool read_event(OpenmsxRecorder *recorder, Event *event, Error *error) {
    uint8_t bytes[4];
    if (!process_read(&recorder->process, bytes, sizeof bytes, error)) {
        return false;
    }
    *event = (Event){bytes[0], (uint16_t)(bytes[1] | bytes[2] << 8), bytes[3]};
    return true;
}

static bool start(OpenmsxRecorder *recorder, const OpenmsxJob *job, Error *error) {
    const char *machine = job->generation == MSX_1 ? "C-BIOS_MSX1" : "C-BIOS_MSX2";
    const char *const command[] = {"openmsx", "-setting", "openmsx-settings.xml", "-machine",
                                   machine,   "-script",  "record.tcl",           NULL};
    Event version;
    Event verdict;
    if (!openmsx_job_write(job, &recorder->workspace, error) ||
        !process_start(&recorder->process, &recorder->workspace, command, PATIENCE_SECONDS,
                       error) ||
        !read_event(recorder, &version, error) || !read_event(recorder, &verdict, error)) {
        return false;
    }
    recorder->version = (OpenmsxVersion){version.address, version.value};
    if (verdict.letter == EVENT_NO_SUCH_TYPE) {
        return FAIL(error, "openMSX %u.%u lacks the ROM type %s; it takes a newer version",
                    recorder->version.major, recorder->version.minor, job->rom_type);
    }
    return (version.letter == EVENT_VERSION && verdict.letter == EVENT_TENTHS) ||
           FAIL(error, "openmsx did not start as expected");
}

OpenmsxRecorder *openmsx_open(const OpenmsxJob *job, Error *error) {
    OpenmsxRecorder *recorder = calloc(1, sizeof *recorder);
    if (!recorder) {
        error_set(error, "out of memory");
        return NULL;
    }
    recorder->process.pipe = -1;
    if (!workspace_open(&recorder->workspace, error)) {
        free(recorder);
        return NULL;
    }
    if (!start(recorder, job, error)) {
        openmsx_close(recorder);
        return NULL;
    }
    return recorder;
}

static bool make_cycle(OpenmsxRecorder *recorder, Event event, BusCycle *cycle, Error *error) {
    for (size_t i = 0; i < COUNT_OF(cycle_events); i++) {
        if (cycle_events[i].letter != event.letter) {
            continue;
        }
        *cycle = (BusCycle){.kind = cycle_events[i].kind,
                            .other = cycle_events[i].other,
                            .address = event.address,
                            .data = event.value};
        if (cycle_has_refresh(cycle)) {
            cycle->refresh = recorder->refresh;
            recorder->refresh = cycle_next_refresh(recorder->refresh);
        }
        return true;
    }
    return FAIL(error, "openmsx sent the unknown event %02X", event.letter);
}

TraceStatus openmsx_read(OpenmsxRecorder *recorder, BusCycle *cycle, Error *error) {
    Event event;
    while (read_event(recorder, &event, error)) {
        if (event.letter == EVENT_END) {
            return TRACE_END;
        }
        if (event.letter != EVENT_TENTHS) {
            return make_cycle(recorder, event, cycle, error) ? TRACE_CYCLE : TRACE_ERROR;
        }
        recorder->tenths = event.address;
    }
    return TRACE_ERROR;
}

OpenmsxVersion openmsx_version(const OpenmsxRecorder *recorder) {
    return recorder->version;
}

double openmsx_seconds(const OpenmsxRecorder *recorder) {
    return recorder->tenths / 10.0;
}

void openmsx_close(OpenmsxRecorder *recorder) {
    if (recorder) {
        process_stop(&recorder->process);
        workspace_close(&recorder->workspace);
        free(recorder);
    }
}
