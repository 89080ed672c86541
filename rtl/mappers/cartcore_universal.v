// SPDX-License-Identifier: MIT
`default_nettype none

// The mainstream mappers in one, around the one bank file. options_i[7:4] picks the member, by the
// catalogue's `universal` key, and options_i[3:0] are that member's own options.
module cartcore_universal
  `include "cartcore_mapper_ports.vh"

  localparam MEMBERS = 6;

  // Each member's outputs, side by side.
  wire [32*MEMBERS-1:0] reset_banks;
  wire [4*MEMBERS-1:0] load;
  wire [2*MEMBERS-1:0] window;
  wire [5*MEMBERS-1:0] target;
  wire [26*MEMBERS-1:0] mem_addr;
  wire [MEMBERS-1:0] unused_watch;
  wire [8*MEMBERS-1:0] unused_data;

  `define CARTCORE_MEMBER(k) \
      clk_i, reset_i, {4'd0, options_i[3:0]}, rom_mask_i, \
      addr_i, write_i, io_read_i, io_write_i, interrupt_i, unused_watch[k], \
      commit_i, commit_addr_i, commit_data_i, \
      reset_banks[32*k+:32], load[4*k+:4], window[2*k+:2], bank_i, banks_i, \
      target[5*k+:5], mem_addr[26*k+:26], mem_data_i, unused_data[8*k+:8]

  cartcore_plain plain (`CARTCORE_MEMBER(0));
  cartcore_konami konami (`CARTCORE_MEMBER(1));
  cartcore_konami_scc konami_scc (`CARTCORE_MEMBER(2));
  cartcore_ascii8 ascii8 (`CARTCORE_MEMBER(3));
  cartcore_ascii16 ascii16 (`CARTCORE_MEMBER(4));
  cartcore_r_type r_type (`CARTCORE_MEMBER(5));

  `undef CARTCORE_MEMBER

  // A member that this bitstream lacks leaves the slot empty.
  wire [3:0] kind = options_i[7:4];
  wire known = kind < MEMBERS;

  `define CARTCORE_CHOSEN(all, width) \
      (kind[2] ? (kind[0] ? all[5*width+:width] : all[4*width+:width]) \
     : kind[1] ? (kind[0] ? all[3*width+:width] : all[2*width+:width]) \
               : (kind[0] ? all[1*width+:width] : all[0*width+:width]))

  assign watch_o       = write_i;
  assign reset_banks_o = `CARTCORE_CHOSEN(reset_banks, 32);
  assign load_o        = `CARTCORE_CHOSEN(load, 4);

  assign window_o      = `CARTCORE_CHOSEN(window, 2);
  assign target_o      = known ? `CARTCORE_CHOSEN(target, 5) : TARGET_OPEN;
  assign mem_addr_o    = `CARTCORE_CHOSEN(mem_addr, 26);
  assign data_o        = mem_data_i;

  `undef CARTCORE_CHOSEN
endmodule

`default_nettype wire
