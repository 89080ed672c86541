/* The NES's PPU as the CPU sees it: the vertical blank and the way into video memory. It draws
 * nothing, so its only reads of the cartridge are those that PPUDATA asks for. */
#ifndef HOST_PPU_H
#define HOST_PPU_H

#include "host/host.h"

/* At power-on, all zeros but for the bus. */
typedef struct {
    HostBus *bus;
    void *bus_context;
    uint32_t dot; /* within the frame */
    bool vblank;
    uint8_t control;
    uint8_t last_byte; /* what registers that cannot be read give */
    bool second_write;
    uint8_t address_high;
    uint16_t address;
    uint8_t buffer;
    bool read_wanted;
    uint8_t name_tables[0x1000]; /* all four, since a bus cycle does not tell of CIRAM A10 */
    uint8_t palette[0x20];
} Ppu;

uint8_t ppu_read(Ppu *ppu, uint16_t cpu_address);
void ppu_write(Ppu *ppu, uint16_t cpu_address, uint8_t value);

/* Lets one CPU cycle pass, and makes the PPU read that the cycle asked for. */
void ppu_end_cycle(Ppu *ppu);

bool ppu_nmi(const Ppu *ppu);
void ppu_reset(Ppu *ppu);

#endif
