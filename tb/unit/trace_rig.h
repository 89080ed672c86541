/* Whole traces at once, and the cycles of the samples in tb/samples. */
#ifndef UNIT_TRACE_RIG_H
#define UNIT_TRACE_RIG_H

#include "file_rig.h"
#include "trace/trace.h"

extern const TraceHeader sample_header;
extern const BusCycle sample_cycles[];
extern const size_t sample_count;

void save_trace(const char *path, const TraceHeader *header, const BusCycle *cycles, size_t count);

/* `header` may be NULL. */
void expect_trace(const char *path, const TraceHeader *header, const BusCycle *cycles,
                  size_t count);

/* Reading must end in an error that has these words. Any cycle handed out before it must be the
 * one in `cycles`, unless that is NULL. Returns how many there were. */
size_t expect_refusal(const char *path, const char *words, const BusCycle *cycles, size_t count);

#endif
