/* The stream of events that record.tcl sends, read as bus cycles. */
#ifndef OPENMSX_EVENTS_H
#define OPENMSX_EVENTS_H

#include "openmsx/rom_type.h"
#include "trace/trace.h"

/* Starts zeroed, but for `read` and its `source`. */
typedef struct {
    bool (*read)(void *source, uint8_t *bytes, size_t count, Error *error);
    void *source;
    OpenmsxVersion version;
    unsigned tenths; /* of an emulated second, so far */
    uint16_t refresh;
} EventStream;

/* Reads openMSX's version, and whether it has the ROM type. */
bool events_start(EventStream *stream, const char *rom_type, Error *error);
TraceStatus events_read_cycle(EventStream *stream, BusCycle *cycle, Error *error);

#endif
