#include "chips/dram.h"

#include <string.h>

#include "chips/dram_timing.h"

enum { OPEN_PINS = 0xFF, FRESH_CELL = 0xFF };

static const int64_t refresh_period = INT64_C(4000000) * PS_PER_NS;

/* The latest read, kept after its end so that dram_output can look back. */
typedef struct {
    int64_t start;
    int64_t valid;
    int64_t end;
    uint8_t byte;
} Read;

struct Dram {
    DramPins pins;
    DramChecker checker;
    Read read;
    unsigned row;
    unsigned column;
    int64_t worst_age;
    int64_t refreshed[DRAM_REFRESH_ROWS];
    bool holds_data[DRAM_REFRESH_ROWS];
    DramReport report;
    uint8_t cells[DRAM_SIDE][DRAM_SIDE];
    bool written[DRAM_SIDE][DRAM_SIDE];
};

size_t dram_size(void) {
    return sizeof(Dram);
}

Dram *dram_init(void *block) {
    Dram *dram = memset(block, 0, sizeof(Dram));
    memset(dram->cells, FRESH_CELL, sizeof dram->cells);
    dram_checker_init(&dram->checker);
    return dram;
}

/* Inverted, so that the loss always shows, and only once, so that it never heals. */
static void lose_row(Dram *dram, unsigned refresh_row) {
    for (unsigned row = refresh_row; row < DRAM_SIDE; row += DRAM_REFRESH_ROWS) {
        for (unsigned column = 0; column < DRAM_SIDE; column++) {
            dram->cells[row][column] ^= dram->written[row][column] ? 0xFF : 0;
            dram->written[row][column] = false;
        }
    }
    dram->holds_data[refresh_row] = false;
    dram->report.row_lost[refresh_row] = true;
}

static void age_row(Dram *dram, unsigned refresh_row, int64_t now) {
    const int64_t age = now - dram->refreshed[refresh_row];
    if (age > dram->worst_age) {
        dram->worst_age = age;
    }
    if (age > refresh_period && dram->holds_data[refresh_row]) {
        lose_row(dram, refresh_row);
    }
}

static void open_row(Dram *dram, unsigned row, int64_t now) {
    dram->row = row;
    age_row(dram, row % DRAM_REFRESH_ROWS, now);
    dram->refreshed[row % DRAM_REFRESH_ROWS] = now;
}

static void write_cell(Dram *dram, uint8_t byte) {
    dram->cells[dram->row][dram->column] = byte;
    dram->written[dram->row][dram->column] = true;
    dram->holds_data[dram->row % DRAM_REFRESH_ROWS] = true;
}

static void open_column(Dram *dram, DramPins pins, int64_t now) {
    dram->column = pins.address % DRAM_SIDE;
    if (pins.we) {
        write_cell(dram, pins.data);
        return;
    }
    dram->read = (Read){.start = now,
                        .valid = dram_checker_access_time(&dram->checker),
                        .end = INT64_MAX,
                        .byte = dram->cells[dram->row][dram->column]};
}

void dram_apply(Dram *dram, DramPins pins, uint64_t now) {
    const DramPins before = dram->pins;
    const int64_t time = (int64_t)now;
    dram->pins = pins;
    dram_checker_apply(&dram->checker, before, pins, time);
    if (pins.ras && !before.ras) {
        open_row(dram, pins.address % DRAM_SIDE, time);
    }
    if (pins.ras && pins.cas && !before.cas) {
        open_column(dram, pins, time);
    } else if (pins.ras && pins.we && !before.we && dram->checker.in_access) {
        write_cell(dram, pins.data);
    }
    if (!pins.cas && dram->read.end == INT64_MAX) {
        dram->read.end = time;
    }
}

/* The data sheet lets the output last up to 40 ns past /CAS, but promises none of that. */
uint8_t dram_output(const Dram *dram, uint64_t when) {
    const Read *read = &dram->read;
    const int64_t time = (int64_t)when;
    if (time < read->start || time >= read->end) {
        return OPEN_PINS;
    }
    return time < read->valid ? (uint8_t)~read->byte : read->byte;
}

const DramReport *dram_finish(Dram *dram, uint64_t now) {
    for (unsigned row = 0; row < DRAM_REFRESH_ROWS; row++) {
        age_row(dram, row, (int64_t)now);
    }
    dram->report.worst_row_age_ns = (double)dram->worst_age / PS_PER_NS;
    dram_checker_report(&dram->checker, dram->pins, (int64_t)now, &dram->report);
    return &dram->report;
}

uint8_t dram_cell(const Dram *dram, unsigned row, unsigned column) {
    return dram->cells[row][column];
}
