"""The top bank bits of ROMs that are too large for a numbered image."""

import pytest
from rig import KIB, result_of, write

BANKS = [0, *(1 << bit for bit in range(12)), 0xFFF]


@pytest.mark.parametrize(
    ("name", "bank_size", "register"), [("neo-8", 8 * KIB, 0x7800), ("neo-16", 16 * KIB, 0x7000)]
)
def test_each_of_twelve_bank_bits_reaches_the_rom(name, bank_size, register):
    """The file is sparse: only the last byte of each of these banks is written."""
    trace = ""
    with open("sparse.rom", "wb") as rom:
        for mark, bank in enumerate(BANKS, 1):
            rom.seek((bank + 1) * bank_size - 1)
            rom.write(bytes([mark]))
            trace += f"MW {register:04X} {bank & 0xFF:02X}\nMW {register + 1:04X} {bank >> 8:02X}\n"
            trace += f"MR BFFF {mark:02X}\n"
    result = result_of("replay", write("t.trace", trace), "--mapper", name, "--rom=sparse.rom")
    assert result["bank_writes"] == 2 * len(BANKS)
