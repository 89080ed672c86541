/* An unbanked ROM that starts at `base`, once or repeated through the slot. */
#include "model/mapper.h"

static Target read_memory(const Mapper *mapper, uint16_t address) {
    const Cartridge *cartridge = &mapper->cartridge;
    const uint32_t base = cartridge->option[OPTION_BASE] * SIZE_8K;
    const bool inside = base <= address && address < base + cartridge->rom_size;
    const bool repeats = cartridge->option[OPTION_REPEAT] == REPEAT_1;
    return inside || repeats ? rom_at(mapper, address - base) : UNMAPPED;
}

const MapperModel plain_model = {.read = read_memory};
