/* The machine cycles and T-states are those of Zilog's Z80 user manual, plus one for each M1.
 * After a reset every register pair holds FFFF. */
#include "host_rig.h"

static void expect_instruction(const uint8_t *code, size_t size, unsigned states,
                               const char *cycles) {
    HostRig *rig = host_start(MSX_1, NULL, code, size);
    host_run(rig, 1);
    host_expect_cycles(rig, 0, cycles);
    assert_int_equal(rig->states, states);
}

static void internal_states_sit_where_the_z80_has_them(void **state) {
    (void)state;
    expect_instruction(CODE(0x00), 4 + 1, "M1 0000 00");
    expect_instruction(CODE(0x03), 6 + 1, "M1 0000 03, IDLE 2");
    expect_instruction(CODE(0x09), 11 + 1, "M1 0000 09, IDLE 7");
    expect_instruction(CODE(0x10, 0x05), 13 + 1, "M1 0000 10, IDLE 1, MR 0001 05, IDLE 5");
    expect_instruction(CODE(0x18, 0x05), 12 + 1, "M1 0000 18, MR 0001 05, IDLE 5");
    expect_instruction(CODE(0x20, 0x05), 7 + 1, "M1 0000 20, MR 0001 05");
    expect_instruction(CODE(0x34), 11 + 1, "M1 0000 34, MR FFFF FF, IDLE 1, MW FFFF 00");
    expect_instruction(CODE(0xC0), 5 + 1, "M1 0000 C0, IDLE 1");
    expect_instruction(CODE(0xC8), 11 + 1, "M1 0000 C8, IDLE 1, MR FFFF FF, MR 0000 C8");
    expect_instruction(CODE(0xC5), 11 + 1, "M1 0000 C5, IDLE 1, MW FFFE FF, MW FFFD FF");
    expect_instruction(CODE(0xCD, 0x34, 0x12), 17 + 1,
                       "M1 0000 CD, MR 0001 34, MR 0002 12, IDLE 1, MW FFFE 00, MW FFFD 03");
    expect_instruction(CODE(0xD3, 0x10), 11 + 1, "M1 0000 D3, MR 0001 10, IW FF10 FF");
    expect_instruction(CODE(0xDB, 0x10), 11 + 1, "M1 0000 DB, MR 0001 10, IR FF10 --");
}

static void each_prefix_is_a_fetch(void **state) {
    (void)state;
    expect_instruction(CODE(0xCB, 0x46), 12 + 2, "M1 0000 CB, M1 0001 46, MR FFFF FF, IDLE 1");
    expect_instruction(CODE(0xDD, 0x7E, 0x02), 19 + 2,
                       "M1 0000 DD, M1 0001 7E, MR 0002 02, IDLE 5, MR 0001 7E");
    expect_instruction(CODE(0xFD, 0x36, 0x02, 0x77), 19 + 2,
                       "M1 0000 FD, M1 0001 36, MR 0002 02, MR 0003 77, IDLE 2, MW 0001 77");
    expect_instruction(
        CODE(0xDD, 0xCB, 0x03, 0xFE), 23 + 2,
        "M1 0000 DD, M1 0001 CB, MR 0002 03, MR 0003 FE, IDLE 2, MR 0002 03, IDLE 1, MW 0002 83");
    expect_instruction(CODE(0xED, 0xB0), 21 + 2,
                       "M1 0000 ED, M1 0001 B0, MR FFFF FF, MW FFFF FF, IDLE 7");
    expect_instruction(CODE(0xED, 0xA2), 16 + 2,
                       "M1 0000 ED, M1 0001 A2, IDLE 1, IR FFFF --, MW FFFF 3C");
    expect_instruction(CODE(0xED, 0xB3), 21 + 2,
                       "M1 0000 ED, M1 0001 B3, IDLE 1, MR FFFF FF, IW FEFF FF, IDLE 5");
    expect_instruction(CODE(0xED, 0x6F), 18 + 2,
                       "M1 0000 ED, M1 0001 6F, MR FFFF FF, IDLE 4, MW FFFF FF");
}

static void exchange_with_the_stack_writes_the_high_byte_first(void **state) {
    (void)state;
    HostRig *rig = host_start(MSX_1, NULL, CODE(0x21, 0x34, 0x12, 0x31, 0x10, 0x00, 0xE3));
    host_run(rig, 50);
    host_expect_cycles(
        rig, 6,
        "M1 0006 E3, MR 0010 00, MR 0011 00, IDLE 1, MW 0011 12, MW 0010 34, IDLE 2, M1 0007 00");
}

static void refresh_carries_i_and_r(void **state) {
    (void)state;
    /* LD A,12h; LD I,A; LD A,FEh; LD R,A; three NOPs. */
    HostRig *rig = host_start(MSX_1, NULL, CODE(0x3E, 0x12, 0xED, 0x47, 0x3E, 0xFE, 0xED, 0x4F));
    static const uint16_t expected[] = {0, 1, 2, 0x1203, 0x1204, 0x1205, 0x12FE, 0x12FF, 0x1280};
    host_run(rig, 100);
    for (size_t i = 0, at = 0; i < sizeof expected / sizeof *expected; i++, at++) {
        at = host_find(rig, at, CYCLE_FETCH);
        assert_int_equal(rig->cycles[at].refresh, expected[i]);
    }
}

/* Enables the frame interrupt, sets an interrupt mode, then EI and HALT at 000B. */
static size_t interrupt_in_mode(HostRig **rig, uint8_t mode_opcode) {
    *rig = host_start(MSX_1, NULL,
                      CODE(OUT(0x99, 0x20), OUT(0x99, 0x81), 0xED, mode_opcode, 0xFB, 0x76, 0x55));
    host_run(*rig, 50000);
    return host_find(*rig, 0, CYCLE_INTERRUPT);
}

static void halt_fetches_until_the_frame_interrupt(void **state) {
    (void)state;
    HostRig *rig;
    const size_t at = interrupt_in_mode(&rig, 0x56);
    host_expect_cycles(rig, at - 2,
                       "M1 000C 55, M1 000C 55, IA 000C, IDLE 1, MW FFFE 00, MW FFFD 0C, "
                       "M1 0038 00");
    assert_in_range(rig->starts[at], 192 * 228, 192 * 228 + 4);
    assert_int_equal(rig->cycles[at].refresh, cycle_next_refresh(rig->cycles[at - 1].refresh));
    assert_int_equal(rig->cycles[at + 4].refresh, cycle_next_refresh(rig->cycles[at].refresh));
}

static void modes_0_and_2_take_ff_from_the_bus(void **state) {
    (void)state;
    HostRig *rig;
    size_t at = interrupt_in_mode(&rig, 0x46);
    host_expect_cycles(rig, at, "IA 000C, IDLE 1, MW FFFE 00, MW FFFD 0C, M1 0038 00");
    at = interrupt_in_mode(&rig, 0x5E);
    host_expect_cycles(
        rig, at, "IA 000C, IDLE 1, MW FFFE 00, MW FFFD 0C, MR 00FF 00, MR 0100 00, M1 0000 3E");
}

static void reset_is_one_cycle_and_starts_again(void **state) {
    (void)state;
    HostRig *rig = host_start(MSX_1, NULL, CODE(0x76));
    host_run(rig, 10);
    msx_reset(rig->msx);
    host_run(rig, 15);
    host_expect_cycles(rig, 0, "M1 0000 76, M1 0001 00, RESET, M1 0000 76");
    assert_int_equal(rig->cycles[3].refresh, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(internal_states_sit_where_the_z80_has_them),
        cmocka_unit_test(each_prefix_is_a_fetch),
        cmocka_unit_test(exchange_with_the_stack_writes_the_high_byte_first),
        cmocka_unit_test(refresh_carries_i_and_r),
        cmocka_unit_test(halt_fetches_until_the_frame_interrupt),
        cmocka_unit_test(modes_0_and_2_take_ff_from_the_bus),
        cmocka_unit_test(reset_is_one_cycle_and_starts_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
