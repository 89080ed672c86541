#include "chips/sram.h"

#include "base/pins.h"

uint8_t sram_drive(uint8_t *cells, size_t size, uint64_t pins) {
    if (!(pins & CARTCORE_RAM_CE)) {
        return OPEN_BUS;
    }
    uint8_t *cell = &cells[CARTCORE_MEMORY_ADDRESS(pins) & (size - 1)];
    if (pins & CARTCORE_MEMORY_WE) {
        *cell = CARTCORE_MEMORY_DATA(pins);
        return OPEN_BUS;
    }
    return pins & CARTCORE_MEMORY_OE ? *cell : OPEN_BUS;
}
