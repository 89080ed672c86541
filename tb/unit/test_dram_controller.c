/* The controller fitting: it keeps its data whatever the bus does, and answers in time. */
#include "dram_rig.h"

/* From /RD at the slot to data there, with the worst Z80 and host; and our buffers' share. */
enum { READ_BUDGET_NS = 364, BUFFERS_NS = 34 };
enum { CLOCK_NS = 20, TIMER_PERIOD_NS = 10260, STATE_PS = 279365, SWEPT_STATES = 80 };

/* Page 3 stays on segment 0, where these two cells hold bytes that differ in every bit. */
enum { STALLED_CELL = 0xC000, STALLED_BYTE = 0x69, PROBED_CELL = 0xC001, PROBED_BYTE = 0x96 };

static const BusCycle stalls[] = {
    {.kind = CYCLE_RESET},
    {.kind = CYCLE_MEMORY_READ, .address = STALLED_CELL, .data = STALLED_BYTE},
    {.kind = CYCLE_MEMORY_WRITE, .address = STALLED_CELL, .data = STALLED_BYTE},
    {.kind = CYCLE_FETCH, .address = STALLED_CELL, .data = STALLED_BYTE},
    {.kind = CYCLE_IO_READ, .address = 0xFF, .data = 0xF0},
    {.kind = CYCLE_IO_WRITE, .address = 0xFF},
    {.kind = CYCLE_MEMORY_READ, .other = true},
    {.kind = CYCLE_MEMORY_WRITE, .other = true},
    {.kind = CYCLE_FETCH, .other = true},
    {.kind = CYCLE_IO_READ, .address = 0x98, .other = true},
    {.kind = CYCLE_IO_WRITE, .address = 0x98},
    {.kind = CYCLE_INTERRUPT},
};
static const BusCycle idle = {.kind = CYCLE_IDLE, .idle_states = 1};

static void open_filled(Board *board, const char *options, unsigned phase_ns) {
    board_open(board, options, phase_ns * 1000);
    board_fill(board);
    board_run(board, CYCLE_MEMORY_WRITE, STALLED_CELL, STALLED_BYTE);
    board_run(board, CYCLE_MEMORY_WRITE, PROBED_CELL, PROBED_BYTE);
}

/* Returns the slowest read. */
static double check_and_close(Board *board) {
    board_check(board);
    const double slowest = board_expect_sound(board)->slowest_read_ns;
    board_close(board);
    assert_true(slowest > 150); /* the chips' own access time: reads were timed */
    return slowest;
}

static void expect_on_time(double slowest, const BusCycle *cause) {
    if (slowest + BUFFERS_NS > READ_BUDGET_NS) {
        char text[CYCLE_TEXT_SIZE];
        cycle_format(cause, text);
        fail_msg("a read took %.0f ns after '%s'", slowest, text);
    }
}

static double survive_stall(BusCycle stall) {
    Board board;
    open_filled(&board, NULL, 0);
    board_stall(&board, stall, STATES_IN_LONG_RUN);
    return check_and_close(&board);
}

static void refresh_follows_the_z80(void **state) {
    (void)state;
    Board board;
    open_filled(&board, NULL, 0);
    board_fetch_every(&board, 30);
    board_expect_refresh_every(&board, 30 * STATE_PS / 1e3);
    board_close(&board);
}

static void refresh_follows_the_timer_when_the_z80_stops(void **state) {
    (void)state;
    const BusCycle stops[] = {stalls[0], stalls[1], idle};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        Board board;
        open_filled(&board, NULL, 0);
        board_stall(&board, stops[i], 6 * STATES_IN_1_MS);
        board_expect_refresh_every(&board, TIMER_PERIOD_NS);
        board_close(&board);
    }
}

static void data_survives_100_ms_of_one_stall(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(stalls); i++) {
        expect_on_time(survive_stall(stalls[i]), &stalls[i]);
    }
    survive_stall(idle);
}

/* Most of these bring no refresh cycle. The resets are a button that bounces. */
static void data_survives_100_ms_of_one_kind_of_cycle(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(stalls); i++) {
        Board board;
        open_filled(&board, NULL, 0);
        board_repeat(&board, stalls[i], STATES_IN_LONG_RUN);
        expect_on_time(check_and_close(&board), &stalls[i]);
    }
}

/* The timer waits longest when each pause ends just before the bus would count as stopped. */
static void data_survives_short_pauses_between_reads(void **state) {
    (void)state;
    for (uint32_t pause = 0; pause < 12; pause++) {
        Board board;
        open_filled(&board, NULL, 0);
        for (int i = 0; i < STATES_IN_1_MS; i++) {
            board_stall(&board, idle, pause);
            board_run(&board, CYCLE_MEMORY_READ, PROBED_CELL, PROBED_BYTE);
        }
        check_and_close(&board);
    }
}

/* A read is timed by its change of data, so the probed byte differs from the last one read. The
 * fetch restarts the timer, which makes the stall's length the timer's phase. */
static void probe_after(Board *board, BusCycle stall, uint32_t states, CycleKind first) {
    if (first == CYCLE_MEMORY_WRITE) {
        board_run(board, CYCLE_MEMORY_WRITE, PROBED_CELL, 0);
    }
    board_run(board, CYCLE_FETCH, STALLED_CELL, STALLED_BYTE);
    board_stall(board, stall, states);
    board_run(board, first, PROBED_CELL, PROBED_BYTE);
    board_run(board, CYCLE_MEMORY_READ, STALLED_CELL, STALLED_BYTE);
    board_run(board, CYCLE_MEMORY_READ, PROBED_CELL, PROBED_BYTE);
}

/* Whole T-states meet one period of the timer only every 279 ns. Eleven periods fill the gaps. */
static void probe_near_timer_refreshes(Board *board, BusCycle stall) {
    for (uint32_t periods = 1; periods <= 11; periods++) {
        const uint32_t due = periods * TIMER_PERIOD_NS * 1000 / STATE_PS;
        for (uint32_t states = due - 7; states <= due; states++) {
            probe_after(board, stall, states, CYCLE_MEMORY_READ);
        }
    }
}

static double sweep_stall(BusCycle stall) {
    static const CycleKind firsts[] = {CYCLE_MEMORY_READ, CYCLE_MEMORY_WRITE, CYCLE_FETCH};
    double slowest = 0;
    for (unsigned phase_ns = 0; phase_ns < CLOCK_NS; phase_ns += PHASE_STEP_NS) {
        Board board;
        open_filled(&board, NULL, phase_ns);
        for (uint32_t states = 0; states <= SWEPT_STATES; states++) {
            for (size_t i = 0; i < COUNT_OF(firsts); i++) {
                probe_after(&board, stall, states, firsts[i]);
            }
        }
        probe_near_timer_refreshes(&board, stall);
        const double read = check_and_close(&board);
        slowest = read > slowest ? read : slowest;
    }
    return slowest;
}

static void the_first_access_after_a_reset_or_a_wait_is_on_time(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(stalls); i++) {
        expect_on_time(sweep_stall(stalls[i]), &stalls[i]);
    }
}

/* Nothing announces the end of a stall without strobes, so a read can find a refresh just begun.
 * It then takes its own 280 ns and all but one clock of the refresh's 280. */
static void a_read_after_an_idle_bus_is_right_but_can_miss_the_budget(void **state) {
    (void)state;
    assert_in_range((unsigned)sweep_stall(idle), 520, 540);
}

/* Any two cycles may be neighbours here. Without fetches, the timer has to find the gaps. */
static void run_mixed_traffic(Board *board, bool with_refresh, unsigned seed) {
    for (int i = 0; i < 4000; i++) {
        seed = seed * 1103515245 + 12345;
        const BusCycle cycle = stalls[(seed >> 16) % COUNT_OF(stalls)];
        if (with_refresh || !cycle_has_refresh(&cycle)) {
            board_stall(board, cycle, 0);
        }
        if (seed >> 31) {
            board_run(board, CYCLE_MEMORY_READ, PROBED_CELL, PROBED_BYTE);
            board_run(board, CYCLE_MEMORY_READ, STALLED_CELL, STALLED_BYTE);
        }
    }
}

static void mixed_traffic_is_on_time_at_every_clock_phase(void **state) {
    (void)state;
    for (unsigned phase_ns = 0; phase_ns < CLOCK_NS; phase_ns += PHASE_STEP_NS) {
        Board board;
        open_filled(&board, NULL, phase_ns);
        run_mixed_traffic(&board, true, phase_ns);
        run_mixed_traffic(&board, false, phase_ns);
        assert_in_range((unsigned)check_and_close(&board), 0, READ_BUDGET_NS - BUFFERS_NS - 1);
    }
}

static void without_the_extension_the_upper_rows_are_lost(void **state) {
    (void)state;
    Board board;
    open_filled(&board, "extension=0", 0);
    board_repeat(&board, (BusCycle){.kind = CYCLE_FETCH, .other = true}, 5 * STATES_IN_1_MS);
    board_expect_loss(&board, 0x80);
    board_close(&board);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(refresh_follows_the_z80),
        cmocka_unit_test(refresh_follows_the_timer_when_the_z80_stops),
        cmocka_unit_test(data_survives_100_ms_of_one_stall),
        cmocka_unit_test(data_survives_100_ms_of_one_kind_of_cycle),
        cmocka_unit_test(data_survives_short_pauses_between_reads),
        cmocka_unit_test(the_first_access_after_a_reset_or_a_wait_is_on_time),
        cmocka_unit_test(a_read_after_an_idle_bus_is_right_but_can_miss_the_budget),
        cmocka_unit_test(mixed_traffic_is_on_time_at_every_clock_phase),
        cmocka_unit_test(without_the_extension_the_upper_rows_are_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
