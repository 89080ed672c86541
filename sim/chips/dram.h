/* Eight 41256 chips of the 150 ns grade, side by side, driven through their pins in real time.
 * They check the data sheet's timings, and forget a row that goes 4 ms without refresh. */
#ifndef CHIPS_DRAM_H
#define CHIPS_DRAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DRAM_SIDE = 512, DRAM_REFRESH_ROWS = 256, DRAM_MOST_TIMINGS = 24 };

/* True is asserted. */
typedef struct {
    bool ras;
    bool cas;
    bool we;
    uint16_t address;
    uint8_t data;
} DramPins;

typedef struct {
    const char *name; /* the data sheet's, such as "tRP" */
    bool measured;
    double margin_ns; /* the smallest seen; negative if the timing was broken */
} DramTiming;

typedef struct {
    double worst_row_age_ns;
    bool row_lost[DRAM_REFRESH_ROWS]; /* it held written data when it expired */
    DramTiming timings[DRAM_MOST_TIMINGS];
    size_t timing_count;
} DramReport;

typedef struct Dram Dram;

/* The caller provides the block. Power comes on at time 0, with FF in every cell. Times are in
 * picoseconds. */
size_t dram_size(void);
Dram *dram_init(void *block);

/* Call it whenever a pin changes, with times that never decrease. An address or data change that
 * comes together with a strobe's edge counts as just before it. */
void dram_apply(Dram *dram, DramPins pins, uint64_t now);

/* The data pins: the cell's byte once every access time has passed, its inverse before that, and
 * FF outside a read. `when` may lie a little before the last change, to allow for buffers. */
uint8_t dram_output(const Dram *dram, uint64_t when);

/* Ages every row up to `now`. Call it before looking at the report or the cells. */
const DramReport *dram_finish(Dram *dram, uint64_t now);
uint8_t dram_cell(const Dram *dram, unsigned row, unsigned column);

#endif
