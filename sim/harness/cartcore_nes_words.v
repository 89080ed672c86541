// SPDX-License-Identifier: MIT
`default_nettype none

// A NES mapper with its pins packed into the words of cartcore.h and design.h. It also stands for
// the wires from the console to the main ROM and the CHR ROM.
module cartcore_nes_words #(
    // verilator lint_off UNUSEDPARAM
    parameter VARIANT = 0
    // verilator lint_on UNUSEDPARAM
) (
    input  wire        clk,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [ 7:0] options,
    input  wire [12:0] rom_mask,
    input  wire [63:0] inputs,
    // verilator lint_on UNUSEDSIGNAL
    output wire [63:0] outputs
);
  wire at_rest, drive, rom_ce_n, ram_ce_n, oe_n, we_n, unused_listen;
  wire prg_ce_n, chr_ce_n, ciram_ce_n, ciram_a10;
  wire [7:0] data, mem_data;
  wire [16:0] mem_addr;

  `CARTCORE_MAPPER core (
      .clk_i      (clk),
      .vertical_i (options[0]),
      .rom_mask_i (rom_mask[3:0]),
      .at_rest_o  (at_rest),
      .addr_i     (inputs[14:0]),
      .ppu_addr_i (inputs[13:10]),
      .data_i     (inputs[23:16]),
      .m2_i       (inputs[32]),
      .romsel_ni  (!inputs[33]),
      .rw_i       (!inputs[28]),
      .data_o     (data),
      .drive_o    (drive),
      .listen_o   (unused_listen),
      .prg_ce_no  (prg_ce_n),
      .chr_ce_no  (chr_ce_n),
      .ciram_ce_no(ciram_ce_n),
      .ciram_a10_o(ciram_a10),
      .mem_addr_o (mem_addr),
      .mem_data_i (inputs[63:56]),
      .mem_data_o (mem_data),
      .rom_ce_no  (rom_ce_n),
      .ram_ce_no  (ram_ce_n),
      .mem_oe_no  (oe_n),
      .mem_we_no  (we_n)
  );

  wire ppu_read = inputs[34];
  wire prg = !prg_ce_n;
  wire chr = ppu_read && !chr_ce_n;
  wire ciram = ppu_read && !ciram_ce_n;
  wire direct = prg || chr;

  assign outputs = {
    15'd0, direct ? {2'd0, inputs[14:0]} : rom_ce_n && ram_ce_n ? 17'd0 : mem_addr,
    4'd0, ciram && ciram_a10, ciram, chr, prg,
    we_n ? 8'd0 : mem_data,
    at_rest, !we_n, !oe_n || direct, !ram_ce_n, !rom_ce_n, 2'b00, drive || direct,
    direct ? inputs[63:56] : drive ? data : 8'd0
  };
endmodule

`default_nettype wire
