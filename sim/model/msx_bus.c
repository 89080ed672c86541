#include "model/msx_bus.h"

/* /SLTSL alone is not an access: some hosts assert it during refresh. */
#define MEMORY_READ (CARTCORE_SLTSL | CARTCORE_RD)
#define MEMORY_WRITE (CARTCORE_SLTSL | CARTCORE_WR)

static bool has_ended(uint64_t strobe, uint64_t before, uint64_t inputs) {
    return pins_all(before, strobe) && !pins_all(inputs, strobe);
}

/* Loading after the strobe keeps the memory address steady throughout a write. */
static uint64_t update_registers(Mapper *mapper, uint64_t before, uint64_t inputs) {
    const MapperModel *model = mapper->cartridge.mapper->model;
    if (inputs & CARTCORE_RESET) {
        mapper->registers = model->reset;
        return 0;
    }
    const bool loaded = has_ended(MEMORY_WRITE, before, inputs) && model->write &&
                        model->write(mapper, pins_address(before), pins_data(before));
    return loaded ? CARTCORE_BANK_WRITE : 0;
}

static uint64_t answer_read(const Mapper *mapper, uint64_t inputs) {
    if (!pins_all(inputs, MEMORY_READ)) {
        return 0;
    }
    const Target target = mapper->cartridge.mapper->model->read(mapper, pins_address(inputs));
    return target == UNMAPPED ? 0 : target | CARTCORE_MEMORY_OE | CARTCORE_DRIVE;
}

uint64_t msx_bus_step(Mapper *mapper, uint64_t before, uint64_t inputs) {
    const uint64_t bank_write = update_registers(mapper, before, inputs);
    return bank_write | answer_read(mapper, inputs);
}
