// SPDX-License-Identifier: MIT
`default_nettype none

// Takes the 16-byte header of docs/boards.md off the front of the stream from the SPI flash.
module cartcore_flash_header (
    input  wire         clk_i,
    input  wire         valid_i,
    input  wire [  7:0] byte_i,
    output wire         accepted_o,
    output reg          refused_o,   // blank flash, or a version that this bitstream cannot read
    output reg  [  7:0] options_o,
    output reg  [25:13] rom_mask_o
);
  localparam [63:0] SIGNATURE = {"CARTCOR", 8'd1};

  reg [4:0] count_q;
  initial count_q = 5'd0;
  initial {refused_o, options_o, rom_mask_o} = 22'd0;

  wire [7:0] expected = SIGNATURE[{~count_q[2:0], 3'b000}+:8];

  always @(posedge clk_i) begin
    if (valid_i && !accepted_o && !refused_o) begin
      count_q <= count_q + 5'd1;
      if (!count_q[3] && byte_i != expected) refused_o <= 1'b1;
      if (count_q[3:0] == 4'd8) options_o <= byte_i;
      if (count_q[3:0] == 4'd9) rom_mask_o[20:13] <= byte_i;
      if (count_q[3:0] == 4'd10) rom_mask_o[25:21] <= byte_i[4:0];
    end
  end

  assign accepted_o = count_q[4];
endmodule

`default_nettype wire
