/* Halnote: four 8K windows, two 2K windows that can cover 7000-7FFF, and save RAM at 0000. */
#include "model/windows.h"

enum { SMALL_7000 = W3 + 1, SMALL_7800 };
enum { SHOWS_RAM = 0x80 /* in W0 */, SHOWS_SMALL_WINDOWS = 0x80 /* in W1 */ };
enum { SIZE_2K = 0x800, SECOND_HALF = 0x80000 };

static Target ram_shown(const Mapper *mapper, uint16_t address) {
    const bool shown = address < 0x4000 && (mapper->registers.bank[W0] & SHOWS_RAM);
    return shown ? ram_at(address) : UNMAPPED;
}

static Target read_memory(const Mapper *mapper, uint16_t address) {
    const uint16_t *banks = mapper->registers.bank;
    if (within(address, 0x7000, 0x7FFF) && (banks[W1] & SHOWS_SMALL_WINDOWS)) {
        const uint16_t bank = banks[address < 0x7800 ? SMALL_7000 : SMALL_7800];
        return rom_at(mapper, SECOND_HALF + bank * SIZE_2K + address % SIZE_2K);
    }
    return address < 0x4000 ? ram_shown(mapper, address) : windows_read_8k(mapper, address);
}

static bool write_memory(Mapper *mapper, uint16_t address, uint8_t data) {
    static const uint16_t selects[] = {[W0] = 0x4FFF, [W1] = 0x6FFF,         [W2] = 0x8FFF,
                                       [W3] = 0xAFFF, [SMALL_7000] = 0x77FF, [SMALL_7800] = 0x7FFF};
    for (unsigned window = W0; window <= SMALL_7800; window++) {
        if (address == selects[window]) {
            return load_bank(mapper, window, data);
        }
    }
    return false;
}

const MapperModel halnote_model = {
    .read = read_memory,
    .write_target = ram_shown,
    .write = write_memory,
};
