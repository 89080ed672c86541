// SPDX-License-Identifier: MIT
// What the four cartridges of slot_bench should do, from their published descriptions.

localparam ASCII8 = 0, RC755 = 1, MEMORY_MAPPER = 2, AL_ALAMIAH = 3;
localparam [31:0] RESET_BANKS = CARTRIDGE == RC755 ? 32'h03020100 : 32'd0;
localparam HAS_PORTS = CARTRIDGE >= MEMORY_MAPPER;

reg [31:0] banks = RESET_BANKS;

function shows(input [15:0] address);
  shows = HAS_PORTS || (address >= 16'h4000 && address < 16'hC000);
endfunction

function stores(input [15:0] address);
  stores = shows(address) && (CARTRIDGE == RC755 || CARTRIDGE == MEMORY_MAPPER);
endfunction

function [25:0] cell_at(input [15:0] address);
  reg [7:0] bank;
  begin
    bank = banks >> 8 * (HAS_PORTS ? address / 16'h4000 : (address - 16'h4000) / 16'h2000);
    if (CARTRIDGE == RC755 && banks[31] && address < 16'h6000) bank = address < 16'h5000 ? 1 : 2;
    case (CARTRIDGE)
      ASCII8:        cell_at = bank * 'h2000 + address % 'h2000;
      RC755:         cell_at = bank % 64 * 'h2000 + address % 'h2000;
      MEMORY_MAPPER: cell_at = bank * 'h4000 + address % 'h4000;
      default:       cell_at = banks % 32 * 'h8000 + address % 'h8000;
    endcase
  end
endfunction

// Any one wrong address bit changes the byte.
function [7:0] byte_in(input [25:0] place);
  byte_in = place[7:0] ^ place[15:8] ^ place[23:16] ^ place[25:24];
endfunction

task expect_write(input [15:0] address, input [7:0] value);
  if (CARTRIDGE == ASCII8 && address >= 16'h6000 && address < 16'h8000)
    banks[(address-16'h6000)/16'h800*8+:8] = value;
  else if (CARTRIDGE == RC755 && address >= 16'h6000 && address < 16'hB000 && !address[12])
    banks[(address-16'h4000)/16'h2000*8+:8] = value;
endtask

task expect_io_write(input [7:0] port, input [7:0] value);
  if (CARTRIDGE == MEMORY_MAPPER && port >= 8'hFC) banks[(port-8'hFC)*8+:8] = value;
  else if (CARTRIDGE == AL_ALAMIAH && port < 8 && !banks[5]) banks[7:0] = value;
endtask
