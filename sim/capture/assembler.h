/* Bus cycles from whole pulses. Each waits for its refresh, and IDLE fills the time between. */
#ifndef CAPTURE_ASSEMBLER_H
#define CAPTURE_ASSEMBLER_H

#include "base/error.h"
#include "capture/pace.h"
#include "capture/phase.h"
#include "capture/pulse.h"
#include "trace/cycle.h"

typedef struct {
    BusCycle cycle;
    uint64_t line;
    uint64_t idle_before;
} DecodedCycle;

/* Starts as zeros, but for `found`. */
typedef struct {
    uint64_t found;
    bool holding;
    DecodedCycle held;
    double held_start; /* in T-states */
    bool held_refreshed;
    uint16_t next_refresh;
    DecodedCycle ready[PHASE_QUIET + 1]; /* one sample ends at most one pulse of each phase */
    size_t ready_count;
} Assembler;

bool assembler_add(Assembler *assembler, Phase phase, const Pulse *pulse, const Pace *pace,
                   Error *error);

/* Gives up the cycle that it holds, at the end of the capture. */
void assembler_flush(Assembler *assembler);

/* False if no cycle is ready. Take them all before adding the pulses of another sample. */
bool assembler_take(Assembler *assembler, BusCycle *cycle, uint64_t *line);

#endif
