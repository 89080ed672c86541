"""Every kind of input file, far past its limit, under a memory cap."""

import hashlib
import struct
from pathlib import Path

import pytest
from rig import KIB, ROOT, program_rom, refusal_within, write

ROM = program_rom("plain")
VERIFY = ["verify", ROM, "--mapper=plain"]
IMPORT = ["import", "-o", "out"]

# The command, and a start that makes the file look like what that command reads.
READERS = {
    "rom": (["detect"], "AB"),
    "gzipped rom": (["detect"], b"\x1f\x8b\x08"),
    "zipped rom": (["detect"], b"PK\3\4"),
    "bios": ([*VERIFY, "--bios"], ""),
    "second cartridge": ([*VERIFY, "--slot2"], "AB"),
    "keys": ([*VERIFY, "--keys"], "1 SPACE\n"),
    "save": (["verify", "--mapper=ascii8-sram8", "--save"], ""),
    "database": (["detect", ROM, "--database"], "<softwaredb>"),
    "board": (["build", "--mapper=konami", "--out=out", "--board"], "device = hx8k\n"),
    "text trace": (IMPORT, "MR 4000 41\n"),
    "binary trace": (IMPORT, (ROOT / "tb/samples/version-1.cct").read_bytes()),
    "csv": (IMPORT, "Time [s],A0,A1,A2,A3,A4,A5,A6,A7\n"),
    "vcd": (IMPORT, "$timescale 1ns $end\n"),
    "session": (IMPORT, b"PK\3\4"),
}


def refused(*arguments):
    message = refusal_within(48, *arguments)
    assert "out of memory" not in message
    assert not Path("out").exists()
    return message


@pytest.mark.parametrize("reader", READERS)
def test_a_terabyte_is_refused(reader):
    command, start = READERS[reader]
    with write("huge.board", start).open("ab") as sparse:
        sparse.truncate(1 << 40)
    assert "huge.board" in refused(*command, "huge.board")


@pytest.mark.parametrize("reader", ["bios", "keys", "database", "text trace"])
def test_an_endless_input_is_refused(reader):
    assert "/dev/zero" in refused(*READERS[reader][0], "/dev/zero")


def test_nested_entities_are_refused():
    entities = "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(12))
    text = f"<!DOCTYPE softwaredb [<!ENTITY e0 'x'>{entities}]><softwaredb>&e12;</softwaredb>"
    assert "entities" in refused(*READERS["database"][0], write("db.xml", text))


def record(kind, before, cycles, payload):
    fields = struct.pack("<cQII", kind, before, cycles, len(payload)) + payload
    return fields + hashlib.sha1(fields).digest()[:8]


def zstd_run(blocks):
    """A frame (RFC 8878) with a window of 128M, of blocks that each repeat one byte 128K times."""
    heads = [(128 * KIB << 3 | 1 << 1 | (n == blocks - 1)) for n in range(blocks)]
    return b"\x28\xb5\x2f\xfd\x00\x88" + b"".join(h.to_bytes(3, "little") + b"\0" for h in heads)


def test_a_trace_block_that_unpacks_to_gigabytes_is_refused():
    records = [
        record(b"H", 0, 0, bytes(3)),
        record(b"C", 0, 1, zstd_run(200_000)),
        record(b"E", 1, 0, b""),
    ]
    bomb = write("bomb.cct", b"\x89CCT\r\n\x1a\n\1\0" + b"".join(records))
    assert "does not unpack to a block" in refused(*IMPORT, bomb)


@pytest.mark.parametrize(
    ("name", "flag"), [("mine.pcf", "--board=mine.board"), ("report.json", "--reuse=.")]
)
def test_a_terabyte_that_another_name_leads_to_is_refused(name, flag):
    write("mine.board", (ROOT / "constraints/hx1k-tq144.board").read_text())
    with write(name, "").open("ab") as sparse:
        sparse.truncate(1 << 40)
    assert name in refused("build", "--mapper=konami", "--out=out", flag)
