/* Slots, ports, the verdict and BIOS files. */
#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "host/rtc.h"
#include "host_rig.h"

static void only_slot_1_is_left_to_the_bus(void **state) {
    (void)state;
    /* Slot 1 at 4000 and the empty slot 2 at 8000; one write to each; JP 7FFFh. */
    HostRig *rig = host_start(
        MSX_1, NULL, CODE(OUT(0xA8, 0x24), STORE(0x6000, 1), STORE(0x8000, 2), 0xC3, 0xFF, 0x7F));
    host_run(rig, 100);
    host_expect_cycles(rig, 20, "M1 7FFF --, M1 8000 FF");
    for (size_t i = 0; i < rig->count; i++) {
        const BusCycle *cycle = &rig->cycles[i];
        if (cycle->kind <= CYCLE_MEMORY_WRITE) {
            assert_int_equal(cycle->other, cycle->address / 0x4000 != 1);
        }
    }
}

static void an_msx1_has_plain_ram_in_slot_3(void **state) {
    (void)state;
    HostRig *rig =
        host_start(MSX_1, NULL,
                   CODE(OUT(0xA8, 0xFC), IN(0xA8), STORE(0x4000, 1), STORE(0x8000, 2),
                        STORE(0xFFFF, 3), OUT(0xFD, 0), SHOW(0x4000), SHOW(0x8000), SHOW(0xFFFF)));
    host_run(rig, 500);
    host_expect_inputs(rig, CODE(0xFC, 1, 2, 3));
}

static void an_msx2_has_subslots_and_a_mapper(void **state) {
    (void)state;
    HostRig *rig = host_start(MSX_2, NULL,
                              CODE(OUT(0xA8, 0xF0), STORE(0x8000, 7), SHOW(0x8000),
                                   STORE(0xFFFF, 0xA0), SHOW(0xFFFF), OUT(0xFE, 9), IN(0xFE),
                                   STORE(0x8000, 7), OUT(0xFF, 9 + 32), SHOW(0xC000)));
    host_run(rig, 500);
    host_expect_inputs(rig, CODE(0xFF, 0x5F, 0xE9, 7));
}

static void ports_read_back_what_was_written(void **state) {
    (void)state;
    HostRig *rig = host_start(MSX_2, NULL,
                              CODE(OUT(0xAA, 0x41), OUT(0xAB, 0x0F), OUT(0xAB, 0x00), IN(0xAA),
                                   OUT(0xA0, 7), OUT(0xA1, 0xB8), IN(0xA2), OUT(0xB4, 13),
                                   OUT(0xB5, 0x0A), OUT(0xB4, 3), OUT(0xB5, 0x35), IN(0xB5),
                                   OUT(0xB4, 13), OUT(0xB5, 0x0B), OUT(0xB4, 3), IN(0xB5)));
    host_run(rig, 500);
    host_expect_inputs(rig, CODE(0xC0, 0xB8, 0xF5, 0xF0));
}

static void the_clock_follows_simulated_time(void **state) {
    (void)state;
    Rtc rtc;
    rtc_power_on(&rtc);
    static const uint8_t digits[] = {3, 0, 2, 0, 1, 0}; /* 01:02:03, backwards */
    for (size_t i = 0; i < sizeof digits; i++) {
        rtc_select(&rtc, (uint8_t)i);
        assert_int_equal(rtc_read(&rtc, UINT64_C(3723) * MSX_CLOCK_HZ) & 0x0F, digits[i]);
    }
}

static void expect_verdict(const char *text, ProgramVerdict verdict, const char *detail) {
    uint8_t code[2048];
    size_t size = 0;
    for (; *text; text++, size += 4) {
        memcpy(code + size, (const uint8_t[4]){OUT(0x2F, (uint8_t)*text)}, 4);
    }
    HostRig *rig = host_start(MSX_1, NULL, code, size);
    host_run(rig, 20000);
    assert_int_equal(msx_verdict(rig->msx), verdict);
    assert_string_equal(msx_verdict_detail(rig->msx), detail);
    assert_int_equal(rig->states < 20000, verdict != PROGRAM_SILENT);
    msx_reset(rig->msx);
    assert_int_equal(msx_verdict(rig->msx), PROGRAM_SILENT);
}

static void only_a_whole_line_is_a_verdict(void **state) {
    (void)state;
    expect_verdict("cartcore PASS\n", PROGRAM_PASSED, "");
    expect_verdict("noise\ncartcore FAIL a\033b\r\ncartcore PASS\n", PROGRAM_FAILED, "a?b");
    expect_verdict("cartcore PASS", PROGRAM_SILENT, "");
    expect_verdict("cartcore PASSED\nno cartcore PASS\n", PROGRAM_SILENT, "");
    char line[400] = "cartcore FAIL ";
    char kept[187] = "";
    memset(line + strlen(line), 'x', 300);
    line[strlen(line)] = '\n';
    memset(kept, 'x', sizeof kept - 1);
    expect_verdict(line, PROGRAM_FAILED, kept);
}

static void expect_refusal(MsxGeneration generation, const char *bios, const char *sub_rom,
                           const char *reason) {
    Error error;
    const MsxConfig config = {.generation = generation, .bios_path = bios, .sub_rom_path = sub_rom};
    assert_null(msx_create(&config, &error));
    host_expect_error(&error, reason);
}

static void unsuitable_roms_are_refused(void **state) {
    (void)state;
    static const uint8_t msx2_bios[0x8000] = {0xF3, [0x2D] = 1};
    static const uint8_t game[0x8000] = "AB";
    char bios[HOST_PATH_SIZE];
    char cartridge[HOST_PATH_SIZE];
    char half[HOST_PATH_SIZE];
    host_file(bios, msx2_bios, sizeof msx2_bios);
    host_file(cartridge, game, sizeof game);
    host_file(half, game, sizeof game / 2);
    expect_refusal(MSX_1, "/no/such.rom", NULL, "/no/such.rom");
    expect_refusal(MSX_1, half, NULL, "32768 bytes long, and this file has 16384");
    expect_refusal(MSX_1, cartridge, NULL, "a cartridge ROM");
    expect_refusal(MSX_1, bios, NULL, "is for an MSX2");
    expect_refusal(MSX_1, NULL, half, "an MSX1 has no sub ROM");
    expect_refusal(MSX_2, bios, NULL, "needs the sub ROM");
    expect_refusal(MSX_2, bios, half, "not a sub ROM");
    setenv("CARTCORE_CBIOS_DIR", "/no/such", 1);
    expect_refusal(MSX_2, NULL, NULL, "/no/such/cbios_main_msx2.rom");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_slot_1_is_left_to_the_bus),
        cmocka_unit_test(an_msx1_has_plain_ram_in_slot_3),
        cmocka_unit_test(an_msx2_has_subslots_and_a_mapper),
        cmocka_unit_test(ports_read_back_what_was_written),
        cmocka_unit_test(the_clock_follows_simulated_time),
        cmocka_unit_test(only_a_whole_line_is_a_verdict),
        cmocka_unit_test(unsuitable_roms_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
