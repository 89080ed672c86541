// SPDX-License-Identifier: MIT
`timescale 1ns / 1ps
`default_nettype none

// A Z80 and its main board, as a cartridge's FPGA sees them. Each task schedules the edges of one
// cycle and returns at once, with the cycle's length in `halves`. Every edge draws its own delays.
module z80_slot #(
    parameter CPU_KHZ = 3580,
    parameter SEED    = 1
) (
    output reg [15:0] addr_o = 16'd0,
    output reg [ 7:0] data_o = 8'hFF,
    output reg        sltsl_no = 1'b1,
    output reg        iorq_no = 1'b1,
    output reg        rd_no = 1'b1,
    output reg        wr_no = 1'b1,
    output reg        m1_no = 1'b1,
    output reg        reset_no = 1'b1
);
  localparam real HALF = 500000.0 / CPU_KHZ;

  // The longest delays in ns: a Z80A's, or above 4 MHz those of the 8 MHz grade.
  localparam FAST = CPU_KHZ > 4000;
  localparam ADDRESS = FAST ? 80 : 110, MREQ = FAST ? 60 : 85, M1 = FAST ? 70 : 100;
  localparam RD_FALL = FAST ? 70 : 95, RD = FAST ? 60 : 85;
  localparam WR = FAST ? 60 : 80, IO_WR_FALL = FAST ? 60 : 65;
  localparam IORQ_FALL = FAST ? 55 : 75, IORQ_RISE = FAST ? 60 : 85;
  localparam DATA = FAST ? 115 : 150, FLOAT = FAST ? 70 : 90;
  localparam FETCH_SETUP = FAST ? 30 : 35, READ_SETUP = FAST ? 30 : 50;
  localparam SLOT_DECODER = 40, SHIFTER_LEAST = 2, SHIFTER_SKEW = 5;

  // verilator lint_off UNUSEDSIGNAL
  integer seed = SEED;
  // verilator lint_on UNUSEDSIGNAL
  integer halves = 0;
  real taken_at = 0.0, setup = 0.0;  // of a read: the CPU's sampling edge, from the cycle's start
  real wr_falls_at = 0.0, wr_rises_at = 0.0;

  function [31:0] random(input integer limit);
    random = $unsigned($random(seed)) / 256 % limit;
  endfunction

  // Zero, the maximum or anything between, a third of the time each, so that corners meet often.
  function real up_to(input real most);
    case (random(3))
      0:       up_to = 0.0;
      1:       up_to = most;
      default: up_to = most * random(1000) / 1000.0;
    endcase
  endfunction

  function real at(input integer half, input real most);
    at = half * HALF + up_to(most) + SHIFTER_LEAST + up_to(SHIFTER_SKEW);
  endfunction

  // verilator lint_off INITIALDLY
  // verilator lint_off WIDTH

  // The lines of a bus do not move together, so it holds rubbish before it settles.
  task put_address(input integer half, input [15:0] address);
    real settled, early;
    begin
      settled = at(half, ADDRESS);
      early = up_to(settled - half * HALF - SHIFTER_LEAST);
      addr_o <= #(settled - early) random(65536);
      addr_o <= #(settled) address;
    end
  endtask

  // Starts a cycle. The data of the last one floats away before any new data is driven.
  task begin_cycle(input integer length, input [15:0] address);
    begin
      halves = length;
      put_address(0, address);
      data_o <= #(at(0, FLOAT < HALF - SHIFTER_SKEW ? FLOAT : HALF - SHIFTER_SKEW)) 8'hFF;
    end
  endtask

  task put_data(input [7:0] value);
    begin
      data_o <= #(at(1, 0)) random(256);
      data_o <= #(at(1, DATA - SHIFTER_SKEW) + SHIFTER_SKEW) value;
    end
  endtask

  task select(input ours, input integer first, input integer last);
    if (ours) begin
      sltsl_no <= #(at(first, MREQ) + up_to(SLOT_DECODER)) 1'b0;
      sltsl_no <= #(at(last, MREQ) + up_to(SLOT_DECODER)) 1'b1;
    end
  endtask

  task pulse_rd(input integer first, input real most, input integer last, input real set_up);
    begin
      rd_no <= #(at(first, most)) 1'b0;
      rd_no <= #(at(last, RD)) 1'b1;
      taken_at = last * HALF;
      setup = set_up;
    end
  endtask

  task pulse_wr(input integer first, input real most, input integer last);
    begin
      wr_falls_at = at(first, most);
      wr_rises_at = at(last, WR);
      wr_no <= #(wr_falls_at) 1'b0;
      wr_no <= #(wr_rises_at) 1'b1;
    end
  endtask

  task pulse_iorq(input integer first, input integer last);
    begin
      iorq_no <= #(at(first, IORQ_FALL)) 1'b0;
      iorq_no <= #(at(last, IORQ_RISE)) 1'b1;
    end
  endtask

  // Ends an M1 cycle. Half of the time the host selects our slot for the refresh.
  task refresh_from(input integer half);
    begin
      m1_no <= #(at(0, M1)) 1'b0;
      m1_no <= #(at(half, M1)) 1'b1;
      put_address(half, random(65536));
      select(random(2), half + 1, half + 3);
    end
  endtask

  task fetch(input ours, input [15:0] address);
    begin
      begin_cycle(10, address);
      select(ours, 1, 6);
      pulse_rd(1, RD_FALL, 6, FETCH_SETUP);
      refresh_from(6);
    end
  endtask

  task read(input ours, input [15:0] address);
    begin
      begin_cycle(6, address);
      select(ours, 1, 5);
      pulse_rd(1, RD_FALL, 5, READ_SETUP);
    end
  endtask

  task write(input ours, input [15:0] address, input [7:0] value);
    begin
      begin_cycle(6, address);
      select(ours, 1, 5);
      put_data(value);
      pulse_wr(3, WR, 5);
    end
  endtask

  task io_read(input [15:0] address);
    begin
      begin_cycle(8, address);
      pulse_iorq(2, 7);
      pulse_rd(2, RD, 7, READ_SETUP);
    end
  endtask

  // The data can come after /WR has fallen.
  task io_write(input [15:0] address, input [7:0] value);
    begin
      begin_cycle(8, address);
      pulse_iorq(2, 7);
      put_data(value);
      pulse_wr(2, IO_WR_FALL, 7);
    end
  endtask

  task acknowledge(input m1_wait, input [15:0] address);
    begin
      begin_cycle(12 + 2 * m1_wait, address);
      pulse_iorq(5, halves - 4);
      refresh_from(halves - 4);
    end
  endtask

  // The shortest that a Z80 accepts: three T-states.
  task reset;
    begin
      begin_cycle(8, 16'd0);
      reset_no <= #(at(0, 0)) 1'b0;
      reset_no <= #(at(6, 0)) 1'b1;
    end
  endtask

  // Spoils the address and data of the write just scheduled, `hold` ns after /WR rises.
  task cut_hold(input real hold);
    {addr_o, data_o} <= #(wr_rises_at + hold) random(1 << 24);
  endtask

  // verilator lint_on WIDTH
  // verilator lint_on INITIALDLY
endmodule

`default_nettype wire
