// SPDX-License-Identifier: MIT
`default_nettype none

// Konami SCC banking: four 8K windows.
module cartcore_konami_scc
  `include "cartcore_mapper_ports.vh"

  wire shown, upper;
  cartcore_mirror mirror (options_i[1:0], addr_i[15:14], shown, upper);

  assign watch_o       = write_i;
  assign reset_banks_o = {8'd3, 8'd2, 8'd1, 8'd0};
  assign load_o[0]     = commit_i && commit_addr_i[15:11] == 5'b01010;  // 5000-57FF
  assign load_o[1]     = commit_i && commit_addr_i[15:11] == 5'b01110;  // 7000-77FF
  assign load_o[2]     = commit_i && commit_addr_i[15:11] == 5'b10010;  // 9000-97FF
  assign load_o[3]     = commit_i && commit_addr_i[15:11] == 5'b10110;  // B000-B7FF

  // Bank 3Fh takes the ROM away from 9800-9FFF, where the sound registers belong.
  wire in_sound = &banks_i[21:16] && addr_i[15:11] == 5'b10011;

  assign window_o   = {upper, addr_i[13]};
  assign target_o   = shown && !in_sound ? TARGET_ROM : TARGET_OPEN;
  assign mem_addr_o = {7'd0, bank_i[5:0], addr_i[12:0]};
  assign data_o     = mem_data_i;
endmodule

`default_nettype wire
