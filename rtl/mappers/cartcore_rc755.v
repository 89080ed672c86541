// SPDX-License-Identifier: MIT
`default_nettype none

// ESE RC755 flash board. VARIANT 0 is the 4 Mbit build, and 1 the build with FRAM.
module cartcore_rc755
  `include "cartcore_mapper_ports.vh"
  `include "cartcore_no_sound.vh"

  localparam [0:0] HAS_FRAM = VARIANT == 1;

  wire disabled = options_i[0];

  assign watch_o       = write_i && !disabled;
  assign reset_banks_o = {8'd3, 8'd2, 8'd1, 8'd0};
  assign load_o[0]     = 1'b0;
  assign load_o[1]     = commit_i && commit_addr_i[15:12] == 4'h6;
  assign load_o[2]     = commit_i && commit_addr_i[15:12] == 4'h8;
  assign load_o[3]     = commit_i && commit_addr_i[15:12] == 4'hA;

  // Flash mode brings the unlock addresses 2AAA and 5555 into the first window, at 4AAA and 5555.
  wire flash_mode = banks_i[31];
  wire [5:0] unlock_bank = addr_i[12] ? 6'd2 : 6'd1;
  wire [5:0] bank = flash_mode && window_o == 2'd0 ? unlock_bank : bank_i[5:0];
  wire flash_off = HAS_FRAM && bank_i[4];

  assign window_o = {addr_i[15], addr_i[13]};
  assign target_o = disabled || !in_windows              ? TARGET_OPEN
                  : !flash_off                           ? TARGET_FLASH
                  : addr_i[15:12] == 4'hB                ? TARGET_RAM
                                                         : TARGET_OPEN;
  assign mem_addr_o = flash_off ? {13'd0, bank_i[5], addr_i[11:0]} : {7'd0, bank, addr_i[12:0]};
  assign data_o = mem_data_i;
endmodule

`default_nettype wire
