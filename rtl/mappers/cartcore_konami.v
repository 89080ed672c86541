// SPDX-License-Identifier: MIT
`default_nettype none

// Konami without SCC: four 8K windows, the first fixed at bank 0. VARIANT 1 is Majutsushi,
// which adds an 8-bit DAC at 5000-5FFF.
module cartcore_konami
  `include "cartcore_mapper_ports.vh"

  wire shown, upper;
  cartcore_mirror mirror (options_i[1:0], addr_i[15:14], shown, upper);

  assign watch_o       = write_i;
  assign reset_banks_o = {8'd3, 8'd2, 8'd1, 8'd0};
  assign load_o[0]     = 1'b0;
  assign load_o[1]     = commit_i && commit_addr_i[15:13] == 3'b011;  // 6000-7FFF
  assign load_o[2]     = commit_i && commit_addr_i[15:13] == 3'b100;  // 8000-9FFF
  assign load_o[3]     = commit_i && commit_addr_i[15:13] == 3'b101;  // A000-BFFF

  // The chip keeps five bits and leaves a gap above a smaller ROM. A sixth serves 512K images.
  // Testing each register before the address picks one keeps the read path short.
  wire [4:0] gap = ~rom_mask_i[17:13];
  wire [3:0] in_gap = {
    |(banks_i[28:24] & gap), |(banks_i[20:16] & gap), |(banks_i[12:8] & gap), 1'b0
  };

  reg [7:0] dac_q;
  initial dac_q = 8'h80;
  always @(posedge clk_i) begin
    if (reset_i) dac_q <= 8'h80;
    else if (commit_i && commit_addr_i[15:12] == 4'h5) dac_q <= commit_data_i;
  end

  assign sound_o    = VARIANT == 1 ? {{2{!dac_q[7]}}, dac_q[6:0], 2'b00} : 11'd0;
  assign busy_o     = 1'b0;

  assign window_o   = {upper, addr_i[13]};
  assign target_o   = shown && !in_gap[window_o] ? TARGET_ROM : TARGET_OPEN;
  assign mem_addr_o = {7'd0, bank_i[5:0], addr_i[12:0]};
  assign data_o     = mem_data_i;
endmodule

`default_nettype wire
