// SPDX-License-Identifier: MIT
`default_nettype none

// A design beside its mutant, from power-on. Everything that a proof assumes is in this file.
module miter (
    input  wire        clk,
    input  wire [63:0] pins,
    output wire        differ
);
  localparam [63:0] AT_REST = 64'h8000;  // a hint to the simulator, and no pin

  // Each proof gives this another initial value.
  (* keep *) reg [11:0] chosen = 12'd0;
  always @($global_clock) chosen <= chosen;

  // Any legal setting, which then stays. The file defines NES, and looks up options and rom_mask.
  (* anyconst *) reg [11:0] setting;
  reg [31:0] options, rom_mask;
  `include "settings.vh"

  // The pins may change in any way at any clock, but an MSX's strobes never contradict each other.
  wire sltsl = pins[24], mreq = pins[25], iorq = pins[26], rd = pins[27], wr = pins[28];
  wire m1 = pins[29];
  wire impossible = (rd && wr) || (sltsl && !mreq) || (mreq && iorq) || (m1 && (wr || (iorq && rd)));
  wire [63:0] inputs = impossible && !NES ? 64'd0 : pins;

  wire [63:0] expected, outputs;
  original original (
      .clk(clk), .options(options), .rom_mask(rom_mask), .inputs(inputs), .outputs(expected)
  );
  mutated mutated (
      .clk(clk), .options(options), .rom_mask(rom_mask), .inputs(inputs), .outputs(outputs),
      .mutant(chosen)
  );

  assign differ = |((expected ^ outputs) & ~AT_REST);
endmodule

`default_nettype wire
