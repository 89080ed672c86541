#include "harness/pin_table.h"

#include "base/pins.h"

const PinField input_fields[] = {
    {"A15-A0", "addr", CARTCORE_ADDRESS(0xFFFF), 0},
    {"D7-D0", "data", CARTCORE_DATA(0xFF), 0},
    {"/SLTSL", "sltsl_n", CARTCORE_SLTSL, 0},
    {"/MREQ", "mreq_n", CARTCORE_MREQ, 0},
    {"/IORQ", "iorq_n", CARTCORE_IORQ, 0},
    {"/RD", "rd_n", CARTCORE_RD, 0},
    {"/WR", "wr_n", CARTCORE_WR, 0},
    {"/M1", "m1_n", CARTCORE_M1, 0},
    {"/RFSH", "rfsh_n", CARTCORE_RFSH, 0},
    {"/RESET", "reset_n", CARTCORE_RESET, 0},
    {0},
};

const PinField output_fields[] = {
    {"DRIVE", "drive", CARTCORE_DRIVE, 0},
    {"/BUSDIR", "busdir_n", CARTCORE_BUSDIR, 0},
    {"/WAIT", "wait_n", CARTCORE_WAIT, 0},
    {"/ROM_CE", "rom_ce_n", CARTCORE_ROM_CE, 0},
    {"/RAM_CE", "ram_ce_n", CARTCORE_RAM_CE, 0},
    {"/MEM_OE", "mem_oe_n", CARTCORE_MEMORY_OE, 0},
    {"/MEM_WE", "mem_we_n", CARTCORE_MEMORY_WE, 0},
    {"MEM_ADDR", "mem_addr", PINS_MEMORY_ADDRESS(0x3FFFFFF), PINS_CHIP_ENABLES},
    {"MEM_DATA", "mem_data", PINS_MEMORY_DATA(0xFF), CARTCORE_MEMORY_WE},
    {"D7-D0", "data", 0xFF, CARTCORE_DRIVE},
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
