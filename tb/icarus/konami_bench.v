// SPDX-License-Identifier: MIT
`timescale 1ns / 1ps
`default_nettype none
// For $fatal: Verilog-2005 has no way to end with a failing status.
`begin_keywords "1800-2005"

// A 128K Konami cartridge on a 3.58 MHz bus: every bank in every window, and a reset. This is the
// FuseSoC core's sim target.
module konami_bench;
  localparam T_STATE = 279;

  reg clk = 1'b0, reset_n = 1'b1, sltsl_n = 1'b1, rd_n = 1'b1, wr_n = 1'b1;
  reg [15:0] addr = 16'd0;
  reg [7:0] data = 8'd0;
  // verilator lint_off UNUSEDSIGNAL
  wire [25:0] mem_addr;
  // verilator lint_on UNUSEDSIGNAL
  wire [7:0] cartridge_data;
  wire drive, rom_ce_n, oe_n;

  // Every address bit changes the byte.
  function [7:0] rom_byte(input [3:0] bank, input [12:0] offset);
    rom_byte = {bank, 4'd0} + {3'd0, offset[12:8]} + offset[7:0];
  endfunction

  wire [7:0] rom_data = rom_ce_n || oe_n ? 8'hFF : rom_byte(mem_addr[16:13], mem_addr[12:0]);

  // verilator lint_off PINMISSING
  cartcore_msx cartridge (
      .clk_i(clk), .ready_i(1'b1), .options_i(8'd0), .rom_mask_i(13'hF), .reset_ni(reset_n),
      .addr_i(addr), .data_i(data), .sltsl_ni(sltsl_n), .rd_ni(rd_n), .wr_ni(wr_n),
      .iorq_ni(1'b1), .m1_ni(1'b1), .data_o(cartridge_data), .drive_o(drive),
      .mem_addr_o(mem_addr), .mem_data_i(rom_data), .rom_ce_no(rom_ce_n), .mem_oe_no(oe_n)
  );
  // verilator lint_on PINMISSING

  initial forever #10 clk = !clk;

  integer reads = 0, window, bank;

  task write(input [15:0] address, input [7:0] value);
    begin
      {addr, data, sltsl_n} = {address, value, 1'b0};
      #T_STATE wr_n = 1'b0;
      #T_STATE {sltsl_n, wr_n} = 2'b11;
      #T_STATE;
    end
  endtask

  task expect_bank(input [2:0] page, input [3:0] expected_bank);
    reg [7:0] expected;
    begin
      addr = {page, reads[12:0] * 13'd1237};
      expected = rom_byte(expected_bank, addr[12:0]);
      {sltsl_n, rd_n} = 2'b00;
      #(2 * T_STATE);
      if (drive !== 1'b1) $fatal(1, "%h is not driven", addr);
      if (cartridge_data !== expected)
        $fatal(1, "wrong byte at %h: %h, not %h", addr, cartridge_data, expected);
      {sltsl_n, rd_n} = 2'b11;
      #T_STATE if (drive !== 1'b0) $fatal(1, "the bus is still driven after %h", addr);
      reads = reads + 1;
    end
  endtask

  task expect_reset_banks;
    for (window = 2; window < 6; window = window + 1) expect_bank(window[2:0], window[3:0] - 4'd2);
  endtask

  initial begin
    #T_STATE expect_reset_banks;
    for (window = 3; window < 6; window = window + 1) begin
      for (bank = 0; bank < 16; bank = bank + 1) begin
        write({window[2:0], 13'd0}, bank[7:0]);
        expect_bank(window[2:0], bank[3:0]);
        expect_bank(3'd2, 4'd0);  // 4000-5FFF is fixed
      end
    end
    reset_n = 1'b0;
    #T_STATE reset_n = 1'b1;
    #T_STATE expect_reset_banks;
    $display("correct_reads=%0d", reads);
    $finish;
  end
endmodule

`end_keywords
`default_nettype wire
