#include "harness/dram_side.h"

#include <stdlib.h>

#include "base/pins.h"
#include "harness/rtl_side.h"

/* What cartcore_msx_words adds to the pin words for a DRAM. */
#define IN_COLUMN_SELECT (UINT64_C(1) << 40)
#define OUT_DATA(outputs) ((uint8_t)((outputs) >> 24))
#define OUT_ADDRESS(outputs) ((uint16_t)((outputs) >> 52 & 0x1FF))
#define OUT_RAS (UINT64_C(1) << 61)
#define OUT_CAS (UINT64_C(1) << 62)
#define OUT_WE (UINT64_C(1) << 63)
#define OUT_DRAM_PINS (UINT64_C(0xFFF) << 52 | UINT64_C(0xFF) << 24)

/* In picoseconds. The delays outside the FPGA are assumptions, which the manual states. */
enum {
    STEP = 139683,
    CLOCK = 20000,
    READ_ROUND_TRIP = 32000, /* /RAS out and data back, through pads and level shifters */
    PASS_THROUGH = 27000,    /* a main-board signal in, and MA7 or MA8 out */
    BOARD_COLUMN_DELAY = 30000,
    BOARD_CAS_DELAY = 75000,
    POWER_UP_PAUSE = 200000000,
    POWER_UP_CYCLES = 8,
    MOST_POWER_UP_STEPS = 10000,
};

struct DramSide {
    RtlSide *side;
    Dram *chips;
    bool classic;
    uint64_t now; /* the start of the next step */
    uint64_t next_clock;
    uint64_t dram_outputs; /* the controller's pins, as the chips last saw them */
    DramPins board;        /* the classic fitting's */
    uint64_t read_start;
    uint64_t slowest_read;
};

static uint64_t settle(DramSide *dram, uint64_t extra_inputs) {
    RtlSide *side = dram->side;
    return side->design->settle(side->instance,
                                side->inputs | extra_inputs | DESIGN_MEMORY_BYTE(side->chip_byte));
}

static void time_read(DramSide *dram, uint64_t before, uint64_t after, uint64_t when) {
    if (!(before & CARTCORE_MEMORY_OE)) {
        dram->read_start = when;
    } else if ((after & CARTCORE_MEMORY_OE) && CARTCORE_READ_DATA(before ^ after) &&
               when - dram->read_start > dram->slowest_read) {
        dram->slowest_read = when - dram->read_start;
    }
}

static uint64_t clock_controller(DramSide *dram) {
    RtlSide *side = dram->side;
    if (dram->dram_outputs & OUT_CAS) {
        const uint8_t byte = dram_output(dram->chips, dram->next_clock - READ_ROUND_TRIP);
        if (byte != side->chip_byte) {
            side->chip_byte = byte;
            settle(dram, 0);
        }
    }
    const uint64_t outputs = side->design->clock(side->instance);
    if ((outputs & OUT_DRAM_PINS) != dram->dram_outputs) {
        dram->dram_outputs = outputs & OUT_DRAM_PINS;
        const DramPins pins = {outputs & OUT_RAS, outputs & OUT_CAS, outputs & OUT_WE,
                               OUT_ADDRESS(outputs), OUT_DATA(outputs)};
        dram_apply(dram->chips, pins, dram->next_clock);
    }
    return outputs;
}

static uint64_t step_controller(DramSide *dram) {
    uint64_t outputs = settle(dram, 0);
    time_read(dram, dram->side->outputs, outputs, dram->now);
    for (; dram->next_clock < dram->now + STEP; dram->next_clock += CLOCK) {
        const uint64_t before = outputs;
        outputs = clock_controller(dram);
        time_read(dram, before, outputs, dram->next_clock);
    }
    return outputs;
}

static void set_board_address(DramSide *dram, unsigned mask, unsigned bits, uint64_t delay) {
    dram->board.address = (uint16_t)((dram->board.address & ~mask) | (bits & mask));
    dram_apply(dram->chips, dram->board, dram->now + delay);
}

/* A typical MSX1 main board: /RAS is /MREQ, and a delay line gives M-Select and then /CAS. */
static uint64_t step_classic(DramSide *dram) {
    enum { BOARD_LINES = 0x07F, OUR_LINES = 0x180 };
    RtlSide *side = dram->side;
    const uint64_t inputs = side->inputs;
    const bool column_due = (inputs & CARTCORE_MREQ) && !(inputs & CARTCORE_RFSH);
    const bool column_now = column_due && dram->board.ras;
    const uint64_t select = column_due ? IN_COLUMN_SELECT : 0;

    dram->board.ras = inputs & CARTCORE_MREQ;
    dram->board.cas = dram->board.cas && dram->board.ras;
    dram->board.we = inputs & CARTCORE_WR;
    dram->board.data = pins_data(inputs);
    set_board_address(dram, BOARD_LINES, pins_address(inputs) >> (column_now ? 7 : 0), 0);

    uint64_t outputs = settle(dram, column_now ? select : 0);
    for (int i = 0; i < side->clocking.clocks_per_step; i++) {
        if (!(outputs & DESIGN_AT_REST) || side->clocking.every_clock) {
            outputs = side->design->clock(side->instance);
        }
    }
    set_board_address(dram, OUR_LINES, OUT_ADDRESS(outputs), PASS_THROUGH);
    if (column_due && !column_now) {
        set_board_address(dram, BOARD_LINES, pins_address(inputs) >> 7, BOARD_COLUMN_DELAY);
        outputs = settle(dram, select);
        set_board_address(dram, OUR_LINES, OUT_ADDRESS(outputs), BOARD_COLUMN_DELAY + PASS_THROUGH);
    }
    if ((inputs & CARTCORE_SLTSL) && (inputs & (CARTCORE_RD | CARTCORE_WR))) {
        dram->board.cas = true;
        dram_apply(dram->chips, dram->board, dram->now + BOARD_CAS_DELAY);
        side->chip_byte = dram_output(dram->chips, dram->now + STEP);
        outputs = settle(dram, select);
    }
    return outputs;
}

void dram_side_advance(DramSide *dram, uint64_t inputs) {
    dram->side->inputs = inputs;
    const uint64_t outputs = dram->classic ? step_classic(dram) : step_controller(dram);
    /* Time passes for the chips, so this side is never at rest. */
    dram->side->outputs = outputs & ~OUT_DRAM_PINS & ~DESIGN_AT_REST;
    dram->now += STEP;
}

/* In the classic fitting that falls to the machine, as its BIOS starts. */
static void power_up(DramSide *dram) {
    const uint64_t idle = CARTCORE_DATA(OPEN_BUS);
    if (dram->classic) {
        dram->now = POWER_UP_PAUSE;
        for (int i = 0; i < 4 * POWER_UP_CYCLES; i++) {
            dram_side_advance(dram, i % 4 < 2 ? idle | CARTCORE_MREQ : idle);
        }
    }
    for (int i = 0; i < MOST_POWER_UP_STEPS && (dram->side->outputs & CARTCORE_WAIT); i++) {
        dram_side_advance(dram, idle);
    }
    dram_side_advance(dram, idle);
}

DramSide *dram_side_create(RtlSide *side, bool classic) {
    DramSide *dram = malloc(sizeof *dram);
    void *block = malloc(dram_size());
    if (!dram || !block) {
        free(dram);
        free(block);
        return NULL;
    }
    *dram = (DramSide){.side = side,
                       .chips = dram_init(block),
                       .classic = classic,
                       .next_clock = side->clocking.clock_phase_ps};
    power_up(dram);
    return dram;
}

void dram_side_destroy(DramSide *dram) {
    if (dram) {
        free(dram->chips);
        free(dram);
    }
}

/* MA7 carries segment bits 0 and 1, and MA8 bits 2 and 3; the row has the first of each pair. */
static uint8_t cell_at(const Dram *chips, unsigned address) {
    const unsigned segment = address >> 14;
    const unsigned row = (address & 0x7F) | (segment & 1) << 7 | (segment & 4) << 6;
    const unsigned column = (address >> 7 & 0x7F) | (segment & 2) << 6 | (segment & 8) << 5;
    return dram_cell(chips, row, column);
}

DramOutcome dram_side_finish(DramSide *dram) {
    DramOutcome outcome = {.chips = dram_finish(dram->chips, dram->now),
                           .slowest_read_ns = (double)dram->slowest_read / 1000};
    for (unsigned address = 0; address < dram->side->chips.ram_size; address++) {
        dram->side->chips.ram[address] = cell_at(dram->chips, address);
    }
    for (size_t row = 0; row < DRAM_REFRESH_ROWS; row++) {
        outcome.rows_lost += outcome.chips->row_lost[row];
    }
    for (size_t i = 0; i < outcome.chips->timing_count; i++) {
        const DramTiming *timing = &outcome.chips->timings[i];
        if (timing->measured &&
            (!outcome.worst_timing || timing->margin_ns < outcome.worst_timing->margin_ns)) {
            outcome.worst_timing = timing;
        }
    }
    return outcome;
}
