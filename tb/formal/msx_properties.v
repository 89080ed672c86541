// SPDX-License-Identifier: MIT
`default_nettype none

// cartcore_msx with any mapper. Nothing is assumed: every input may take any value at every clock.
// The macros come from the mapper's line in selects.toml, and from netlist.py.
module msx_properties (
    input wire clk, ready, sltsl_n, mreq_n, iorq_n, rd_n, wr_n, m1_n, reset_n,
    input wire [15:0] addr,
    input wire [7:0] data, chip_data,
    input wire [`OTHERS-1:0] others
);
  (* anyconst *) reg [7:0] options;
  (* anyconst *) reg [12:0] rom_mask;

  wire drive, busdir_n, wait_n, rom_ce_n, ram_ce_n, oe_n, we_n, twin_at_rest;
  wire [7:0] mem_data;
  wire [25:0] mem_addr;
  wire [31:0] banks;
  wire [`REGISTERS-1:0] registers, next_registers;
  wire [`RESTORED-1:0] restored, fresh;
  wire [`VISIBLE-1:0] visible, twin_visible;

  `define SETTINGS .clk_i(clk), .options_i(options), .rom_mask_i(rom_mask)
  `define PINS \
      .ready_i(ready), .addr_i(addr), .data_i(data), .sltsl_ni(sltsl_n), .iorq_ni(iorq_n), \
      .rd_ni(rd_n), .wr_ni(wr_n), .m1_ni(m1_n), .reset_ni(reset_n), .mem_data_i(chip_data), \
      .mreq_ni(mreq_n), .others_i(others)

  design core (
      `SETTINGS, `PINS, .clocked_i(1'b1),
`ifdef LOCK
      .banks(banks),
`endif
      .drive_o(drive), .busdir_no(busdir_n), .wait_no(wait_n), .mem_addr_o(mem_addr),
      .mem_data_o(mem_data), .rom_ce_no(rom_ce_n), .ram_ce_no(ram_ce_n), .mem_oe_no(oe_n),
      .mem_we_no(we_n), .registers_o(registers), .next_registers_o(next_registers),
      .restored_o(restored), .visible_o(visible)
  );
  design twin (
      `SETTINGS, `PINS, .clocked_i(!twin_at_rest), .at_rest_o(twin_at_rest),
      .visible_o(twin_visible)
  );
  design never_used (
      `SETTINGS, .clocked_i(1'b1), .ready_i(1'b0), .addr_i(16'd0), .data_i(8'd0), .sltsl_ni(1'b1),
      .iorq_ni(1'b1), .rd_ni(1'b1), .wr_ni(1'b1), .m1_ni(1'b1), .reset_ni(1'b0), .mem_data_i(8'd0),
      .mreq_ni(1'b1), .others_i(`OTHERS'd0), .restored_o(fresh)
  );

  wire read = ready && !sltsl_n && !rd_n;
  wire write = ready && !sltsl_n && !wr_n;
  wire fetch = read && !m1_n;
  wire any_write = ready && !mreq_n && !wr_n;
  wire io_read = ready && !iorq_n && m1_n && !rd_n;
  wire io_write = ready && !iorq_n && m1_n && !wr_n;
  wire acknowledge = ready && !iorq_n && !m1_n;
  wire port_read = io_read && `ANSWERS;

  // These compare outputs with the pins of the same instant, so none may wait for a clock.
  wire holds_drive = !drive || read || port_read;
  wire holds_busdir = busdir_n || (port_read && drive);
  wire holds_chip_read = oe_n || (read && drive);
  wire holds_chip_write = we_n || (write && `STORES);
  wire holds_chip_enable = (rom_ce_n && ram_ce_n) || !oe_n || !we_n;
  wire holds_one_chip = rom_ce_n || ram_ce_n;
  wire holds_wait = wait_n == ready;
`ifdef HAS_ANSWERS
  wire reach_port_read = !busdir_n;
`endif
`ifdef ABSENT
  wire holds_absent_member = !(`ABSENT) || (!drive && rom_ce_n && ram_ce_n);
`endif

  // Four samples of reset, or power-on, leave the registers as in a cartridge that was never used.
  reg [4:0] reset_q = 5'b11111;
  always @(posedge clk) reset_q <= {reset_q, !reset_n || !ready};
  wire resetting = &reset_q[4:1];
  wire holds_reset = !resetting || restored == fresh;

  `include "register_properties.vh"

`ifdef HAS_REGISTERS
  reg written_q = 1'b0;
  always @(posedge clk) if (changing && !resetting) written_q <= 1'b1;
  wire reach_reset_undoes_a_write = written_q && resetting && changing;
`endif

`ifdef LOCK
  reg [3:0] lock_bit_q = 4'd0;
  always @(posedge clk) lock_bit_q <= {lock_bit_q, data[`LOCK%8]};
  wire whole_access = own_q[3:1] == 3'b110;

  // Set from the pins alone: a write with the bit set, and no reset since.
  reg locked_q = 1'b0;
  always @(posedge clk) locked_q <= !resetting && (locked_q || (whole_access && lock_bit_q[3]));

  wire holds_lock_bit = banks[`LOCK] == locked_q;
  wire holds_lock = !locked_q || resetting || !changing;
  wire reach_refused_write = locked_q && whole_access && !resetting;
`endif
endmodule
