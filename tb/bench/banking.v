// SPDX-License-Identifier: MIT
`default_nettype none

// A mapper's banking logic alone, to be measured: its decoders, the bank file and the size mask.
module banking #(
    parameter       VARIANT      = 0,
    parameter [7:0] OPTIONS      = 8'd0,
    parameter       OPTIONS_VARY = 0
) (
    input  wire         clk, reset, tick, read, write, commit, commit_write,
    input  wire [  7:0] options, commit_data, mem_data,
    input  wire [ 15:0] addr, commit_addr,
    input  wire [25:13] rom_mask,
    output wire         watch, busy,
    output wire [  4:0] target,
    output wire [ 25:0] mem_addr,
    output wire [  7:0] data,
    output wire [ 10:0] sound
);
  `include "cartcore_targets.vh"

  wire [31:0] reset_banks, banks;
  wire [25:0] mapped;
  wire [7:0] bank;
  wire [3:0] load;
  wire [1:0] window;

  cartcore_bank_file bank_file (clk, reset, reset_banks, load, commit_data, window, bank, banks);

  `CARTCORE_MAPPER #(VARIANT) mapper (
      clk, reset, OPTIONS_VARY != 0 ? options : OPTIONS, rom_mask,
      addr, read, 1'b0, write, 1'b0, 1'b0, 1'b0, 1'b0, watch,
      commit, commit_write, commit_addr, commit_data,
      reset_banks, load, window, bank, banks, target, mapped, mem_data, data, tick, sound, busy
  );

  wire in_ram = |(target & TARGET_RAM_READ);
  assign mem_addr = {mapped[25:13] & (rom_mask | {13{in_ram}}), mapped[12:0]};
endmodule

`default_nettype wire
