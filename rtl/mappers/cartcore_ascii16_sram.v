// SPDX-License-Identifier: MIT
`default_nettype none

// ASCII16 with save RAM, which bank 10h puts into its window. VARIANT 0 has 2K, and 1 has 8K.
module cartcore_ascii16_sram
  `include "cartcore_mapper_ports.vh"
  `include "cartcore_no_sound.vh"

  localparam [12:0] RAM_MASK = VARIANT == 0 ? 13'h07FF : 13'h1FFF;

  wire selects = commit_i && commit_addr_i[15:13] == 3'b011 && !commit_addr_i[11];  // 6000, 7000
  wire shows_ram = addr_i[15] ? banks_i[23:16] == 8'h10 : banks_i[7:0] == 8'h10;

  assign watch_o       = write_i;
  assign reset_banks_o = 32'd0;
  assign load_o        = {1'b0, selects && commit_addr_i[12], 1'b0, selects && !commit_addr_i[12]};

  assign window_o      = {addr_i[15], 1'b0};
  assign target_o      = !in_windows     ? TARGET_OPEN
                       : !shows_ram      ? TARGET_ROM
                       : addr_i[15]      ? TARGET_RAM
                                         : TARGET_RAM_READ;
  assign mem_addr_o    = shows_ram ? {13'd0, addr_i[12:0] & RAM_MASK} : {4'd0, bank_i, addr_i[13:0]};
  assign data_o        = mem_data_i;
endmodule

`default_nettype wire
