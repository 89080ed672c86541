/* SPDX-License-Identifier: MIT
 *
 * Shows bank 5 of a Konami cartridge at 8000, and prints its first byte.
 */
#include <stdio.h>
#include <stdlib.h>

#include <cartcore.h>

static uint8_t slot_read(Cartcore *cart, uint16_t address) {
    uint64_t pins = cartcore_step(cart, CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_RD |
                                            CARTCORE_ADDRESS(address));
    cartcore_step(cart, 0);
    return pins & CARTCORE_DRIVE ? CARTCORE_READ_DATA(pins) : 0xFF;
}

static void slot_write(Cartcore *cart, uint16_t address, uint8_t data) {
    cartcore_step(cart, CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_WR | CARTCORE_ADDRESS(address) |
                            CARTCORE_DATA(data));
    cartcore_step(cart, 0); /* registers load when the strobe ends */
}

int main(void) {
    static uint8_t rom[128 * 1024];
    rom[0xA000] = 0x42; /* the first byte of bank 5 */
    CartcoreConfig config = {"konami", "mirror=none", rom, sizeof rom};
    char message[200];
    size_t size = cartcore_size(&config, message, sizeof message);
    if (size == 0) {
        fprintf(stderr, "%s\n", message);
        return 1;
    }
    Cartcore *cart = cartcore_init(malloc(size), &config);
    if (!cart) {
        return 1;
    }
    slot_write(cart, 0x8000, 5);
    printf("%02X\n", slot_read(cart, 0x8000)); /* 42 */
    free(cart);
    return 0;
}
