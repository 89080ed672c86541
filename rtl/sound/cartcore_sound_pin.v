// SPDX-License-Identifier: MIT
`default_nettype none

// A board's two ends of the sound path: the 3.579545 MHz tick, from a phase accumulator, and a
// first-order sigma-delta output for an RC filter.
module cartcore_sound_pin #(
    parameter CLOCK_KHZ = 50000
) (
    input  wire        clk_i,
    output reg         tick_o,
    input  wire [10:0] sound_i,  // signed
    output reg         pin_o
);
  // 2^20 x 3579.545 / CLOCK_KHZ, which is within 0.02 cents.
  localparam [31:0] STEP = 32'd3753425000 / CLOCK_KHZ;

  reg [19:0] phase_q;
  reg [10:0] error_q;
  initial phase_q = 20'd0;
  initial error_q = 11'd0;
  initial {tick_o, pin_o} = 2'b00;

  always @(posedge clk_i) begin
    {tick_o, phase_q} <= {1'b0, phase_q} + STEP[20:0];
    {pin_o, error_q}  <= {1'b0, error_q} + {1'b0, !sound_i[10], sound_i[9:0]};
  end
endmodule

`default_nettype wire
