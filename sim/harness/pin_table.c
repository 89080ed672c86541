#include "harness/pin_table.h"

#include "base/pins.h"
#include "catalogue/catalogue.h"

enum { MSX = 1 << BUS_MSX, NES = 1 << BUS_NES, BOTH = MSX | NES };

const PinField input_fields[] = {
    {"A15-A0", "addr", CARTCORE_ADDRESS(0xFFFF), 0, BOTH},
    {"D7-D0", "data", CARTCORE_DATA(0xFF), 0, BOTH},
    {"/SLTSL", "sltsl_n", CARTCORE_SLTSL, 0, MSX},
    {"/MREQ", "mreq_n", CARTCORE_MREQ, 0, MSX},
    {"/IORQ", "iorq_n", CARTCORE_IORQ, 0, MSX},
    {"/RD", "rd_n", CARTCORE_RD, 0, MSX},
    {"/WR", "wr_n", CARTCORE_WR, 0, BOTH},
    {"/M1", "m1_n", CARTCORE_M1, 0, MSX},
    {"/RFSH", "rfsh_n", CARTCORE_RFSH, 0, MSX},
    {"/RESET", "reset_n", CARTCORE_RESET, 0, MSX},
    {"M2", "m2", CARTCORE_M2, 0, NES},
    {"/ROMSEL", "romsel_n", CARTCORE_ROMSEL, 0, NES},
    {"/PPU_RD", "ppu_rd_n", CARTCORE_PPU_RD, 0, NES},
    {0},
};

const PinField output_fields[] = {
    {"DRIVE", "drive", CARTCORE_DRIVE, 0, BOTH},
    {"/BUSDIR", "busdir_n", CARTCORE_BUSDIR, 0, MSX},
    {"/WAIT", "wait_n", CARTCORE_WAIT, 0, MSX},
    {"/ROM_CE", "rom_ce_n", CARTCORE_ROM_CE, 0, BOTH},
    {"/RAM_CE", "ram_ce_n", CARTCORE_RAM_CE, 0, BOTH},
    {"/PRG_CE", "prg_ce_n", CARTCORE_PRG_CE, 0, NES},
    {"/CHR_CE", "chr_ce_n", CARTCORE_CHR_CE, 0, NES},
    {"/CIRAM_CE", "ciram_ce_n", CARTCORE_CIRAM_CE, 0, NES},
    {"CIRAM_A10", "ciram_a10", CARTCORE_CIRAM_A10, CARTCORE_CIRAM_CE, NES},
    {"/MEM_OE", "mem_oe_n", CARTCORE_MEMORY_OE, 0, BOTH},
    {"/MEM_WE", "mem_we_n", CARTCORE_MEMORY_WE, 0, BOTH},
    {"MEM_ADDR", "mem_addr", PINS_MEMORY_ADDRESS(0x3FFFFFF), PINS_CHIP_ENABLES, BOTH},
    {"MEM_DATA", "mem_data", PINS_MEMORY_DATA(0xFF), CARTCORE_MEMORY_WE, BOTH},
    {"D7-D0", "data", 0xFF, CARTCORE_DRIVE, BOTH},
    {0},
};

unsigned pin_width(const PinField *field) {
    return (unsigned)__builtin_popcountll(field->mask);
}

bool pin_is_valid(const PinField *field, uint64_t word) {
    return !field->valid_with || (word & field->valid_with);
}

uint32_t pin_level(const PinField *field, uint64_t word) {
    const uint64_t levels = field->label[0] == '/' ? ~word : word;
    return (uint32_t)((levels & field->mask) >> __builtin_ctzll(field->mask));
}
