#include "host/ppu.h"

enum { PPUCTRL = 0, PPUSTATUS = 2, PPUSCROLL = 5, PPUADDR = 6, PPUDATA = 7, REGISTERS = 8 };
enum { CONTROL_STEP_32 = 0x04, CONTROL_NMI = 0x80, STATUS_VBLANK = 0x80, STATUS_UNDRIVEN = 0x1F };
enum { NAME_TABLES = 0x2000, PALETTE = 0x3F00, ADDRESS_MASK = 0x3FFF };

/* NTSC. */
enum {
    DOTS_PER_CYCLE = 3,
    LINE_DOTS = 341,
    VBLANK_START = 241 * LINE_DOTS + 1,
    VBLANK_END = 261 * LINE_DOTS + 1,
    FRAME_DOTS = 262 * LINE_DOTS
};

static uint8_t *name_table_byte(Ppu *ppu) {
    return &ppu->name_tables[ppu->address % sizeof ppu->name_tables];
}

/* The sprites' first colours are the background's. */
static uint8_t *palette_byte(Ppu *ppu) {
    return &ppu->palette[ppu->address & (ppu->address % 4 ? 0x1F : 0x0F)];
}

static void step_address(Ppu *ppu) {
    ppu->address = (ppu->address + (ppu->control & CONTROL_STEP_32 ? 32 : 1)) & ADDRESS_MASK;
}

uint8_t ppu_read(Ppu *ppu, uint16_t cpu_address) {
    if (cpu_address % REGISTERS == PPUSTATUS) {
        ppu->last_byte = (ppu->vblank ? STATUS_VBLANK : 0) | (ppu->last_byte & STATUS_UNDRIVEN);
        ppu->vblank = false;
        ppu->second_write = false;
    } else if (cpu_address % REGISTERS == PPUDATA) {
        ppu->last_byte = ppu->address >= PALETTE ? *palette_byte(ppu) : ppu->buffer;
        ppu->read_wanted = true;
    }
    return ppu->last_byte;
}

static void write_address(Ppu *ppu, uint8_t value) {
    if (ppu->second_write) {
        ppu->address = (ppu->address_high << 8 | value) & ADDRESS_MASK;
    } else {
        ppu->address_high = value;
    }
    ppu->second_write = !ppu->second_write;
}

static void write_data(Ppu *ppu, uint8_t value) {
    if (ppu->address >= PALETTE) {
        *palette_byte(ppu) = value & 0x3F;
    } else if (ppu->address >= NAME_TABLES) {
        *name_table_byte(ppu) = value;
    }
    step_address(ppu);
}

void ppu_write(Ppu *ppu, uint16_t cpu_address, uint8_t value) {
    ppu->last_byte = value;
    switch (cpu_address % REGISTERS) {
    case PPUCTRL:
        ppu->control = value;
        break;
    case PPUSCROLL:
        ppu->second_write = !ppu->second_write;
        break;
    case PPUADDR:
        write_address(ppu, value);
        break;
    case PPUDATA:
        write_data(ppu, value);
        break;
    default:
        break;
    }
}

static void refill_buffer(Ppu *ppu) {
    BusCycle cycle = {.kind = CYCLE_PPU_READ, .address = ppu->address};
    if (ppu->address < NAME_TABLES) {
        cycle.expect = EXPECT_NOTHING;
    } else {
        cycle.data = *name_table_byte(ppu);
    }
    const uint8_t seen = ppu->bus(ppu->bus_context, &cycle);
    ppu->buffer = cycle.expect == EXPECT_NOTHING ? seen : cycle.data;
    step_address(ppu);
}

static bool has_just_passed(const Ppu *ppu, uint32_t dot) {
    return ppu->dot >= dot && ppu->dot < dot + DOTS_PER_CYCLE;
}

void ppu_end_cycle(Ppu *ppu) {
    if (ppu->read_wanted) {
        ppu->read_wanted = false;
        refill_buffer(ppu);
    }
    ppu->dot = (ppu->dot + DOTS_PER_CYCLE) % FRAME_DOTS;
    if (has_just_passed(ppu, VBLANK_START)) {
        ppu->vblank = true;
    } else if (has_just_passed(ppu, VBLANK_END)) {
        ppu->vblank = false;
    }
}

bool ppu_nmi(const Ppu *ppu) {
    return ppu->vblank && ppu->control & CONTROL_NMI;
}

void ppu_reset(Ppu *ppu) {
    ppu->control = 0;
    ppu->second_write = false;
    ppu->buffer = 0;
}
