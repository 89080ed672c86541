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
  wire [5*MEMBERS-1:0] target;
  // verilator lint_off UNUSEDSIGNAL
  // verilator coverage_off
  wire [32*MEMBERS-1:0] reset_banks;  // constants
  // verilator coverage_on
  wire [4*MEMBERS-1:0] load;
  wire [2*MEMBERS-1:0] window;
  wire [26*MEMBERS-1:0] mem_addr;
  wire [MEMBERS-1:0] watch, busy;  // of these, only the SCC's are more than the usual
  wire [8*MEMBERS-1:0] data;
  wire [11*MEMBERS-1:0] sound;
  // verilator lint_on UNUSEDSIGNAL

  // All low for a member that this bitstream lacks, which leaves the slot empty.
  wire [15:0] chosen = (16'd1 << options_i[7:4]) & ~LEFT_OUT;

  // A member with save RAM banks its ROM as its sibling without does, so that sibling does it for both.
  wire as_ascii8 = chosen[3] || chosen[6] || chosen[7];
  wire as_ascii16 = chosen[4] || chosen[8];
  wire [MEMBERS-1:0] banked_as = {
    as_ascii16, as_ascii8, as_ascii8, chosen[5], as_ascii16, as_ascii8, chosen[2:0]
  };

  `define CARTCORE_MEMBER(k) \
      clk_i, reset_i, {4'd0, options_i[3:0]}, rom_mask_i, \
      addr_i, read_i && (k != SCC || chosen[SCC]), fetch_i, write_i, any_write_i, \
      io_read_i, io_write_i, interrupt_i, watch[k], \
      commit_i && banked_as[k], commit_write_i, commit_addr_i, commit_data_i, \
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

  // The output of whichever member is set in `by`, of those without save RAM and of those with it.
  `define CARTCORE_OF(by, all, k, width) ({width{by[k]}} & all[k*width+:width])
  `define CARTCORE_ROM_MEMBER(by, all, width) ( \
      `CARTCORE_OF(by, all, 0, width) | `CARTCORE_OF(by, all, 1, width) | \
      `CARTCORE_OF(by, all, 2, width) | `CARTCORE_OF(by, all, 3, width) | \
      `CARTCORE_OF(by, all, 4, width) | `CARTCORE_OF(by, all, 5, width))
  `define CARTCORE_RAM_MEMBER(by, all, width) ( \
      `CARTCORE_OF(by, all, 6, width) | `CARTCORE_OF(by, all, 7, width) | \
      `CARTCORE_OF(by, all, 8, width))

  // verilator lint_off UNUSEDSIGNAL
  wire [25:0] rom_addr = `CARTCORE_ROM_MEMBER(banked_as, mem_addr, 26);
  wire [25:0] ram_addr = `CARTCORE_RAM_MEMBER(chosen, mem_addr, 26);
  // verilator lint_on UNUSEDSIGNAL
  wire in_ram = |(target_o & TARGET_RAM_READ);

  assign watch_o       = chosen[SCC] ? watch[SCC] : write_i;
  assign reset_banks_o = `CARTCORE_ROM_MEMBER(banked_as, reset_banks, 32);
  assign load_o        = load[3:0] | load[7:4] | load[11:8] | load[15:12] | load[19:16] |
      load[23:20];  // only one of them sees a commit

  assign window_o      = `CARTCORE_ROM_MEMBER(banked_as, window, 2);
  assign target_o      = `CARTCORE_ROM_MEMBER(chosen, target, 5) |
      `CARTCORE_RAM_MEMBER(chosen, target, 5);
  assign mem_addr_o    = {in_ram ? {11'd0, ram_addr[14:11]} : rom_addr[25:11], addr_i[10:0]};
  assign data_o        = chosen[SCC] ? data[8*SCC+:8] : mem_data_i;
  assign sound_o       = sound[11*SCC+:11];
  assign busy_o        = busy[SCC];

  `undef CARTCORE_RAM_MEMBER
  `undef CARTCORE_ROM_MEMBER
  `undef CARTCORE_OF
endmodule

`default_nettype wire
