/* The 41256 through its pins. The figures are those of the data sheet's 150 ns grade. */
#include <stdlib.h>

#include "dram_rig.h"

#define NS(count) ((uint64_t)(count)*1000)
#define assert_ns(actual, expected) assert_int_equal((int64_t)((actual)*1000), (expected)*1000LL)

enum { PAUSE = 200000, AWAKE = 210000, REFRESH_PERIOD = 4000000 };

static int with_block(void **state) {
    *state = malloc(dram_size());
    return *state == NULL;
}

static int free_block(void **state) {
    free(*state);
    return 0;
}

static void refresh(Dram *dram, uint16_t row, uint64_t ns) {
    dram_apply(dram, (DramPins){.ras = true, .address = row}, NS(ns));
    dram_apply(dram, (DramPins){.address = row}, NS(ns + 200));
}

static Dram *powered(void *block, uint64_t pause, unsigned cycles) {
    Dram *dram = dram_init(block);
    for (unsigned i = 0; i < cycles; i++) {
        refresh(dram, 0, pause + 400 * (uint64_t)i);
    }
    return dram;
}

/* /RAS falls at `ns` and /CAS `cas_delay` later; both rise after 300. */
static void run_access(Dram *dram, uint16_t row, DramPins column, uint64_t ns, unsigned cas_delay) {
    dram_apply(dram, (DramPins){.ras = true, .address = row}, NS(ns));
    column.ras = column.cas = true;
    dram_apply(dram, column, NS(ns + cas_delay));
    dram_apply(dram, (DramPins){0}, NS(ns + 300));
}

static void write_byte(Dram *dram, uint16_t row, uint16_t column, uint8_t byte, uint64_t ns) {
    run_access(dram, row, (DramPins){.we = true, .address = column, .data = byte}, ns, 50);
}

static size_t broken_timings(const DramReport *report) {
    size_t count = 0;
    for (size_t i = 0; i < report->timing_count; i++) {
        count += report->timings[i].margin_ns < 0;
    }
    return count;
}

/* The edges of a write whose /RAS falls at 0, and of a refresh after it. */
typedef enum {
    NONE,
    ROW,
    COLUMN,
    WE,
    DATA,
    CAS,
    COLUMN_END,
    WE_END,
    DATA_END,
    CAS_END,
    RAS_END,
    NEXT,
    EDGES
} Edge;

typedef struct {
    Edge edge;
    int ns;
} Move;

typedef struct {
    const char *name;
    Move moves[3]; /* the first puts its edge right on the limit */
    int wrong_way;
    const char *shows_as; /* if not as `name` broken by 1 ns */
    int shown_margin;
} Limit;

static const DramReport *run_edges(void *block, const Limit *limit, int nudge) {
    int at[EDGES] = {[ROW] = -50,     [COLUMN] = 25,      [WE] = -40,     [DATA] = -40,
                     [CAS] = 100,     [COLUMN_END] = 200, [WE_END] = 200, [DATA_END] = 200,
                     [CAS_END] = 250, [RAS_END] = 250,    [NEXT] = 11000};
    for (size_t i = 0; i < COUNT_OF(limit->moves); i++) {
        at[limit->moves[i].edge] = limit->moves[i].ns + (i == 0 ? nudge : 0);
    }
    Dram *dram = powered(block, PAUSE, 8);
    for (int t = -100; t <= at[NEXT] + 200; t++) {
        const DramPins pins = {
            .ras = (t >= 0 && t < at[RAS_END]) || (t >= at[NEXT] && t < at[NEXT] + 200),
            .cas = t >= at[CAS] && t < at[CAS_END],
            .we = t >= at[WE] && t < at[WE_END],
            .address = (uint16_t)((t >= at[ROW]) + (t >= at[COLUMN]) + (t >= at[COLUMN_END])),
            .data = t >= at[DATA] && t < at[DATA_END] ? 0x5A : 0};
        dram_apply(dram, pins, NS(AWAKE + t));
    }
    return dram_finish(dram, NS(AWAKE + 20000));
}

static void each_timing_is_met_exactly_and_broken_by_a_nanosecond(void **state) {
    static const Limit limits[] = {
        {"tRC", {{NEXT, 260}, {RAS_END, 155}, {CAS, 50}}, -1, NULL, -1},
        {"tRAS", {{RAS_END, 150}, {CAS, 50}}, -1, NULL, -1},
        {"tRASmax", {{RAS_END, 10000}}, +1, NULL, -1},
        {"tRP", {{NEXT, 350}}, -1, NULL, -1},
        {"tCAS", {{CAS_END, 175}}, -1, NULL, -1},
        {"tRCD", {{CAS, 30}}, -1, NULL, -1},
        {"tRSH", {{RAS_END, 175}}, -1, NULL, -1},
        {"tCSH", {{CAS_END, 150}, {CAS, 50}}, -1, NULL, -1},
        {"tCRP", {{CAS_END, 500}, {NEXT, 500}}, +1, "tCRP", -400},
        {"tASR", {{ROW, 0}}, +1, "tRAH", -19},
        {"tRAH", {{COLUMN, 20}}, -1, NULL, -1},
        {"tASC", {{COLUMN, 120}, {CAS, 120}}, +1, "tCAH", -29},
        {"tCAH", {{COLUMN_END, 130}}, -1, NULL, -1},
        {"tAR", {{COLUMN_END, 105}, {CAS, 50}}, -1, NULL, -1},
        {"tWCS", {{WE, 100}}, +1, NULL, -1},
        {"tWCH", {{WE_END, 145}}, -1, NULL, -1},
        {"tDS", {{DATA, 100}}, +1, "tDH", -44},
        {"tDH", {{DATA_END, 145}}, -1, NULL, -1},
    };
    for (const Limit *limit = limits; limit < limits + COUNT_OF(limits); limit++) {
        const DramReport *report = run_edges(*state, limit, 0);
        assert_ns(margin_of(report, limit->name), 0);
        assert_int_equal(broken_timings(report), 0);
        assert_int_equal(dram_cell(*state, 1, 2), 0x5A);

        report = run_edges(*state, limit, limit->wrong_way);
        assert_ns(margin_of(report, limit->shows_as ? limit->shows_as : limit->name),
                  limit->shown_margin);
        assert_int_equal(broken_timings(report), 1);
    }
}

static void cas_before_ras_is_a_fault(void **state) {
    Dram *dram = powered(*state, PAUSE, 8);
    dram_apply(dram, (DramPins){.cas = true}, NS(AWAKE));
    dram_apply(dram, (DramPins){.cas = true, .ras = true}, NS(AWAKE + 1));
    assert_ns(margin_of(dram_finish(dram, NS(AWAKE + 1)), "tCRP"), -1);
}

static void a_ras_that_never_rises_is_a_fault(void **state) {
    Dram *dram = powered(*state, PAUSE, 8);
    dram_apply(dram, (DramPins){.ras = true}, NS(AWAKE));
    assert_ns(margin_of(dram_finish(dram, NS(AWAKE + 10001)), "tRASmax"), -1);
}

static const DramReport *write_after_power_up(void *block, uint64_t pause, unsigned cycles) {
    write_byte(powered(block, pause, cycles), 1, 2, 3, AWAKE);
    return dram_finish(block, NS(AWAKE + 300));
}

static void power_up_takes_a_pause_and_then_eight_cycles(void **state) {
    const DramReport *report = write_after_power_up(*state, PAUSE, 8);
    assert_ns(margin_of(report, "power-up-pause"), 0);
    assert_int_equal(broken_timings(report), 0);

    report = write_after_power_up(*state, PAUSE - 1, 8);
    assert_ns(margin_of(report, "power-up-pause"), -1);
    assert_true(margin_of(report, "power-up-cycles") < 0);

    report = write_after_power_up(*state, PAUSE, 7);
    assert_true(margin_of(report, "power-up-cycles") < 0);
    assert_int_equal(broken_timings(report), 1);
}

static void a_read_waits_for_the_later_access_time(void **state) {
    static const unsigned cas_and_valid[][2] = {{30, 150}, {75, 150}, {76, 151}, {200, 275}};
    for (size_t i = 0; i < COUNT_OF(cas_and_valid); i++) {
        const unsigned cas = cas_and_valid[i][0];
        const unsigned valid = cas_and_valid[i][1];
        const uint64_t start = AWAKE + 1000;
        Dram *dram = powered(*state, PAUSE, 8);
        write_byte(dram, 0x1FF, 0x100, 0x3C, AWAKE);
        assert_int_equal(dram_output(dram, NS(AWAKE + 299)), 0xFF);
        run_access(dram, 0x1FF, (DramPins){.address = 0x100}, start, cas);
        assert_int_equal(dram_output(dram, NS(start + cas - 1)), 0xFF);
        assert_int_equal(dram_output(dram, NS(start + valid - 1)), 0xC3);
        assert_int_equal(dram_output(dram, NS(start + valid)), 0x3C);
        assert_int_equal(dram_output(dram, NS(start + 299)), 0x3C);
        assert_int_equal(dram_output(dram, NS(start + 300)), 0xFF);
    }
}

static void a_row_lasts_exactly_4_ms(void **state) {
    for (unsigned late = 0; late <= 1; late++) {
        Dram *dram = powered(*state, PAUSE, 8);
        write_byte(dram, 0x85, 7, 0x12, AWAKE);
        refresh(dram, 0x85, AWAKE + REFRESH_PERIOD + late);
        const DramReport *report = dram_finish(dram, NS(AWAKE + REFRESH_PERIOD + 1000));
        assert_int_equal(report->row_lost[0x85], late);
        assert_int_equal(dram_cell(dram, 0x85, 7), late ? 0xED : 0x12);
    }
}

static void any_cycle_refreshes_by_a0_to_a7(void **state) {
    Dram *dram = powered(*state, PAUSE, 8);
    for (uint16_t row = 1; row <= 4; row++) {
        write_byte(dram, row, 0, 0x12, AWAKE + 1000 * row);
    }
    refresh(dram, 0x101, 3000000);
    run_access(dram, 0x102, (DramPins){.address = 4}, 3001000, 50);
    write_byte(dram, 0x003, 4, 0, 3002000);
    refresh(dram, 0x084, 3003000);
    const DramReport *report = dram_finish(dram, NS(6000000));
    for (unsigned row = 0; row < DRAM_REFRESH_ROWS; row++) {
        assert_int_equal(report->row_lost[row], row == 4);
    }
    assert_ns(report->worst_row_age_ns, 6000000);
}

static void loss_inverts_written_bytes_once(void **state) {
    Dram *dram = powered(*state, PAUSE, 8);
    write_byte(dram, 0x009, 1, 0x0F, AWAKE);
    write_byte(dram, 0x109, 511, 0xFF, AWAKE + 1000);
    write_byte(dram, 0x009, 2, 0x33, 5000000);
    assert_int_equal(dram_cell(dram, 0x009, 2), 0x33);
    dram_finish(dram, NS(10000000));
    dram_finish(dram, NS(15000000));
    assert_int_equal(dram_cell(dram, 0x009, 1), 0xF0);
    assert_int_equal(dram_cell(dram, 0x109, 511), 0x00);
    assert_int_equal(dram_cell(dram, 0x009, 2), 0xCC);
    assert_int_equal(dram_cell(dram, 0x009, 3), 0xFF);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_timing_is_met_exactly_and_broken_by_a_nanosecond),
        cmocka_unit_test(cas_before_ras_is_a_fault),
        cmocka_unit_test(a_ras_that_never_rises_is_a_fault),
        cmocka_unit_test(power_up_takes_a_pause_and_then_eight_cycles),
        cmocka_unit_test(a_read_waits_for_the_later_access_time),
        cmocka_unit_test(a_row_lasts_exactly_4_ms),
        cmocka_unit_test(any_cycle_refreshes_by_a0_to_a7),
        cmocka_unit_test(loss_inverts_written_bytes_once),
    };
    return cmocka_run_group_tests(tests, with_block, free_block);
}
