"""Real 6502 programs on the simulated NES, run from the RTL."""

import itertools
import subprocess
from pathlib import Path

import pytest
from rig import BUILD, KIB, ROOT, cartcore, ines_file, program_rom, refusal, result_of, write

PROGRAM = program_rom("nes-mapper-i")
MAIN_ROM_START = 16 + 128 * KIB


@pytest.fixture(scope="module")
def cpu_cycles(tmp_path_factory):
    """The words of each CPU cycle in a fresh recording."""
    path = tmp_path_factory.mktemp("nes") / "run.trace"
    cartcore("record", PROGRAM, "-o", path)
    return [line.split() for line in path.read_text().splitlines() if line.startswith("M")]


def passes_through(cycles, routine):
    """Each run of cycles from the routine's first opcode up to the one at its `_end` label."""
    lines = (BUILD / "nes/mapper-i.labels").read_text().splitlines()
    labels = {name: address[-4:] for _, address, name in map(str.split, lines)}
    starts, ends = (
        [n for n, cycle in enumerate(cycles) if cycle[:2] == ["M1", labels[label]]]
        for label in (f".{routine}", f".{routine}_end")
    )
    return [cycles[start:end] for start, end in zip(starts, ends, strict=True)]


def accesses(cycles, first, last):
    return [" ".join(cycle[:3]) for cycle in cycles if first <= int(cycle[1], 16) <= last]


@pytest.mark.parametrize("how", [[], ["--every-clock"]])
def test_the_program_passes_from_the_rtl(how):
    result = result_of("verify", PROGRAM, *how)
    assert (result["mapper"], result["program"]) == ("nes-mapper-i", "passed")
    assert result["options"]["mirroring"] == "vertical"
    assert result["bank_writes"] > 3 * 4 * 256


def test_the_program_notices_a_small_exram():
    result = result_of("verify", PROGRAM, "--option=exram=64K", status=1)
    assert (result["program"], result["program_words"]) == ("failed", "ExRAM")


def test_the_program_notices_a_spoiled_chr_rom():
    spoiled = bytearray(PROGRAM.read_bytes())
    spoiled[-0x20 + 5] ^= 1
    assert result_of("verify", write("spoiled.nes", spoiled), status=1)["program_words"] == "CHR"


def test_the_store_takes_59_cycles_or_64_when_the_low_byte_wraps(cpu_cycles):
    usual, wrapping = passes_through(cpu_cycles, "store")
    assert (len(usual), len(wrapping)) == (59, 64)
    # 20F1 + 2 * 0087 = 21FF
    assert accesses(wrapping, 0x1000, 0x7FFF) == [
        *["MW 1011 FF", "MW 1021 21", "MW 5801 CA"],
        *["MR 1011 FF", "MW 1011 FF", "MW 1011 00"],
        *["MR 1021 21", "MW 1021 21", "MW 1021 22"],
        *["MW 5801 FE", "MR 1020 77"],
    ]


def test_the_fetch_takes_16_cycles_24_with_one_carry_and_28_with_two(cpu_cycles):
    fetches = passes_through(cpu_cycles, "fetch")[:272]  # from 0FEF9 to 10008
    runs = [(length, len(list(run))) for length, run in itertools.groupby(map(len, fetches))]
    assert runs == [(16, 7), (24, 1), (16, 255), (28, 1), (16, 8)]
    # The story's bytes 0FFFF and 10000 are the ExROM's 1FFFF and 00000.
    assert accesses(fetches[262] + fetches[263], 0x5000, 0x7FFF) == ["MR 5803 51", "MR 5804 00"]


def test_the_committed_trace_is_of_todays_program(cpu_cycles):
    cartcore("import", ROOT / "tb/traces/nes-mapper-i.cct", "-o", "kept.trace")
    lines = Path("kept.trace").read_text().splitlines()
    assert [line.split() for line in lines if line.startswith("M")] == cpu_cycles


def test_the_6502_computes_what_sim65_does():
    rom = program_rom("nes-opcodes")
    main_rom = rom.read_bytes()[MAIN_ROM_START:][: 32 * KIB]
    # Version 2, a 6502, its argument stack's pointer at 00, loaded at 8000.
    header = b"sim65\x02\x00\x00\x00\x80" + main_rom[0x7FFC:0x7FFE]
    command = ["sim65", "-x", "10000000", write("opcodes.sim", header + main_rom[:0x7000])]
    reference = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert reference == f"cartcore PASS {result_of('verify', rom)['program_words']}\n"


def test_an_unofficial_opcode_fails_the_run():
    rom = bytearray(ines_file(bytes(16 * KIB), 16 * KIB))
    rom[16 + 16 * KIB : 16 + 32 * KIB] = b"\x80" * 16 * KIB
    done = cartcore("verify", write("odd.nes", rom), status=1)
    assert "unofficial opcode 80 at 8080" in done.stdout


def test_a_bad_file_is_named():
    message = refusal("verify", write("cut.nes", PROGRAM.read_bytes()[:-1]))
    assert "cut.nes: the iNES file is truncated" in message


def test_a_latch_load_is_put_down_to_its_own_cycle():
    trace = write("t.trace", "MW 5020 40\nMR 8000 --\nMR 5804 02\nMW 5010 01\n")
    result = result_of("replay", trace, "--mapper=nes-mapper-i", status=1)
    assert [w["bus_cycle"] for w in result["first_mismatch"]["last_bank_writes"]] == ["MW 5020 40"]
    assert result["bank_writes"] == 2


def test_a_rom_that_never_ran_is_explained_in_the_consoles_terms():
    # Every vector leads to the console's RAM, whose zeros are BRK.
    rom = write("zeros.nes", b"NES\x1a\2\1".ljust(16 + 40 * KIB, b"\0"))
    failure = result_of("verify", rom, "--mapper=nes-mapper-i", "--seconds=0.01", status=1)[
        "failure"
    ]
    assert "never ran" in failure and "reset vector" in failure and "BIOS" not in failure
