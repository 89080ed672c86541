/* The bank registers of Game Master 2, which the RC755 copies. */
#ifndef MODEL_GAME_MASTER_BANKS_H
#define MODEL_GAME_MASTER_BANKS_H

#include "model/windows.h"

enum { BANK_SHOWS_RAM = 0x10, BANK_UPPER_HALF = 0x20, RAM_HALF_SIZE = 0x1000 };

/* Each switched window has its register in its own first 4K. */
static inline bool game_master_select(Mapper *mapper, uint16_t address, uint8_t data) {
    if (within(address, 0x6000, 0x6FFF)) {
        return load_bank(mapper, W1, data);
    }
    if (within(address, 0x8000, 0x8FFF)) {
        return load_bank(mapper, W2, data);
    }
    if (within(address, 0xA000, 0xAFFF)) {
        return load_bank(mapper, W3, data);
    }
    return false;
}

/* The register of the window that holds this address, or 0 outside the windows. */
static inline uint16_t game_master_bank(const Mapper *mapper, uint16_t address) {
    return within(address, 0x4000, 0xBFFF) ? mapper->registers.bank[(address - 0x4000) / SIZE_8K]
                                           : 0;
}

static inline Target game_master_ram(uint16_t bank, uint16_t address) {
    return ram_at((bank & BANK_UPPER_HALF ? RAM_HALF_SIZE : 0) + address % RAM_HALF_SIZE);
}

#endif
