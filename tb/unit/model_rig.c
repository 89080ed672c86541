#include "model_rig.h"

#include <stdlib.h>

static uint8_t numbered_byte(uint32_t offset) {
    return (uint8_t)((offset >> 13) + (offset & 0xFF) + ((offset >> 8) & 0x1F) * 8 +
                     (offset >> 21) * 0x55);
}

Cartcore *rig_new(const char *mapper, const char *options, size_t rom_size) {
    uint8_t *rom = malloc(rom_size);
    for (uint32_t offset = 0; offset < rom_size; offset++) {
        rom[offset] = numbered_byte(offset);
    }
    const CartcoreConfig config = {mapper, options, rom, rom_size};
    Cartcore *cart = cartcore_init(malloc(cartcore_size(&config, NULL, 0)), &config);
    free(rom);
    assert_non_null(cart);
    return cart;
}

uint64_t rig_rom_word(uint32_t offset) {
    return CARTCORE_ROM_CE | CARTCORE_MEMORY_OE | CARTCORE_DRIVE | PINS_MEMORY_ADDRESS(offset) |
           numbered_byte(offset);
}

bool rig_write(Cartcore *cart, uint16_t address, uint8_t data) {
    assert_int_equal(cartcore_step(cart, RIG_WRITE(address, data)), 0);
    const uint64_t after = cartcore_step(cart, 0);
    assert_int_equal(after & ~CARTCORE_BANK_WRITE, 0);
    return after != 0;
}

void rig_expect_slot(Cartcore *cart, const int banks[8]) {
    for (uint32_t address = 0; address <= 0xFFFF; address++) {
        const int bank = banks[address >> 13];
        const uint64_t expected =
            bank == RIG_OPEN ? 0 : rig_rom_word((uint32_t)bank << 13 | (address & 0x1FFF));
        const uint64_t outputs = cartcore_step(cart, RIG_READ(address));
        if (outputs != expected) {
            fail_msg("reading %04X gives %016llX, not %016llX", address,
                     (unsigned long long)outputs, (unsigned long long)expected);
        }
    }
}
