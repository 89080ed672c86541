// SPDX-License-Identifier: MIT
// The parameter and port list of every MSX mapper. No mapper needs all of its inputs.

// verilator lint_off UNUSEDPARAM
// verilator lint_off UNUSEDSIGNAL
#(
    parameter VARIANT = 0
) (
    input  wire         clk_i,
    input  wire         reset_i,
    input  wire [  7:0] options_i,
    input  wire [25:13] rom_mask_i,

    // The cycle in progress, straight from the pins.
    input  wire [ 15:0] addr_i,
    input  wire         read_i,         // of our slot
    input  wire         fetch_i,        // such a read, of an opcode
    input  wire         write_i,        // to our slot
    input  wire         any_write_i,    // to any slot
    input  wire         io_read_i,
    input  wire         io_write_i,
    input  wire         interrupt_i,    // an acknowledge
    output wire         watch_o,        // this cycle is to be committed when it ends

    // A watched cycle that has ended, for one clock.
    input  wire         commit_i,
    input  wire         commit_write_i,
    input  wire [ 15:0] commit_addr_i,
    input  wire [  7:0] commit_data_i,

    // The bank file. A register that is loaded takes commit_data_i.
    output wire [ 31:0] reset_banks_o,  // register 3 first
    output wire [  3:0] load_o,
    output wire [  1:0] window_o,       // the register that serves addr_i
    input  wire [  7:0] bank_i,         // its value
    input  wire [ 31:0] banks_i,

    // What addr_i shows.
    output wire [  4:0] target_o,
    output wire [ 25:0] mem_addr_o,
    input  wire [  7:0] mem_data_i,
    output wire [  7:0] data_o,

    input  wire         tick_i,         // for one clock, at 3.579545 MHz
    output wire [ 10:0] sound_o,        // signed
    output wire         busy_o          // it needs clocks although no watched cycle is near
);
  wire in_windows = addr_i[15] != addr_i[14];  // 4000-BFFF
  // verilator lint_on UNUSEDSIGNAL
  // verilator lint_on UNUSEDPARAM
  `include "cartcore_targets.vh"
