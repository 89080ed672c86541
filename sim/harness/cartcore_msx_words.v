// SPDX-License-Identifier: MIT
`default_nettype none

// cartcore_msx with its pins packed into the words of cartcore.h and design.h.
module cartcore_msx_words #(
    parameter VARIANT = 0,
    parameter DRAM    = 0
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
  wire ready, memory_at_rest;
  wire [7:0] data, mem_data, chip_data, dram_data;
  wire [11:0] dram_pins;
  wire [25:0] mem_addr;
  wire [10:0] sound;

  // CARTCORE_TICK lasts a step, and the core's tick a clock.
  reg tick_q;
  initial tick_q = 1'b0;
  always @(posedge clk) tick_q <= inputs[35];

  cartcore_msx #(
      .VARIANT(VARIANT)
  ) core (
      .clk_i     (clk),
      .ready_i   (ready),
      .options_i (options),
      .rom_mask_i(rom_mask),
      .at_rest_o (at_rest),
      .tick_i    (inputs[35] && !tick_q),
      .sound_o   (sound),
      .addr_i    (inputs[15:0]),
      .data_i    (inputs[23:16]),
      .sltsl_ni  (!inputs[24]),
      .mreq_ni   (!inputs[25]),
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
      .mem_data_i(chip_data),
      .mem_data_o(mem_data),
      .rom_ce_no (rom_ce_n),
      .ram_ce_no (ram_ce_n),
      .mem_oe_no (oe_n),
      .mem_we_no (we_n)
  );

  // Both fittings of a DRAM are built in, and an option picks one. See dram_side.c for their pins.
  generate
    if (DRAM != 0) begin : g_dram
      wire classic = options[5];
      wire extension = options[6];
      wire powered_up, ras_n, cas_n, dram_we_n, classic_at_rest;
      wire [7:0] held_data;
      wire [8:0] dram_addr;
      wire [8:7] classic_addr;

      cartcore_dram_controller controller (
          .clk_i      (clk),
          .extension_i(extension),
          .ready_o    (powered_up),
          .read_i     (!oe_n),
          .write_i    (!we_n),
          .strobe_i   (inputs[27] || inputs[28]),
          .mreq_i     (inputs[25]),
          .rfsh_i     (inputs[30]),
          .reset_i    (inputs[31]),
          .addr_i     (mem_addr[17:0]),
          .data_i     (mem_data),
          .data_o     (held_data),
          .dram_addr_o(dram_addr),
          .dram_ras_no(ras_n),
          .dram_cas_no(cas_n),
          .dram_we_no (dram_we_n),
          .dram_data_o(dram_data),
          .dram_data_i(inputs[63:56])
      );

      cartcore_dram_classic extender (
          .clk_i      (clk),
          .extension_i(extension),
          .rfsh_ni    (!inputs[30]),
          .column_i   (inputs[40]),
          .segment_i  (mem_addr[17:14]),
          .dram_addr_o(classic_addr),
          .at_rest_o  (classic_at_rest)
      );

      assign ready          = classic || powered_up;
      assign memory_at_rest = classic && classic_at_rest;
      assign chip_data      = classic ? inputs[63:56] : held_data;
      assign dram_pins = classic ? {3'b000, classic_addr, 7'd0}
                                 : {!dram_we_n, !cas_n, !ras_n, dram_addr};
    end else begin : g_static
      assign {ready, memory_at_rest, chip_data} = {2'b11, inputs[63:56]};
      assign {dram_pins, dram_data} = 20'd0;
    end
  endgenerate

  assign outputs = {
    {sound[10:4], 25'd0} | {dram_pins, 20'd0} | {6'd0, rom_ce_n && ram_ce_n ? 26'd0 : mem_addr},
    {sound[3:0], 4'd0} | dram_data, we_n ? 8'd0 : mem_data,
    at_rest && memory_at_rest, !we_n, !oe_n, !ram_ce_n, !rom_ce_n, !wait_n, !busdir_n, drive,
    drive ? data : 8'd0
  };
endmodule

`default_nettype wire
