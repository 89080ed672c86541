/* The memory map: four primary slots and, on an MSX2, the subslots and memory mapper of slot 3. */
#ifndef HOST_SLOTS_H
#define HOST_SLOTS_H

#include "host/bios.h"

enum {
    PAGE_COUNT = 4,
    PAGE_SIZE_BYTES = 0x4000,
    RAM_SEGMENTS = 32,
    CARTRIDGE_SLOT = 1,
    SUBSLOT_REGISTER = 0xFFFF
};

typedef struct {
    const uint8_t *readable[PAGE_COUNT]; /* NULL where the cartridge is selected */
    uint8_t *writable[PAGE_COUNT];       /* NULL where there is no RAM */
    bool subslot_register_visible;
    bool expanded;
    uint8_t primary;
    uint8_t secondary;
    uint8_t segment[PAGE_COUNT];
    const Bios *bios;
    uint8_t empty[PAGE_SIZE_BYTES];
    uint8_t ram[RAM_SEGMENTS][PAGE_SIZE_BYTES];
} Slots;

void slots_power_on(Slots *slots, const Bios *bios, MsxGeneration generation);
void slots_reset(Slots *slots);
void slots_select_primary(Slots *slots, uint8_t value);
void slots_select_secondary(Slots *slots, uint8_t value);
void slots_select_segment(Slots *slots, unsigned page, uint8_t value);
uint8_t slots_segment(const Slots *slots, unsigned page);

static inline bool slots_select_cartridge(const Slots *slots, uint16_t address) {
    return slots->readable[address / PAGE_SIZE_BYTES] == NULL;
}

/* Only for an address outside the cartridge. */
static inline uint8_t slots_read(const Slots *slots, uint16_t address) {
    if (address == SUBSLOT_REGISTER && slots->subslot_register_visible) {
        return (uint8_t)~slots->secondary;
    }
    return slots->readable[address / PAGE_SIZE_BYTES][address % PAGE_SIZE_BYTES];
}

static inline void slots_write(Slots *slots, uint16_t address, uint8_t value) {
    uint8_t *page = slots->writable[address / PAGE_SIZE_BYTES];
    if (address == SUBSLOT_REGISTER && slots->subslot_register_visible) {
        slots_select_secondary(slots, value);
    } else if (page) {
        page[address % PAGE_SIZE_BYTES] = value;
    }
}

#endif
