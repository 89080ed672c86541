/* The classic fitting: it lives on the Z80's refresh, and loses its data without it. */
#include "dram_rig.h"

/* Its address is in row 00, which the main board's /RAS opens whichever slot answers. */
static const BusCycle fetch = {.kind = CYCLE_FETCH, .other = true};

static int filled_with(void **state, const char *options) {
    static Board board;
    board_open(&board, options, 0);
    board_fill(&board);
    *state = &board;
    return 0;
}

static int filled(void **state) {
    return filled_with(state, "fitting=classic");
}

static int filled_without_extension(void **state) {
    return filled_with(state, "fitting=classic,extension=0");
}

static int closed(void **state) {
    board_close(*state);
    return 0;
}

static void data_survives_100_ms_of_fetches(void **state) {
    board_repeat(*state, fetch, STATES_IN_LONG_RUN);
    board_check(*state);
    board_expect_sound(*state);
}

static void each_row_has_one_refresh_in_256(void **state) {
    board_fetch_every(*state, 50);
    board_expect_refresh_every(*state, 50 * 1e9 / MSX_CLOCK_HZ);
}

static void data_survives_a_reset_of_2_ms(void **state) {
    board_stall(*state, (BusCycle){.kind = CYCLE_RESET}, 2 * STATES_IN_1_MS);
    board_check(*state);
    board_expect_sound(*state);
}

static void a_held_reset_loses_every_row(void **state) {
    board_stall(*state, (BusCycle){.kind = CYCLE_RESET}, 4 * STATES_IN_1_MS);
    board_expect_loss(*state, 0x00);
}

static void an_idle_bus_loses_every_row(void **state) {
    board_stall(*state, (BusCycle){.kind = CYCLE_IDLE}, 4 * STATES_IN_1_MS);
    board_expect_loss(*state, 0x00);
}

static void a_long_wait_loses_every_row(void **state) {
    board_stall(*state, (BusCycle){.kind = CYCLE_IO_WRITE, .address = 0x98}, 4 * STATES_IN_1_MS);
    board_expect_loss(*state, 0x00);
}

/* /RAS is /MREQ: 2 T-states and 34 more are 10.06 us. */
static void a_wait_of_34_states_in_a_memory_cycle_holds_ras_too_long(void **state) {
    board_stall(*state, (BusCycle){.kind = CYCLE_MEMORY_READ, .other = true}, 33);
    board_expect_sound(*state);
    board_stall(*state, (BusCycle){.kind = CYCLE_MEMORY_READ, .other = true}, 34);
    assert_true(margin_of(board_finish(*state)->dram.chips, "tRASmax") < 0);
}

static void a_loop_that_reloads_r_keeps_only_the_rows_that_it_counts(void **state) {
    Board *board = *state;
    for (int i = 0; i < STATES_IN_1_MS; i++) {
        board->refresh %= 3;
        board_stall(board, fetch, 0);
    }
    const DramReport *report = board_finish(board)->dram.chips;
    for (unsigned row = 0; row < DRAM_REFRESH_ROWS; row++) {
        assert_int_equal(report->row_lost[row], row % 128 >= 3);
    }
}

/* With I at 00, MA7 is then bit 0 of page 0's segment. */
static void without_the_extension_the_upper_rows_are_lost(void **state) {
    board_repeat(*state, fetch, 5 * STATES_IN_1_MS);
    board_expect_loss(*state, 0x80);
}

#define ON_FILLED(test) cmocka_unit_test_setup_teardown(test, filled, closed)

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_FILLED(each_row_has_one_refresh_in_256),
        ON_FILLED(data_survives_100_ms_of_fetches),
        ON_FILLED(data_survives_a_reset_of_2_ms),
        ON_FILLED(a_held_reset_loses_every_row),
        ON_FILLED(an_idle_bus_loses_every_row),
        ON_FILLED(a_long_wait_loses_every_row),
        ON_FILLED(a_wait_of_34_states_in_a_memory_cycle_holds_ras_too_long),
        ON_FILLED(a_loop_that_reloads_r_keeps_only_the_rows_that_it_counts),
        cmocka_unit_test_setup_teardown(without_the_extension_the_upper_rows_are_lost,
                                        filled_without_extension, closed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
