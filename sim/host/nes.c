#include "host/nes.h"

#include <stdio.h>
#include <stdlib.h>

#include "host/m6502.h"
#include "host/ppu.h"
#include "host/verdict.h"

enum {
    PPU_START = 0x2000,
    OAM_DATA = 0x2004,
    APU_START = 0x4000,
    OAM_DMA = 0x4014,
    APU_STATUS = 0x4015,
    LAST_JOYPAD = 0x4017,
    VERDICT_ADDRESS = 0x401F,
    CARTRIDGE_START = 0x4020
};

enum { JOYPAD_UNDRIVEN = 0xE0, APU_STATUS_UNDRIVEN = 0x20 };

struct Nes {
    HostBus *bus;
    void *bus_context;
    uint64_t now;
    bool started; /* the CPU has read its reset vector */
    bool nmi_line;
    bool dma_wanted;
    uint8_t dma_page;
    uint8_t open_bus;
    M6502 cpu;
    Ppu ppu;
    VerdictPort verdict;
    uint8_t ram[0x800];
};

/* The APU is silent and no button is down. */
static uint8_t read_console(Nes *nes, uint16_t address) {
    if (address < PPU_START) {
        return nes->ram[address % sizeof nes->ram];
    }
    if (address < APU_START) {
        return ppu_read(&nes->ppu, address);
    }
    if (address < APU_STATUS || address > LAST_JOYPAD) {
        return nes->open_bus;
    }
    return nes->open_bus & (address == APU_STATUS ? APU_STATUS_UNDRIVEN : JOYPAD_UNDRIVEN);
}

static void write_console(Nes *nes, uint16_t address, uint8_t value) {
    if (address < PPU_START) {
        nes->ram[address % sizeof nes->ram] = value;
    } else if (address < APU_START) {
        ppu_write(&nes->ppu, address, value);
    } else if (address == OAM_DMA) {
        nes->dma_wanted = true;
        nes->dma_page = value;
    } else if (address == VERDICT_ADDRESS && nes->verdict.verdict == PROGRAM_SILENT) {
        verdict_write(&nes->verdict, value);
    }
}

static void end_cycle(Nes *nes) {
    nes->now++;
    ppu_end_cycle(&nes->ppu);
    const bool nmi_line = ppu_nmi(&nes->ppu);
    nes->cpu.nmi_edge |= nmi_line && !nes->nmi_line;
    nes->nmi_line = nmi_line;
}

static uint8_t run_cycle(void *machine, CycleKind kind, uint16_t address, uint8_t data) {
    Nes *nes = machine;
    BusCycle cycle = {
        .kind = kind, .other = address < CARTRIDGE_START, .data = data, .address = address};
    if (kind == CYCLE_MEMORY_WRITE) {
        write_console(nes, address, data);
    } else if (cycle.other) {
        cycle.data = read_console(nes, address);
    } else {
        cycle.expect = EXPECT_NOTHING;
    }
    const uint8_t seen = nes->bus(nes->bus_context, &cycle);
    nes->open_bus = cycle.expect == EXPECT_NOTHING ? seen : cycle.data;
    end_cycle(nes);
    return nes->open_bus;
}

/* The halted CPU repeats its next read until the copy can start on an even cycle. */
static void copy_sprites(Nes *nes) {
    nes->dma_wanted = false;
    do {
        run_cycle(nes, CYCLE_MEMORY_READ, nes->cpu.pc, 0);
    } while (nes->now % 2);
    for (unsigned i = 0; i <= 0xFF; i++) {
        const uint8_t byte = run_cycle(nes, CYCLE_MEMORY_READ, nes->dma_page << 8 | i, 0);
        run_cycle(nes, CYCLE_MEMORY_WRITE, OAM_DATA, byte);
    }
}

static void fail_on_opcode(Nes *nes) {
    char line[VERDICT_LINE_LIMIT];
    snprintf(line, sizeof line,
             "cartcore FAIL unofficial opcode %02X at %04X, which the simulated 6502 lacks\n",
             nes->cpu.opcode, nes->cpu.pc);
    nes->verdict = (VerdictPort){0};
    for (const char *next = line; *next; next++) {
        verdict_write(&nes->verdict, (uint8_t)*next);
    }
}

Nes *nes_create(HostBus *bus, void *bus_context, Error *error) {
    Nes *nes = calloc(1, sizeof *nes);
    if (!nes) {
        error_set(error, "out of memory");
        return NULL;
    }
    nes->bus = nes->ppu.bus = bus;
    nes->bus_context = nes->ppu.bus_context = bus_context;
    nes->cpu = (M6502){.bus = run_cycle, .machine = nes};
    return nes;
}

void nes_destroy(Nes *nes) {
    free(nes);
}

void nes_run_until(Nes *nes, uint64_t cpu_cycles) {
    while (nes->verdict.verdict == PROGRAM_SILENT && nes->now < cpu_cycles) {
        if (!nes->started) {
            nes->started = true;
            m6502_reset(&nes->cpu);
        } else if (nes->dma_wanted) {
            copy_sprites(nes);
        } else if (!m6502_step(&nes->cpu)) {
            fail_on_opcode(nes);
        }
    }
}

void nes_reset(Nes *nes) {
    nes->started = false;
    nes->dma_wanted = false;
    nes->verdict = (VerdictPort){0};
    ppu_reset(&nes->ppu);
    nes->bus(nes->bus_context, &(BusCycle){.kind = CYCLE_RESET});
}

uint64_t nes_cpu_cycles(const Nes *nes) {
    return nes->now;
}

ProgramVerdict nes_verdict(const Nes *nes) {
    return nes->verdict.verdict;
}

const char *nes_verdict_detail(const Nes *nes) {
    return verdict_detail(&nes->verdict);
}
