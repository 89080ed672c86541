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
    const uint8_t *readable[PAGE_COUNT]; /* NULL where the bus or the second cartridge answers */
    uint8_t *writable[PAGE_COUNT];       /* NULL where there is no RAM */
    bool shows_second_cartridge[PAGE_COUNT];
    bool subslot_register_visible;
    bool expanded;
    bool bus_is_main_ram;
    uint8_t primary;
    uint8_t secondary;
    uint8_t segment[PAGE_COUNT];
    const Bios *bios;
    const SlotDevice *second_cartridge;
    uint8_t empty[PAGE_SIZE_BYTES];
    uint8_t ram[RAM_SEGMENTS][PAGE_SIZE_BYTES];
} Slots;

void slots_power_on(Slots *slots, const Bios *bios, const MsxConfig *config);
void slots_reset(Slots *slots);
void slots_select_primary(Slots *slots, uint8_t value);
void slots_select_secondary(Slots *slots, uint8_t value);
void slots_select_segment(Slots *slots, unsigned page, uint8_t value);
uint8_t slots_segment(const Slots *slots, unsigned page);

static inline bool slots_select_register(const Slots *slots, uint16_t address) {
    return address == SUBSLOT_REGISTER && slots->subslot_register_visible;
}

/* Whether the address belongs to the device on the bus. */
static inline bool slots_select_cartridge(const Slots *slots, uint16_t address) {
    const unsigned page = address / PAGE_SIZE_BYTES;
    return !slots->readable[page] && !slots->shows_second_cartridge[page] &&
           !slots_select_register(slots, address);
}

/* Only for an address outside that device. */
static inline uint8_t slots_read(const Slots *slots, uint16_t address) {
    const uint8_t *page = slots->readable[address / PAGE_SIZE_BYTES];
    if (slots_select_register(slots, address)) {
        return (uint8_t)~slots->secondary;
    }
    if (page) {
        return page[address % PAGE_SIZE_BYTES];
    }
    return slots->second_cartridge->read(slots->second_cartridge->context, address);
}

static inline void slots_write(Slots *slots, uint16_t address, uint8_t value) {
    uint8_t *page = slots->writable[address / PAGE_SIZE_BYTES];
    if (slots_select_register(slots, address)) {
        slots_select_secondary(slots, value);
    } else if (page) {
        page[address % PAGE_SIZE_BYTES] = value;
    } else if (slots->shows_second_cartridge[address / PAGE_SIZE_BYTES]) {
        slots->second_cartridge->write(slots->second_cartridge->context, address, value);
    }
}

#endif
