#include "host/slots.h"

#include <string.h>

#include "base/pins.h"

enum { BIOS_SLOT = 0, SECOND_SLOT = 2, RAM_SLOT = 3, SUB_ROM_SUBSLOT = 0, RAM_SUBSLOT = 2 };

static unsigned slot_of(uint8_t selection, size_t page) {
    return (selection >> (2 * page)) & 3;
}

static void map_page(Slots *slots, size_t page) {
    const unsigned slot = slot_of(slots->primary, page);
    const unsigned subslot = slot_of(slots->secondary, page);
    slots->readable[page] = slots->empty;
    slots->writable[page] = NULL;
    slots->shows_second_cartridge[page] = slot == SECOND_SLOT && slots->second_cartridge;
    const bool ram_place = slot == RAM_SLOT && (!slots->expanded || subslot == RAM_SUBSLOT);
    const bool bus_place = slots->bus_is_main_ram ? ram_place : slot == CARTRIDGE_SLOT;
    if (bus_place || slots->shows_second_cartridge[page]) {
        slots->readable[page] = NULL;
    } else if (slot == BIOS_SLOT && page < 2) {
        slots->readable[page] = slots->bios->main + page * PAGE_SIZE_BYTES;
    } else if (slot == BIOS_SLOT && page == 2) {
        slots->readable[page] = slots->bios->logo;
    } else if (ram_place) {
        slots->readable[page] = slots->writable[page] = slots->ram[slots->segment[page]];
    } else if (slot == RAM_SLOT && subslot == SUB_ROM_SUBSLOT && page == 0) {
        slots->readable[page] = slots->bios->sub;
    }
}

static void map_all_pages(Slots *slots) {
    for (size_t page = 0; page < PAGE_COUNT; page++) {
        map_page(slots, page);
    }
    slots->subslot_register_visible = slots->expanded && slot_of(slots->primary, 3) == RAM_SLOT;
}

/* The segments start as an MSX2 BIOS would set them, because an MSX1 BIOS never does. */
static void reset_selection(Slots *slots) {
    slots->primary = slots->secondary = 0;
    for (unsigned page = 0; page < PAGE_COUNT; page++) {
        slots->segment[page] = (uint8_t)(PAGE_COUNT - 1 - page);
    }
    map_all_pages(slots);
}

void slots_power_on(Slots *slots, const Bios *bios, const MsxConfig *config) {
    slots->bios = bios;
    slots->expanded = config->generation == MSX_2;
    slots->bus_is_main_ram = config->bus_is_main_ram;
    slots->second_cartridge = config->second_cartridge;
    memset(slots->empty, OPEN_BUS, sizeof slots->empty);
    memset(slots->ram, 0xFF, sizeof slots->ram);
    reset_selection(slots);
}

void slots_reset(Slots *slots) {
    reset_selection(slots);
    if (slots->second_cartridge) {
        slots->second_cartridge->reset(slots->second_cartridge->context);
    }
}

void slots_select_primary(Slots *slots, uint8_t value) {
    slots->primary = value;
    map_all_pages(slots);
}

void slots_select_secondary(Slots *slots, uint8_t value) {
    slots->secondary = value;
    map_all_pages(slots);
}

void slots_select_segment(Slots *slots, unsigned page, uint8_t value) {
    slots->segment[page] = value % RAM_SEGMENTS;
    map_page(slots, page);
}

uint8_t slots_segment(const Slots *slots, unsigned page) {
    return (uint8_t)(slots->segment[page] | ~(RAM_SEGMENTS - 1U));
}
