// SPDX-License-Identifier: MIT
`default_nettype none

// Runs the level shifter on the host's data bus. It is off between cycles, so it is not yet driving
// when it turns round, and it stays on for a moment after a write, so a memory gets its hold time.
module cartcore_data_shifter (
    input  wire clk_i,
    input  wire drive_i,
    input  wire listen_i,
    output wire hold_o,       // a cycle that we listened to is going on, or has only just ended
    output wire to_host_o,
    output wire enable_no
);
  reg [1:0] listen_q;
  initial listen_q = 2'b00;
  always @(posedge clk_i) listen_q <= {listen_q[0], listen_i};

  assign hold_o    = listen_i || listen_q != 2'b00;
  assign to_host_o = drive_i;
  assign enable_no = !(drive_i || hold_o);
endmodule

`default_nettype wire
