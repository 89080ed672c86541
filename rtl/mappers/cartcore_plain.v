// SPDX-License-Identifier: MIT
`default_nettype none

// Unbanked ROM.
module cartcore_plain
  `include "cartcore_mapper_ports.vh"
  `include "cartcore_no_sound.vh"

  wire [2:0] base = options_i[2:0];
  wire repeats = options_i[3];

  // In 8K units. The top bit is the borrow: the address lies below the image.
  wire [3:0] offset = {1'b0, addr_i[15:13]} - {1'b0, base};
  wire in_image = !offset[3] && (offset[2:0] & ~rom_mask_i[15:13]) == 3'd0;

  assign watch_o       = 1'b0;
  assign reset_banks_o = 32'd0;
  assign load_o        = 4'b0000;

  assign window_o      = 2'd0;
  assign target_o      = in_image || repeats ? TARGET_ROM : TARGET_OPEN;
  assign mem_addr_o    = {10'd0, offset[2:0], addr_i[12:0]};
  assign data_o        = mem_data_i;
endmodule

`default_nettype wire
