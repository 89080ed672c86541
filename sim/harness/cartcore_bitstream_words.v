// SPDX-License-Identifier: MIT
`default_nettype none

// A decompiled bitstream between its pads and the words of cartcore.h. It has a wire for each port
// of every top level; decompiled_instance.vh joins those that this bitstream uses.
module cartcore_bitstream_words #(
    parameter NES     = 0,
    parameter DRAM    = 0,
    parameter CLASSIC = 0
) (
    // verilator lint_off UNUSEDSIGNAL
    // verilator lint_off UNDRIVEN
    input  wire        clk,
    input  wire [ 7:0] options,
    input  wire [12:0] rom_mask,
    input  wire [63:0] inputs,
    output wire [63:0] outputs
);
  wire [7:0] chip_byte = inputs[63:56];

  wire oscillator = clk;
  wire [15:0] slot_a = inputs[15:0];
  wire slot_sltsl_n = !inputs[24], slot_mreq_n = !inputs[25], slot_iorq_n = !inputs[26];
  wire slot_rd_n = !inputs[27], slot_wr_n = !inputs[28], slot_m1_n = !inputs[29];
  wire slot_rfsh_n = !inputs[30], slot_reset_n = !inputs[31], m_select = inputs[40];
  wire [14:0] cpu_a = inputs[14:0];
  wire [13:10] ppu_a = inputs[13:10];
  wire cpu_m2 = inputs[32], cpu_romsel_n = !inputs[33], cpu_rw = !inputs[28];
  wire spi_miso = 1'b1;

  wire slot_d_dir, slot_d_oe_n, slot_wait, slot_busdir_n, slot_int_n, cpu_d_dir, cpu_d_oe_n;
  wire prg_ce_n, chr_ce_n, ciram_ce_n, ciram_a10, spi_sck, spi_cs_n, spi_mosi, sound;
  wire mem_rom_ce_n, mem_ram_ce_n, mem_oe_n, mem_we_n, dram_ras_n, dram_cas_n, dram_we_n;
  wire [8:0] dram_a;
  tri0 [25:0] mem_a;
  tri1 [7:0] slot_d, cpu_d, mem_d, dram_d;
  // verilator lint_on UNDRIVEN
  // verilator lint_on UNUSEDSIGNAL

  // The level shifters and the chips. If the FPGA drives against one, the result is an X.
  assign slot_d = !slot_d_oe_n && !slot_d_dir ? inputs[23:16] : 8'bz;
  assign cpu_d  = !cpu_d_oe_n && !cpu_d_dir ? inputs[23:16] : 8'bz;
  assign mem_d  = !mem_oe_n ? chip_byte : 8'bz;
  assign dram_d = dram_we_n ? chip_byte : 8'bz;

  `include "decompiled_instance.vh"

  wire drive = NES != 0 ? cpu_d_dir && !cpu_d_oe_n : slot_d_dir && !slot_d_oe_n;
  wire [7:0] data = NES != 0 ? cpu_d : slot_d;
  wire [1:0] wait_busdir = NES != 0 ? 2'b00 : {slot_wait, !slot_busdir_n};

  // These chips answer the CPU without passing through the FPGA.
  wire prg = NES != 0 && !prg_ce_n;
  wire chr = NES != 0 && inputs[34] && !chr_ce_n;
  wire ciram = NES != 0 && inputs[34] && !ciram_ce_n;
  wire direct = prg || chr || (CLASSIC != 0 && !slot_sltsl_n && !slot_rd_n);

  wire [63:0] bus_side = {
    53'd0, wait_busdir, drive || direct, direct ? chip_byte : drive ? data : 8'd0
  };
  wire [63:0] static_side = {
    6'd0, direct ? {11'd0, cpu_a} : mem_rom_ce_n && mem_ram_ce_n ? 26'd0 : mem_a,
    4'd0, ciram && ciram_a10, ciram, chr, prg,
    mem_we_n ? 8'd0 : mem_d,
    1'b0, !mem_we_n, !mem_oe_n || direct, !mem_ram_ce_n, !mem_rom_ce_n, 11'd0
  };
  wire [63:0] dram_side = CLASSIC != 0 ? {3'b000, dram_a[8:7], 59'd0} : {
    !dram_we_n, !dram_cas_n, !dram_ras_n, dram_a, 20'd0, dram_we_n ? 8'd0 : dram_d, 24'd0
  };

  assign outputs = bus_side | (DRAM != 0 ? dram_side : static_side);
endmodule

`default_nettype wire
