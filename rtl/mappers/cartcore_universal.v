// SPDX-License-Identifier: MIT
`default_nettype none

// The mainstream mappers in one, around the one bank file. options_i[7:4] picks the member, by the
// catalogue's `universal` key, and options_i[3:0] are that member's own options. A set bit of
// VARIANT leaves out the member of that number, and bit 15 the SCC's sound.
module cartcore_universal
  `include "cartcore_mapper_ports.vh"

  localparam MEMBERS = 9, SCC = 2;
  localparam [15:0] LEFT_OUT = VARIANT[15:0];

  // Each member's outputs, side by side.
  // verilator coverage_off
  wire [32*MEMBERS-1:0] reset_banks;  // constants
  // verilator coverage_on
  wire [4*MEMBERS-1:0] load;
  wire [2*MEMBERS-1:0] window;
  wire [5*MEMBERS-1:0] target;
  wire [26*MEMBERS-1:0] mem_addr;
  // verilator lint_off UNUSEDSIGNAL
  wire [MEMBERS-1:0] watch, busy;  // of these, only the SCC's are more than the usual
  wire [8*MEMBERS-1:0] data;
  wire [11*MEMBERS-1:0] sound;
  // verilator lint_on UNUSEDSIGNAL

  // All low for a member that this bitstream lacks, which leaves the slot empty.
  wire [15:0] chosen = (16'd1 << options_i[7:4]) & ~LEFT_OUT;

  `define CARTCORE_MEMBER(k) \
      clk_i, reset_i, {4'd0, options_i[3:0]}, rom_mask_i, \
      addr_i, read_i && (k != SCC || chosen[SCC]), fetch_i, write_i, any_write_i, \
      io_read_i, io_write_i, interrupt_i, watch[k], \
      commit_i && chosen[k], commit_write_i, commit_addr_i, commit_data_i, \
      reset_banks[32*k+:32], load[4*k+:4], window[2*k+:2], bank_i, banks_i, \
      target[5*k+:5], mem_addr[26*k+:26], mem_data_i, data[8*k+:8], \
      tick_i, sound[11*k+:11], busy[k]

  cartcore_plain plain (`CARTCORE_MEMBER(0));
  cartcore_konami konami (`CARTCORE_MEMBER(1));
  cartcore_konami_scc #(LEFT_OUT[15] ? 1 : 0) konami_scc (`CARTCORE_MEMBER(SCC));
  cartcore_ascii8 ascii8 (`CARTCORE_MEMBER(3));
  cartcore_ascii16 ascii16 (`CARTCORE_MEMBER(4));
  cartcore_r_type r_type (`CARTCORE_MEMBER(5));
  cartcore_ascii8_sram #(0) ascii8_sram8 (`CARTCORE_MEMBER(6));
  cartcore_ascii8_sram #(4) koei_sram32 (`CARTCORE_MEMBER(7));
  cartcore_ascii16_sram #(0) ascii16_sram2 (`CARTCORE_MEMBER(8));

  `undef CARTCORE_MEMBER

  `define CARTCORE_OF(all, k, width) ({width{chosen[k]}} & all[k*width+:width])
  `define CARTCORE_CHOSEN(all, width) \
      `CARTCORE_OF(all, 0, width) | `CARTCORE_OF(all, 1, width) | `CARTCORE_OF(all, 2, width) | \
      `CARTCORE_OF(all, 3, width) | `CARTCORE_OF(all, 4, width) | `CARTCORE_OF(all, 5, width) | \
      `CARTCORE_OF(all, 6, width) | `CARTCORE_OF(all, 7, width) | `CARTCORE_OF(all, 8, width)

  // verilator lint_off UNUSEDSIGNAL
  wire [25:0] chosen_addr = `CARTCORE_CHOSEN(mem_addr, 26);
  // verilator lint_on UNUSEDSIGNAL

  assign watch_o       = chosen[SCC] ? watch[SCC] : write_i;
  assign reset_banks_o = `CARTCORE_CHOSEN(reset_banks, 32);
  assign load_o        = load[3:0] | load[7:4] | load[11:8] | load[15:12] | load[19:16] |
      load[23:20] | load[27:24] | load[31:28] | load[35:32];  // only the chosen one sees a commit

  assign window_o      = `CARTCORE_CHOSEN(window, 2);
  assign target_o      = `CARTCORE_CHOSEN(target, 5);
  assign mem_addr_o    = {chosen_addr[25:11], addr_i[10:0]};
  assign data_o        = chosen[SCC] ? data[8*SCC+:8] : mem_data_i;
  assign sound_o       = sound[11*SCC+:11];
  assign busy_o        = busy[SCC];

  `undef CARTCORE_CHOSEN
  `undef CARTCORE_OF
endmodule

`default_nettype wire
