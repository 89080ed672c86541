/* NEO-8 and NEO-16: windows across 0000-BFFF, with 12-bit banks that are written in two halves. */
#include "model/mapper.h"

enum { FIRST_REGISTER = 0x1000, REGISTER_SIZE = 0x800 };

static const struct {
    uint32_t window_size;
    unsigned register_spacing;
} variants[] = {{SIZE_8K, 0x800}, {SIZE_16K, 0x1000}};

static Target read_memory(const Mapper *mapper, uint16_t address) {
    if (address >= 0xC000) {
        return UNMAPPED;
    }
    const uint32_t size = variants[mapper->cartridge.mapper->variant].window_size;
    return rom_at(mapper, mapper->registers.bank[address / size] * size + address % size);
}

/* The registers repeat in every 16K of the slot. */
static bool write_memory(Mapper *mapper, uint16_t address, uint8_t data) {
    const unsigned spacing = variants[mapper->cartridge.mapper->variant].register_spacing;
    const unsigned place = address % SIZE_16K;
    if (place < FIRST_REGISTER || place % spacing >= REGISTER_SIZE) {
        return false;
    }
    const unsigned window = (place - FIRST_REGISTER) / spacing;
    const uint16_t old = mapper->registers.bank[window];
    return load_bank(mapper, window,
                     address & 1 ? (data & 0x0F) << 8 | (old & 0xFF) : (old & 0xF00) | data);
}

const MapperModel neo_8_model = {.read = read_memory, .write = write_memory};
const MapperModel neo_16_model = {.read = read_memory, .write = write_memory};
