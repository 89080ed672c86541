/* Seeded random ROM images and bus cycles. They know a cartridge's bus, but not its mapper. */
#ifndef REGRESS_TRAFFIC_H
#define REGRESS_TRAFFIC_H

#include "base/input_file.h"
#include "catalogue/catalogue.h"
#include "trace/cycle.h"

/* A ROM file of random bytes; for the NES, an iNES file whose ExROM has that size. */
bool traffic_make_rom(Bus bus, size_t size, uint64_t seed, Bytes *rom, Error *error);

/* No read expects a value, so the model is the judge. */
void traffic_make_cycles(Bus bus, uint64_t seed, BusCycle *cycles, size_t count);

/* Chance seldom finds an SCC's registers. This turns half of some cycles into tunes for it. */
void traffic_add_sound(uint64_t seed, BusCycle *cycles, size_t count);

#endif
