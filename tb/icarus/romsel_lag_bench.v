// SPDX-License-Identifier: MIT
`timescale 1ns / 1ps
`default_nettype none

// NES Mapper I in real time, with /ROMSEL lagging M2 by every delay up to LONGEST_LAG. Accesses to
// the main ROM must neither load a latch nor touch a chip, while real ones must load.
module romsel_lag_bench;
  parameter LONGEST_LAG = 40;

  reg clk = 1'b0, m2 = 1'b0, romsel_n = 1'b1, rw = 1'b1;
  reg [15:0] addr = 16'd0;
  reg [7:0] data = 8'd0;
  // verilator lint_off UNUSEDSIGNAL
  wire [16:0] mem_addr;
  // verilator lint_on UNUSEDSIGNAL
  wire drive, rom_ce_n, ram_ce_n;

  // verilator lint_off PINMISSING
  cartcore_nes_mapper_i mapper (
      .clk_i(clk), .vertical_i(1'b0), .rom_mask_i(4'hF), .ppu_addr_i(4'd0), .mem_data_i(8'd0),
      .addr_i(addr[14:0]), .data_i(data), .m2_i(m2), .romsel_ni(romsel_n), .rw_i(rw),
      .drive_o(drive), .mem_addr_o(mem_addr), .rom_ce_no(rom_ce_n), .ram_ce_no(ram_ce_n)
  );
  // verilator lint_on PINMISSING

  // Not quite 50 MHz, so that the phase against M2 keeps moving.
  initial forever #10.007 clk = !clk;

  integer lag, high_ns, low_ns, console, n;
  integer accesses = 0, wrong_latches = 0, false_enables = 0;

  wire false_enable = addr[15] && (drive || !rom_ce_n || !ram_ce_n);
  initial forever @(posedge false_enable) false_enables = false_enables + 1;

  // The address and data go as M2 falls, with no hold time.
  task access(input [15:0] address, input reads, input [7:0] value);
    begin
      #(lag) romsel_n = 1'b1;
      {addr, rw} = {address, reads};
      #(low_ns - lag) m2 = 1'b1;
      #(lag) romsel_n = !address[15];
      #(high_ns - 100 - lag) data = value;
      #100 {m2, addr, data} = {1'b0, 16'h0000, ~value};
      accesses = accesses + 1;
    end
  endtask

  reg [15:0] latched = 16'd0;

  initial begin
    for (console = 0; console < 3; console = console + 1) begin
      high_ns = console == 0 ? 350 : console == 1 ? 396 : 357;
      low_ns  = console == 0 ? 209 : console == 1 ? 163 : 244;
      for (lag = 0; lag <= LONGEST_LAG; lag = lag + 1) begin
        for (n = 0; n < 16; n = n + 1) begin
          latched = latched + 16'h3B57;
          access(16'h1010, n[0], latched[7:0]);
          access(16'h7020, n[1], latched[15:8]);
          // 9030, 9830, B030 ... F830, read and written.
          access({1'b1, n[3:2], 1'b1, n[1], 11'h030}, n[0], ~latched[7:0]);
          access(16'h0000, 1'b1, 8'h00);
          if (mem_addr[15:0] !== latched) wrong_latches = wrong_latches + 1;
        end
      end
    end
    $display("accesses=%0d wrong_latches=%0d false_enables=%0d", accesses, wrong_latches,
             false_enables);
    $finish;
  end
endmodule

`default_nettype wire
