/* Konami SCC: four 8K windows. The sound registers hide the ROM, but do not answer. */
#include "model/windows.h"

enum { SOUND_SELECT = 0x3F };

/* The sound registers do not appear in a mirror. */
static Target read_memory(const Mapper *mapper, uint16_t address) {
    const bool sound_selected = (mapper->registers.bank[W2] & SOUND_SELECT) == SOUND_SELECT;
    if (sound_selected && within(address, 0x9800, 0x9FFF)) {
        return UNMAPPED;
    }
    return windows_read_8k(mapper, address);
}

static bool write_memory(Mapper *mapper, uint16_t address, uint8_t data) {
    if (within(address, 0x5000, 0x57FF)) {
        return load_bank(mapper, W0, data);
    }
    if (within(address, 0x7000, 0x77FF)) {
        return load_bank(mapper, W1, data);
    }
    if (within(address, 0x9000, 0x97FF)) {
        return load_bank(mapper, W2, data);
    }
    if (within(address, 0xB000, 0xB7FF)) {
        return load_bank(mapper, W3, data);
    }
    return false;
}

const MapperModel konami_scc_model = {
    .reset = {.bank = {0, 1, 2, 3}},
    .read = read_memory,
    .write = write_memory,
};
