// SPDX-License-Identifier: MIT
`default_nettype none

// ASCII8 with save RAM, which one bit of a bank number puts into its window.
module cartcore_ascii8_sram
  `include "cartcore_mapper_ports.vh"
  `include "cartcore_no_sound.vh"

  localparam SRAM8 = 0, SRAM2 = 1, SRAM32 = 2, KOEI8 = 3, KOEI32 = 4, WIZARDRY = 5;
  localparam [14:0] RAM_MASK = VARIANT == SRAM8 || VARIANT == KOEI8 ? 15'h1FFF
                             : VARIANT == SRAM32 || VARIANT == KOEI32 ? 15'h7FFF
                             : VARIANT == SRAM2 ? 15'h07FF : 15'h1FFF;

  // The bit just above those that the ROM needs. The mask is a run of ones, so halving finds its end.
  wire [7:0] d = commit_data_i;
  wire [6:0] m = rom_mask_i[19:13];
  wire above_rom = m[3] ? (m[5] ? (m[6] ? d[7] : d[6]) : (m[4] ? d[5] : d[4]))
                        : (m[1] ? (m[2] ? d[3] : d[2]) : (m[0] ? d[1] : d[0]));
  wire names_ram = VARIANT == WIZARDRY ? d[7] : above_rom;

  // Tested as the byte is written, not as it is used, which keeps the read path short.
  reg [3:0] selects_ram_q;
  initial selects_ram_q = 4'b0000;
  integer n;
  always @(posedge clk_i) begin
    for (n = 0; n < 4; n = n + 1) begin
      if (reset_i) selects_ram_q[n] <= 1'b0;
      else if (load_o[n]) selects_ram_q[n] <= names_ram;
    end
  end

  wire shows_ram = selects_ram_q[window_o];
  wire writable = addr_i[15] || ((VARIANT == KOEI8 || VARIANT == KOEI32) && !addr_i[13]);

  assign watch_o       = write_i;
  assign reset_banks_o = 32'd0;
  assign load_o        = {3'b000, commit_i && commit_addr_i[15:13] == 3'b011} << commit_addr_i[12:11];

  assign window_o      = {addr_i[15], addr_i[13]};
  assign target_o      = !in_windows ? TARGET_OPEN
                       : !shows_ram  ? TARGET_ROM
                       : writable    ? TARGET_RAM
                                     : TARGET_RAM_READ;
  assign mem_addr_o    = shows_ram ? {11'd0, {bank_i[1:0], addr_i[12:0]} & RAM_MASK}
                                   : {5'd0, bank_i, addr_i[12:0]};
  assign data_o        = mem_data_i;
endmodule

`default_nettype wire
