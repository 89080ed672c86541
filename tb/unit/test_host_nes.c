/* The simulated NES, seen on its bus: cycle counts, dummy accesses, the PPU and interrupts. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/nes.h"
#include "model_rig.h"

enum { START = 0x80F0, HANDLER = 0x9000, RESET_CYCLES = 7 };

static Nes *nes;
static uint8_t memory[0x10000]; /* what the cartridge answers */
static char bus_log[0x8000];    /* the cycles of the last step() */

static uint8_t answer(void *context, const BusCycle *cycle) {
    (void)context;
    assert_true(cycle_is_valid(cycle));
    const bool is_cpu = cycle->kind <= CYCLE_MEMORY_WRITE;
    assert_int_equal(cycle->other, is_cpu && cycle->address < 0x4020);
    BusCycle seen = *cycle;
    seen.data = cycle->expect == EXPECT_NOTHING ? memory[cycle->address] : cycle->data;
    seen.expect = EXPECT_VALUE;
    seen.other = false;
    char text[CYCLE_TEXT_SIZE];
    cycle_format(&seen, text);
    const size_t used = strlen(bus_log);
    snprintf(bus_log + used, sizeof bus_log - used, "%s%s", used ? ", " : "", text);
    return seen.data;
}

/* Runs some instructions, and returns the cycles that the last one took. */
static uint64_t step(size_t count) {
    uint64_t before = 0;
    while (count-- > 0) {
        bus_log[0] = '\0';
        before = nes_cpu_cycles(nes);
        nes_run_until(nes, before + 1);
    }
    return nes_cpu_cycles(nes) - before;
}

static void boot(const char *hex) {
    memset(memory, 0, sizeof memory);
    char *rest = (char *)hex;
    for (size_t address = START; *rest; address++) {
        memory[address] = (uint8_t)strtoul(rest, &rest, 16);
    }
    memcpy(&memory[0xFFFA], (uint8_t[]){0, HANDLER >> 8, START & 0xFF, START >> 8, 0, 0xA0}, 6);
    memory[HANDLER] = 0x40; /* RTI */
    Error error;
    nes_destroy(nes);
    nes = nes_create(answer, NULL, &error);
    assert_int_equal(step(1), RESET_CYCLES);
}

/* The documented cycles, a row for each high digit. A dot is unofficial, a branch counts as not
 * taken, and a letter is a read that takes one more across a page: d for 4, e for 5. */
static const char timing[] = "76...35.322..46."
                             "2e...46.2d...d7."
                             "66..335.422.446."
                             "2e...46.2d...d7."
                             "66...35.322.346."
                             "2e...46.2d...d7."
                             "66...35.422.546."
                             "2e...46.2d...d7."
                             ".6..333.2.2.444."
                             "26..444.252..5.."
                             "262.333.222.444."
                             "2e..444.2d2.ddd."
                             "26..335.222.446."
                             "2e...46.2d...d7."
                             "26..335.222.446."
                             "2e...46.2d...d7.";

/* X and Y are `index`, the operand is 0180 or a pointer to it, and only I is set. */
static void check_timing(unsigned opcode, unsigned index) {
    char program[100];
    snprintf(program, sizeof program, "A2 %X A0 %X A9 80 85 80 A9 01 85 81 EA EA EA EA %X 80 01",
             index, index, opcode);
    boot(program);
    const int cycles = (int)step(11);
    const char entry = timing[opcode];
    assert_int_equal(nes_verdict(nes), entry == '.' ? PROGRAM_FAILED : PROGRAM_SILENT);
    const int taken_across_a_page = (opcode & 0x3F) == 0x10 ? 2 : 0;
    const int wanted =
        entry >= 'a' ? entry - 'a' + 1 + (index > 0) : entry - '0' + taken_across_a_page;
    if (entry != '.' && cycles != wanted) {
        fail_msg("opcode %02X takes %d cycles, not %d", opcode, cycles, wanted);
    }
}

static void every_opcode_takes_its_published_time(void **state) {
    (void)state;
    for (unsigned opcode = 0; opcode <= 0xFF; opcode++) {
        check_timing(opcode, 0);
        check_timing(opcode, 0xFF);
    }
}

static void each_kind_of_instruction_makes_its_dummy_accesses(void **state) {
    (void)state;
    static const struct {
        const char *program;
        size_t steps;
        const char *last_step;
    } rows[] = {
        {"E8 55", 1, "M1 80F0 E8, MR 80F1 55"},
        {"0A 55", 1, "M1 80F0 0A, MR 80F1 55"},
        {"A2 05 B5 FE", 2, "M1 80F2 B5, MR 80F3 FE, MR 00FE 00, MR 0003 00"},
        {"A2 20 BD F0 57", 2, "M1 80F2 BD, MR 80F3 F0, MR 80F4 57, MR 5710 00, MR 5810 00"},
        {"A0 01 99 00 58", 2, "M1 80F2 99, MR 80F3 00, MR 80F4 58, MR 5801 00, MW 5801 00"},
        {"CE 10 10", 1, "M1 80F0 CE, MR 80F1 10, MR 80F2 10, MR 1010 00, MW 1010 00, MW 1010 FF"},
        {"38 A2 20 3E F0 57", 3,
         "M1 80F3 3E, MR 80F4 F0, MR 80F5 57, MR 5710 00, MR 5810 00, MW 5810 00, MW 5810 01"},
        {"A2 50 86 00 A1 AF", 3,
         "M1 80F4 A1, MR 80F5 AF, MR 00AF 00, MR 00FF 00, MR 0000 50, MR 5000 00"},
        {"A0 90 84 FF 84 00 D1 FF", 4,
         "M1 80F6 D1, MR 80F7 FF, MR 00FF 90, MR 0000 90, MR 9020 00, MR 9120 00"},
        {"D0 02 55", 1, "M1 80F0 D0, MR 80F1 02, MR 80F2 55"},
        {"D0 20 55", 1, "M1 80F0 D0, MR 80F1 20, MR 80F2 55, MR 8012 00"},
        {"6C FF 90", 1, "M1 80F0 6C, MR 80F1 FF, MR 80F2 90, MR 90FF 00, MR 9000 40"},
        {"20 F3 80", 1, "M1 80F0 20, MR 80F1 F3, MR 01FD 00, MW 01FD 80, MW 01FC F2, MR 80F2 80"},
        {"20 F3 80 60", 2,
         "M1 80F3 60, MR 80F4 00, MR 01FB 00, MR 01FC F2, MR 01FD 80, MR 80F2 80"},
        {"08 68", 2, "M1 80F1 68, MR 80F2 00, MR 01FC 00, MR 01FD 34"},
        {"00 55", 1,
         "M1 80F0 00, MR 80F1 55, MW 01FD 80, MW 01FC F2, MW 01FB 34, MR FFFE 00, MR FFFF A0"},
        /* No decimal mode: 9 + 1 is 0A. */
        {"F8 A9 09 69 01 48", 4, "M1 80F5 48, MR 80F6 00, MW 01FD 0A"},
        /* RAM's mirrors. */
        {"CE 23 19 AD 23 01", 2, "M1 80F3 AD, MR 80F4 23, MR 80F5 01, MR 0123 FF"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        boot(rows[i].program);
        step(rows[i].steps);
        assert_string_equal(bus_log, rows[i].last_step);
    }
}

static void expect_within(size_t steps, const char *cycles) {
    step(steps);
    if (!strstr(bus_log, cycles)) {
        fail_msg("no '%s' in '%s'", cycles, bus_log);
    }
}

static void ppudata_lags_one_read_behind(void **state) {
    (void)state;
    boot("A9 12 8D 06 20 8D FE 3F AD 07 20 AD 07 20");
    memory[0x1212] = 0xC4;
    expect_within(4, "MR 2007 00, PR 1212 C4");
    expect_within(1, "MR 2007 C4, PR 1213 00");
}

static void name_tables_and_the_palette_keep_their_bytes(void **state) {
    (void)state;
    boot("A9 24 8D 06 20 8D 06 20 8D 07 20 8D 06 20 8D 06 20 AD 07 20 AD 07 20");
    expect_within(7, "PR 2424 24");
    expect_within(1, "MR 2007 24");
    boot("A9 3F 8D 06 20 8D 06 20 8D 07 20 8D 06 20 8D 06 20 AD 07 20");
    expect_within(7, "MR 2007 3F, PR 3F3F 00");
}

static void each_vertical_blank_interrupts_once(void **state) {
    (void)state;
    boot("A9 80 8D 00 20 4C F5 80");
    for (unsigned frame = 0; frame < 3; frame++) {
        while (step(1) != 7 && nes_cpu_cycles(nes) < 100000) {
        }
        const uint64_t blank = (frame * 262 + 241) * 341 / 3;
        assert_in_range(nes_cpu_cycles(nes) - 7, blank + 1, blank + 5);
        assert_string_equal(
            bus_log,
            "MR 80F5 4C, MR 80F5 4C, MW 01FD 80, MW 01FC F5, MW 01FB A4, MR FFFA 00, MR FFFB 90");
        expect_within(1, "MR 9001 00, MR 01FA 00, MR 01FB A4, MR 01FC F5, MR 01FD 80");
    }
}

static void reading_the_status_clears_the_blank_flag(void **state) {
    (void)state;
    boot("4C F0 80 AD 02 20 AD 02 20");
    nes_run_until(nes, 242 * 341 / 3);
    memory[START + 1] = 0xF3;
    expect_within(2, "MR 2002 80");
    expect_within(1, "MR 2002 00");
}

static void sprite_dma_reads_its_page_on_the_bus(void **state) {
    (void)state;
    boot("A9 90 8D 14 40");
    assert_in_range(step(3), 513, 514);
    assert_non_null(strstr(bus_log, "MR 80F5 00, MR 9000 40, MW 2004 40, MR 9001 00"));
}

static void a_reset_clears_the_verdict_and_keeps_ram(void **state) {
    (void)state;
    boot("E6 10 02");
    nes_run_until(nes, 1000);
    assert_non_null(strstr(nes_verdict_detail(nes), "unofficial opcode 02 at 80F2"));
    bus_log[0] = '\0';
    nes_reset(nes);
    assert_string_equal(bus_log, "RESET");
    assert_int_equal(nes_verdict(nes), PROGRAM_SILENT);
    expect_within(1, "MR 01FD 00, MR 01FC 00, MR 01FB 00, MR FFFC F0, MR FFFD 80");
    expect_within(1, "MW 0010 02");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_opcode_takes_its_published_time),
        cmocka_unit_test(each_kind_of_instruction_makes_its_dummy_accesses),
        cmocka_unit_test(ppudata_lags_one_read_behind),
        cmocka_unit_test(name_tables_and_the_palette_keep_their_bytes),
        cmocka_unit_test(each_vertical_blank_interrupts_once),
        cmocka_unit_test(reading_the_status_clears_the_blank_flag),
        cmocka_unit_test(sprite_dma_reads_its_page_on_the_bus),
        cmocka_unit_test(a_reset_clears_the_verdict_and_keeps_ram),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    nes_destroy(nes);
    return failures;
}
