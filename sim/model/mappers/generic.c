/* Generic 8kB and 16kB: equal windows across the whole slot, each set by a write inside it. */
#include "model/mapper.h"

/* Kept above the bank. The windows outside 4000-BFFF show nothing until they are written. */
enum { SHOWN = 0x100 };

extern const MapperModel generic_8k_model;

static uint32_t window_size(const Mapper *mapper) {
    return mapper->cartridge.mapper->model == &generic_8k_model ? SIZE_8K : SIZE_16K;
}

static Target read_memory(const Mapper *mapper, uint16_t address) {
    const uint32_t size = window_size(mapper);
    const uint32_t bank = mapper->registers.bank[address / size];
    return bank & SHOWN ? rom_at(mapper, (bank - SHOWN) * size + address % size) : UNMAPPED;
}

static bool write_memory(Mapper *mapper, uint16_t address, uint8_t data) {
    return load_bank(mapper, address / window_size(mapper), SHOWN + data);
}

const MapperModel generic_8k_model = {
    .reset = {.bank = {0, 0, SHOWN + 0, SHOWN + 1, SHOWN + 2, SHOWN + 3, 0, 0}},
    .read = read_memory,
    .write = write_memory,
};

const MapperModel generic_16k_model = {
    .reset = {.bank = {0, SHOWN + 0, SHOWN + 1, 0}},
    .read = read_memory,
    .write = write_memory,
};
