#include "chips/chips.h"

#include <string.h>

#include "base/pins.h"

size_t chips_storage_size(const Cartridge *cartridge) {
    return cartridge->rom_size + cartridge->ram_size;
}

void chips_init(Chips *chips, const Cartridge *cartridge, uint8_t *storage) {
    *chips = (Chips){.rom = storage,
                     .rom_size = cartridge->rom_size,
                     .ram = storage + cartridge->rom_size,
                     .ram_size = cartridge->ram_size};
    memset(storage, 0xFF, chips_storage_size(cartridge));
    if (cartridge->image_size) {
        memcpy(chips->rom, cartridge->image, cartridge->image_size);
    }
}

uint8_t chips_drive(Chips *chips, uint64_t outputs, uint64_t now) {
    (void)now;
    if (pins_all(outputs, CARTCORE_ROM_CE | CARTCORE_MEMORY_OE)) {
        return chips->rom[CARTCORE_MEMORY_ADDRESS(outputs) & (chips->rom_size - 1)];
    }
    return OPEN_BUS;
}
