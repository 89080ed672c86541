// SPDX-License-Identifier: MIT
`default_nettype none

// cartcore_msx with its pins packed into the words of cartcore.h and design.h.
module cartcore_msx_words #(
    parameter VARIANT = 0
) (
    input  wire        clk,
    input  wire [ 7:0] options,
    input  wire [12:0] rom_mask,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [63:0] inputs,
    // verilator lint_on UNUSEDSIGNAL
    output wire [63:0] outputs
);
  wire at_rest, drive, busdir_n, wait_n, rom_ce_n, ram_ce_n, oe_n, we_n, unused_listen;
  wire [7:0] data, mem_data;
  wire [25:0] mem_addr;

  cartcore_msx #(
      .VARIANT(VARIANT)
  ) core (
      .clk_i     (clk),
      .ready_i   (1'b1),
      .options_i (options),
      .rom_mask_i(rom_mask),
      .at_rest_o (at_rest),
      .addr_i    (inputs[15:0]),
      .data_i    (inputs[23:16]),
      .sltsl_ni  (!inputs[24]),
      .iorq_ni   (!inputs[26]),
      .rd_ni     (!inputs[27]),
      .wr_ni     (!inputs[28]),
      .m1_ni     (!inputs[29]),
      .reset_ni  (!inputs[31]),
      .data_o    (data),
      .drive_o   (drive),
      .listen_o  (unused_listen),
      .busdir_no (busdir_n),
      .wait_no   (wait_n),
      .mem_addr_o(mem_addr),
      .mem_data_i(inputs[63:56]),
      .mem_data_o(mem_data),
      .rom_ce_no (rom_ce_n),
      .ram_ce_no (ram_ce_n),
      .mem_oe_no (oe_n),
      .mem_we_no (we_n)
  );

  assign outputs = {
    6'd0, rom_ce_n && ram_ce_n ? 26'd0 : mem_addr,
    8'd0, we_n ? 8'd0 : mem_data,
    at_rest, !we_n, !oe_n, !ram_ce_n, !rom_ce_n, !wait_n, !busdir_n, drive,
    drive ? data : 8'd0
  };
endmodule

`default_nettype wire
