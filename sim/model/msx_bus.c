#include "model/msx_bus.h"

/* /SLTSL alone is not an access: some hosts assert it during refresh. */
#define MEMORY_READ (CARTCORE_SLTSL | CARTCORE_RD)
#define MEMORY_WRITE (CARTCORE_SLTSL | CARTCORE_WR)
#define FETCH (MEMORY_READ | CARTCORE_M1)
#define WRITE_IN_ANY_SLOT (CARTCORE_MREQ | CARTCORE_WR)
#define IN (CARTCORE_IORQ | CARTCORE_RD)
#define OUT (CARTCORE_IORQ | CARTCORE_WR)
#define ACKNOWLEDGE (CARTCORE_IORQ | CARTCORE_M1)

static bool has_ended(uint64_t strobe, uint64_t before, uint64_t inputs) {
    return pins_all(before, strobe) && !pins_all(inputs, strobe);
}

/* The hook of the cycle that this step ends, or NULL. */
static CycleEnd ended_cycle(const MapperModel *model, uint64_t before, uint64_t inputs) {
    if (model->write && has_ended(MEMORY_WRITE, before, inputs)) {
        return model->write;
    }
    if (model->write_in_any_slot && has_ended(WRITE_IN_ANY_SLOT, before, inputs)) {
        return model->write_in_any_slot;
    }
    if (model->after_fetch && has_ended(FETCH, before, inputs)) {
        return model->after_fetch;
    }
    if (!(before & CARTCORE_IORQ)) {
        return model->after_read && has_ended(MEMORY_READ, before, inputs) ? model->after_read
                                                                           : NULL;
    }
    if (before & CARTCORE_M1) {
        return has_ended(ACKNOWLEDGE, before, inputs) ? model->after_acknowledge : NULL;
    }
    if (has_ended(OUT, before, inputs)) {
        return model->after_out;
    }
    return has_ended(IN, before, inputs) ? model->after_in : NULL;
}

/* Loading after the strobe keeps the memory address steady throughout a write. */
static uint64_t update_registers(Mapper *mapper, uint64_t before, uint64_t inputs) {
    const MapperModel *model = mapper->cartridge.mapper->model;
    if (inputs & CARTCORE_RESET) {
        mapper->reset_pulses += !(before & CARTCORE_RESET);
        mapper_reset(mapper);
        return 0;
    }
    const CycleEnd hook = ended_cycle(model, before, inputs);
    const bool loaded = hook && hook(mapper, pins_address(before), pins_data(before));
    return loaded ? CARTCORE_BANK_WRITE : 0;
}

static uint64_t answer_read(const Mapper *mapper, uint64_t inputs) {
    const Target target = mapper->cartridge.mapper->model->read(mapper, pins_address(inputs));
    return target & PINS_CHIP_ENABLES ? target | CARTCORE_MEMORY_OE | CARTCORE_DRIVE : target;
}

static uint64_t answer_in(const Mapper *mapper, uint64_t inputs) {
    const MapperModel *model = mapper->cartridge.mapper->model;
    uint8_t data = 0;
    const bool answers = model->read_port && model->read_port(mapper, pins_address(inputs), &data);
    return answers ? data | CARTCORE_DRIVE | CARTCORE_BUSDIR : 0;
}

static uint64_t pass_write(const Mapper *mapper, uint64_t inputs) {
    const MapperModel *model = mapper->cartridge.mapper->model;
    const Target target =
        model->write_target ? model->write_target(mapper, pins_address(inputs)) : UNMAPPED;
    return target == UNMAPPED ? 0
                              : target | CARTCORE_MEMORY_WE | PINS_MEMORY_DATA(pins_data(inputs));
}

uint64_t msx_bus_step(Mapper *mapper, uint64_t before, uint64_t inputs) {
    const uint64_t bank_write = update_registers(mapper, before, inputs);
    if (pins_all(inputs, MEMORY_READ)) {
        return bank_write | answer_read(mapper, inputs);
    }
    if (pins_all(inputs, IN) && !(inputs & CARTCORE_M1)) {
        return bank_write | answer_in(mapper, inputs);
    }
    return bank_write | (pins_all(inputs, MEMORY_WRITE) ? pass_write(mapper, inputs) : 0);
}
