"""What openMSX's debugger cannot see, read by its Z80 instead."""

import random
import re

import pytest
from openmsx.traffic import near_an_edge
from rig import KIB, cartcore, random_image, result_of, write

# DI, slot 1 at 8000, then copy 4028-5FFF to C000 and run it there.
START = bytes.fromhex("f3 dba8 e6cf f610 d3a8 212840 1100c0 01d81f edb0 c300c0")
MAILBOX = 0xE123
READ_AND_REPORT = re.compile(rf"^(MR \w{{4}}) \w\w\n(?=MW {MAILBOX:04X} (\w\w))", re.M)


def program(registers, values, readable):
    """Returns the code, and how many reads it makes."""
    rng = random.Random(1)
    code = b"\x21" + MAILBOX.to_bytes(2, "little")
    kinds = rng.choices(["select", "write", "read"], [1, 3, 5], k=1700)
    for kind in kinds:
        address = 0x4000 + near_an_edge(rng) % 0x8000
        if kind == "read":
            address = readable[address % len(readable)]
            code += b"\x3a" + address.to_bytes(2, "little") + b"\x77"
        else:
            address = rng.choice(registers) if kind == "select" else address
            value = rng.choice(values) if kind == "select" else rng.randrange(256)
            code += bytes([0x3E, value, 0x32]) + address.to_bytes(2, "little")
    return code + b"\x18\xfe", kinds.count("read")


@pytest.mark.parametrize(
    ("name", "size", "registers", "values", "readable"),
    [
        ("ascii16-sram2", 128, [0x6000, 0x7000], [0x10, 0x10, 0x11], range(0x4000, 0xC000)),
        ("ascii16-sram8", 128, [0x6000, 0x7000], [0x10, 0x10, 0x30], range(0x4000, 0xC000)),
        ("ascii8-sram2", 128, [0x7000, 0x7800], [0x10, 0x13, 0x03], range(0x8000, 0xC000)),
        ("halnote", 1024, [0x6FFF, 0x77FF, 0x7FFF], range(0x40, 0x100), range(0x6000, 0x8000)),
    ],
)
def test_the_cpu_reads_the_same(name, size, registers, values, readable):
    code, reads = program(registers, values, readable)
    start = (b"AB\x10\x40".ljust(16, b"\0") + START).ljust(0x28, b"\0") + code
    assert len(start) <= 8 * KIB
    rom = write("t.rom", start + random_image(size * KIB)[len(start) :])
    how = ["--with=openmsx", "--machine=msx1", "--seconds=4", "-o", "t.trace"]
    cartcore("record", rom, "--mapper", name, *how)
    with open("t.trace") as recorded:
        trace, replaced = READ_AND_REPORT.subn(r"\1 \2\n", recorded.read())
    assert replaced == reads
    assert result_of("replay", write("cpu.trace", trace), "--rom", rom)["mapper"] == name
