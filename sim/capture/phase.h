/* What the Z80's strobes say in one sample. */
#ifndef CAPTURE_PHASE_H
#define CAPTURE_PHASE_H

#include "capture/signals.h"

typedef enum {
    PHASE_MEMORY_READ,
    PHASE_MEMORY_WRITE,
    PHASE_IO_READ,
    PHASE_IO_WRITE,
    PHASE_ACKNOWLEDGE,
    PHASE_REFRESH,
    PHASE_RESET,
    PHASE_QUIET
} Phase;

static inline bool phase_moves_data(Phase phase) {
    return phase <= PHASE_IO_WRITE;
}

/* Without /RFSH or /M1, a request with no /RD or /WR passes for a refresh or an acknowledge. */
static inline Phase phase_of(uint64_t levels, uint64_t found) {
    const uint64_t low = ~levels;
    const uint64_t low_or_missing = low | ~found;
    const bool io = low & PIN(IORQ);
    if (low & PIN(RESET)) {
        return PHASE_RESET;
    }
    /* No Z80 asserts both of a pair. An analyser's empty buffer, or a machine that is off, does. */
    if (io == ((low & PIN(MREQ)) != 0) || !(levels & (PIN(RD) | PIN(WR)))) {
        return PHASE_QUIET;
    }
    if (low & PIN(WR)) {
        return io ? PHASE_IO_WRITE : PHASE_MEMORY_WRITE;
    }
    if ((low & PIN(RD)) && !(low & PIN(RFSH))) {
        return io ? PHASE_IO_READ : PHASE_MEMORY_READ;
    }
    if (io) {
        return low_or_missing & PIN(M1) ? PHASE_ACKNOWLEDGE : PHASE_QUIET;
    }
    return low_or_missing & PIN(RFSH) ? PHASE_REFRESH : PHASE_QUIET;
}

#endif
