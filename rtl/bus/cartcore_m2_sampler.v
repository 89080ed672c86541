// SPDX-License-Identifier: MIT
`default_nettype none

// The 6502 bus of a NES cartridge. /ROMSEL lags M2, so a ROM access starts out looking like one
// below 8000. M2 alone is therefore the strobe, and /ROMSEL is believed only late in it.
module cartcore_m2_sampler #(
    parameter WIDTH = 8
) (
    input  wire             clk_i,
    input  wire             m2_i,
    input  wire             romsel_ni,
    input  wire [WIDTH-1:0] word_i,
    output wire             low_access_o,  // below 8000, for certain; ends with M2
    output wire             commit_o,      // such an access has ended, for one clock
    output wire [WIDTH-1:0] word_o,
    output wire             at_rest_o
);
  // Four samples span at least 60 ns at 50 MHz.
  reg [3:0] m2_q;
  initial m2_q = 4'b0000;
  always @(posedge clk_i) m2_q <= {m2_q[2:0], m2_i};

  wire cycle_ended, was_low;

  cartcore_strobe_sampler #(
      .WIDTH(WIDTH + 1)
  ) sampler (
      .clk_i    (clk_i),
      .strobe_i (m2_i),
      .word_i   ({romsel_ni, word_i}),
      .commit_o (cycle_ended),
      .word_o   ({was_low, word_o}),
      .at_rest_o(at_rest_o)
  );

  assign low_access_o = m2_i && m2_q[3] && romsel_ni;
  assign commit_o     = cycle_ended && was_low;
endmodule

`default_nettype wire
