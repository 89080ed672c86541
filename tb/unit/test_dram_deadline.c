/* With only /MREQ low, the controller finds no harmless moment, and refreshes by its deadline. */
#include "dram_rig.h"

enum { DEADLINE_NS = 14100 };

static void data_survives_a_clock_that_stops_in_a_write(void **state) {
    (void)state;
    const BusCycle write = {.kind = CYCLE_MEMORY_WRITE, .other = true};
    Board board;
    board_open(&board, NULL, 0);
    board_fill(&board);
    harness_run_stopped(board.harness, &write, 8 * STATES_IN_1_MS);
    board_check(&board);
    board_expect_refresh_every(&board, DEADLINE_NS);
    board_close(&board);
}

/* The fetch restarts the timer. The deadline is 50.5 T-states later, so it falls before, in and
 * after these writes. */
static void a_write_that_meets_the_deadline_is_kept(void **state) {
    (void)state;
    Board board;
    board_open(&board, NULL, 0);
    for (uint8_t i = 0; i < 200; i++) {
        const BusCycle write = {.kind = CYCLE_MEMORY_WRITE, .address = 0xC000, .data = i};
        board_stall(&board, (BusCycle){.kind = CYCLE_FETCH, .other = true}, 0);
        harness_run_stopped(board.harness, &write, 44 + i % 10);
        board_run(&board, CYCLE_MEMORY_READ, write.address, write.data);
    }
    board_expect_sound(&board);
    board_close(&board);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(data_survives_a_clock_that_stops_in_a_write),
        cmocka_unit_test(a_write_that_meets_the_deadline_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
