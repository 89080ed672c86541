/* Starts a cartridge's RTL in one of the simulators. */
#ifndef HARNESS_SIMULATOR_H
#define HARNESS_SIMULATOR_H

#include "catalogue/cartridge.h"
#include "harness/design.h"

typedef enum {
    SIMULATOR_VERILATOR,
    SIMULATOR_ICARUS,
    SIMULATOR_BITSTREAM,
    SIMULATOR_COUNT
} Simulator;

extern const char *const simulator_names[SIMULATOR_COUNT];

/* NULL means Verilator. */
bool simulator_find(const char *name, Simulator *simulator, Error *error);

/* A top level waits 1024 clocks after configuration. */
enum { BOARD_WARM_UP_CLOCKS = 1100 };

typedef struct {
    const Design *design;
    void *instance;
    uint64_t unseen;      /* outputs that never leave the FPGA, and so cannot be compared */
    bool makes_own_ticks; /* so its sound cannot be compared either */
} Simulation;

bool simulator_start(Simulator simulator, const Cartridge *cartridge, Simulation *simulation,
                     Error *error);

#endif
