/* One assertion of a strobe, with what the bus held during it. */
#ifndef CAPTURE_PULSE_H
#define CAPTURE_PULSE_H

#include <stddef.h>

#include "capture/signals.h"

enum { PULSE_HISTORY = 64 };

typedef struct {
    bool open;
    double start, end;             /* in ticks */
    double start_state, end_state; /* in T-states */
    double held;                   /* the ticks between them, less glitches */
    uint64_t line;
    size_t count;
    struct {
        uint64_t levels;
        double length;
    } history[PULSE_HISTORY]; /* the latest */
} Pulse;

void pulse_hold(Pulse *pulse, uint64_t levels, double length);

/* The level that each signal had for most of the pulse's last `span` ticks. */
uint64_t pulse_vote(const Pulse *pulse, double span);

#endif
