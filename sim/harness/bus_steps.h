/* A bus cycle as the input pins of each of its steps. */
#ifndef HARNESS_BUS_STEPS_H
#define HARNESS_BUS_STEPS_H

#include <stddef.h>

#include "trace/cycle.h"

enum { MOST_STEPS = 12 };

typedef struct {
    uint64_t pins[MOST_STEPS];
    size_t count;
    size_t sampled; /* the step at whose end the CPU takes read data */
} BusSteps;

/* Not for CYCLE_IDLE, which has no bound on its length. */
void z80_expand(const BusCycle *cycle, BusSteps *steps);

/* "T2l", "Twh" and so on. */
const char *z80_step_name(const BusCycle *cycle, size_t step);

#endif
