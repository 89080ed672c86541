/* A configured iCE40, as decompile.py and Verilator make it from a bitstream. It has no delays. */
#ifndef BOARD_FPGA_H
#define BOARD_FPGA_H

#include <stdbool.h>
#include <stdint.h>

/* clang-format off */
#define FPGA_INPUTS(X)                                                                             \
    X(slot_a) X(slot_sltsl_n) X(slot_mreq_n) X(slot_iorq_n) X(slot_rd_n) X(slot_wr_n)              \
    X(slot_m1_n) X(slot_rfsh_n) X(slot_reset_n) X(spi_miso) X(slot_d) X(mem_d) X(sram_d)
#define FPGA_OUTPUT_BUSES(X) X(mem_a) X(sram_a) X(slot_d) X(mem_d) X(sram_d)
#define FPGA_OUTPUT_WIRES(X)                                                                       \
    X(slot_d_dir) X(slot_d_oe_n) X(slot_wait) X(slot_busdir_n) X(slot_int_n)                       \
    X(mem_rom_ce_n) X(mem_ram_ce_n) X(mem_oe_n) X(mem_we_n) X(spi_sck) X(spi_cs_n) X(spi_mosi)     \
    X(sram_cs_n) X(sram_oe_n) X(sram_we_n) X(slot_d_driven) X(mem_d_driven) X(sram_d_driven)
/* clang-format on */

#define FPGA_FIELD(name) uint32_t name;

typedef struct {
    FPGA_INPUTS(FPGA_FIELD)
} FpgaInputs;

/* A pin that the FPGA does not drive is pulled high. */
typedef struct {
    FPGA_OUTPUT_BUSES(FPGA_FIELD)
    FPGA_OUTPUT_WIRES(FPGA_FIELD)
} FpgaOutputs;

typedef struct {
    bool used;
    unsigned divr, divf, divq, filter_range;
    bool enabled; /* RESETB is high and BYPASS low */
} PllSettings;

/* Ends configuration, with these levels on the pins. */
PllSettings fpga_start(const FpgaInputs *inputs);

void fpga_set_inputs(const FpgaInputs *inputs);

/* The PLL's output if the bitstream uses one, and otherwise the oscillator's. */
void fpga_set_clock(bool level, bool pll_locked);

void fpga_get_outputs(FpgaOutputs *outputs);

#endif
