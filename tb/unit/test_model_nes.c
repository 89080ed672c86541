/* Mapper I's whole output word, at every address. The chips are blank, so reads give FF. */
#include <stdlib.h>

#include "model_rig.h"

#define READ_FF (CARTCORE_MEMORY_OE | CARTCORE_DRIVE | 0xFF)

static Cartcore *blank(const char *options) {
    const CartcoreConfig config = {.mapper = "nes-mapper-i", .options = options};
    Cartcore *cart = cartcore_init(malloc(cartcore_size(&config, NULL, 0)), &config);
    assert_non_null(cart);
    return cart;
}

/* The outputs while M2 is high, with those of its fall added. */
static uint64_t cpu_cycle(Cartcore *cart, unsigned address, uint8_t data, uint64_t write) {
    const uint64_t held = CARTCORE_ADDRESS(address & 0x7FFF) | write;
    const uint64_t strobes = CARTCORE_M2 | (address & 0x8000 ? CARTCORE_ROMSEL : 0);
    assert_int_equal(cartcore_step(cart, held), 0);
    const uint64_t high = cartcore_step(cart, held | strobes | CARTCORE_DATA(data));
    const uint64_t fallen = cartcore_step(cart, 0);
    assert_int_equal(high & CARTCORE_BANK_WRITE, 0);
    assert_int_equal(fallen & ~CARTCORE_BANK_WRITE, 0);
    return high | fallen;
}

/* With the latches at 1234, and 77 on the data pins. */
static uint64_t expected_pins(unsigned address, bool write) {
    if (address >= 0x8000) {
        return write ? 0 : CARTCORE_PRG_CE | READ_FF | PINS_MEMORY_ADDRESS(address - 0x8000);
    }
    const uint64_t latched = PINS_MEMORY_ADDRESS(address % 2 ? 0x11234 : 0x01234);
    const bool rom = address % 8 >= 4;
    if (address % 0x2000 < 0x1800 || (write ? rom : address < 0x5800)) {
        return 0;
    }
    return write ? CARTCORE_RAM_CE | CARTCORE_MEMORY_WE | PINS_MEMORY_DATA(0x77) | latched
                 : (rom ? CARTCORE_ROM_CE : CARTCORE_RAM_CE) | READ_FF | latched;
}

static void check_every_address(uint64_t write) {
    Cartcore *cart = blank(NULL);
    for (unsigned address = 0; address <= 0xFFFF; address++) {
        cpu_cycle(cart, 0x1010, 0x34, CARTCORE_WR);
        cpu_cycle(cart, 0x1020, 0x12, 0);
        const uint64_t pins = expected_pins(address, write);
        const unsigned loads = address < 0x8000 && address % 0x2000 >= 0x1000 ? address & 0x30 : 0;
        assert_int_equal(cpu_cycle(cart, address, 0x77, write),
                         pins | (loads ? CARTCORE_BANK_WRITE : 0));
        const unsigned byte = pins & CARTCORE_DRIVE ? 0xFF : 0x77;
        assert_int_equal(CARTCORE_MEMORY_ADDRESS(cpu_cycle(cart, 0x5804, 0, 0)),
                         (loads & 0x20 ? byte : 0x12) << 8 | (loads & 0x10 ? byte : 0x34));
    }
    free(cart);
}

static void every_read_and_write(void **state) {
    (void)state;
    check_every_address(0);
    check_every_address(CARTCORE_WR);
}

static void check_ppu_space(const char *options, const bool second_table[4]) {
    Cartcore *cart = blank(options);
    for (unsigned address = 0; address < 0x4000; address++) {
        const uint64_t a10 = second_table[address / 0x400 % 4] ? CARTCORE_CIRAM_A10 : 0;
        assert_int_equal(cartcore_step(cart, CARTCORE_PPU_RD | CARTCORE_ADDRESS(address)),
                         address < 0x2000 ? CARTCORE_CHR_CE | READ_FF | PINS_MEMORY_ADDRESS(address)
                                          : CARTCORE_CIRAM_CE | a10);
    }
    free(cart);
}

static void every_ppu_read(void **state) {
    (void)state;
    check_ppu_space("mirroring=horizontal", (bool[]){false, false, true, true});
    check_ppu_space("mirroring=vertical", (bool[]){false, true, false, true});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_read_and_write),
        cmocka_unit_test(every_ppu_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
