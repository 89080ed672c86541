"""Our Z80 flashers, run from slot 2, program the flash in slot 1 through the RTL."""

import itertools
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest
from rig import BUILD, KIB, program_rom, random_image, result_of, write

RECORD = 128


class Board(NamedTuple):
    mapper: str
    select: int
    flash_kib: int = 512
    bank_size: int = 0x2000
    at_5555: int = 0xB555

    @property
    def program(self):
        return "rc755" if self.mapper.startswith("rc755") else self.mapper

    @property
    def has_write_mode(self):
        return "v35" in self.mapper

    @property
    def last_bank(self):
        return self.flash_kib * KIB // self.bank_size - 1

    @property
    def device_id(self):
        return {128: 0xB5, 256: 0xB6, 512: 0xB7}[self.flash_kib]

    def arguments(self):
        sized = [f"--option=flash={self.flash_kib}K"] if self.mapper == "rc755-4mbit" else []
        return ["--mapper", self.mapper, "--machine=msx1", *sized]

    def flashing(self):
        switch = ["--option=write-mode=1"] if self.has_write_mode else []
        return [*self.arguments(), *switch, "--slot2", program_rom(f"flasher-{self.program}")]


RC755 = [Board("rc755-4mbit", 0x6000, kib) for kib in (512, 256, 128)]
RC755_FRAM = Board("rc755-fram", 0x6000, 128)
V3 = Board("unimapper-v3-konami-scc", 0x9000)
V35 = [
    Board("unimapper-v35-konami", 0x8000),
    Board("unimapper-v35-konami-scc", 0x9000),
    Board("unimapper-v35-ascii8", 0x7000),
    Board("unimapper-v35-ascii16", 0x7000, bank_size=0x4000, at_5555=0x5555),
]
BOARDS = [*RC755, RC755_FRAM, V3, *V35]


def for_boards(boards):
    return pytest.mark.parametrize("board", boards, ids=lambda b: f"{b.mapper}-{b.flash_kib}K")


def records(board):
    """The image as (bank, offset, bytes), in the order of writing."""
    program = bytearray((BUILD / "z80" / board.program / "flashed.bin").read_bytes())
    program[0x10] = board.last_bank
    for offset in range(0, len(program), RECORD):
        yield 0, offset, program[offset : offset + RECORD]
    offsets = (0, 0xA80, 0xF80, 0x1000, 0x1500, 0x1780, 0x1800, board.bank_size - RECORD)
    x = 0x0755
    for pattern, offset in itertools.product((0x01, 0x15, 0x2A, 0x3F), offsets):
        data = bytes((x := (5 * x + 0x3619) % 0x10000) >> 8 for _ in range(RECORD))
        yield pattern & board.last_bank, offset, data[:-2] + b"\xff\xf0"


def expected_image(board):
    image = bytearray(b"\xff" * board.flash_kib * KIB)
    for bank, offset, data in records(board):
        start = bank * board.bank_size + offset
        image[start : start + RECORD] = data
    return image


def differences(path, expected):
    """The first few addresses at which a file is wrong. pytest is slow to compare 512K."""
    pairs = enumerate(zip(Path(path).read_bytes(), expected, strict=True))
    return [f"{address:05X}" for address, (got, wanted) in pairs if got != wanted][:8]


def cartridge_cycles(trace):
    """Slot 1's reads and writes. The trace has millions of other lines, and is removed."""
    found = subprocess.check_output(["grep", "-E", "^M[RW] .... ..$", trace], text=True)
    Path(trace).unlink()
    return found.splitlines()


def writes(*pairs):
    return [f"MW {address:04X} {value:02X}" for address, value in pairs]


def command(at_5555, at_2aaa, code):
    return writes((at_5555, 0xAA), (at_2aaa, 0x55), (at_5555, code))


def id_reads(board):
    return ["MR 4000 BF", f"MR 4001 {board.device_id:02X}"]


def read_back(board, window):
    for bank, offset, data in records(board):
        yield from writes((board.select, bank))
        yield from (f"MR {at:04X} {byte:02X}" for at, byte in enumerate(data, window + offset))


def rc755_cycles(board):
    """What the RC755's main.c does, with the last poll of each byte, and then our read-back."""

    def operation(bank, cycles):
        return [*writes((0x6000, bank), (0xA000, 0x80)), *cycles, *writes((0xA000, 3))]

    def send(code):
        return command(0x5555, 0x4AAA, code)

    def program(bank, offset, data):
        for at, byte in enumerate(data, 0x6000 + offset):
            yield from send(0xA0) + writes((at, byte), (0x6000, bank))
            yield f"MR {at:04X} {byte:02X}"

    yield from operation(0, send(0x90) + id_reads(board) + send(0xF0))
    yield from operation(0, send(0x80) + send(0x10))
    for record in records(board):
        yield from operation(record[0], program(*record))
    yield from read_back(board, 0x6000)


def unimapper_cycles(board):
    """What the UniMapper's um.asm does, and then our read-back."""

    def send(code):
        return command(board.at_5555, 0x6AAA, code)

    yield from send(0x90) + id_reads(board) + writes((0x4000, 0xF0)) + send(0x80) + send(0x10)
    for bank, offset, data in records(board):
        for at, byte in enumerate(data, 0x8000 + offset):
            yield from writes((board.select, bank)) + send(0xA0) + writes((at, byte))
    yield from read_back(board, 0x8000)


def without_early_polls(cycles):
    """Of reads in a row at one address, keeps the last."""
    pairs = itertools.pairwise([*cycles, ""])
    return [this for this, after in pairs if not (this[:2] == "MR" and this[:7] == after[:7])]


@pytest.mark.parametrize("chip", ["blank", "used"])
@for_boards(BOARDS)
def test_a_flashed_image_boots(board, chip):
    if chip == "used":
        write("flash.bin", random_image(board.flash_kib * KIB))
    if board.has_write_mode:
        flashed = result_of("verify", *board.flashing(), "--save=flash.bin")
        assert (flashed["program"], flashed["program_words"]) == ("passed", "flashed")
        switched_back = [*board.arguments(), "--option=write-mode=0"]
        booted = result_of("verify", *switched_back, "--save=flash.bin")
    else:
        booted = result_of("verify", *board.flashing(), "--resets=1", "--save-flash=flash.bin")
        assert booted["resets"] == 1
    assert (booted["program"], booted["program_words"]) == ("passed", "booted from flash")
    assert booted["cartridge_fetches"] > 0
    assert differences("flash.bin", expected_image(board)) == []


@for_boards([*RC755, RC755_FRAM, *V35])
def test_the_bus_sequence_is_the_published_one(board):
    assert result_of("record", *board.flashing(), "-o", "flash.trace")["program_words"] == "flashed"
    cycles = cartridge_cycles("flash.trace")
    expected = list((rc755_cycles if board.program == "rc755" else unimapper_cycles)(board))
    # Before that come the BIOS's searches for RAM and for cartridges.
    seen = without_early_polls(cycles[cycles.index(expected[0]) :])
    for index, (got, wanted) in enumerate(zip(seen, expected, strict=True)):
        assert got == wanted, f"cycle {index}"


@for_boards([RC755[0], V35[3]])
def test_the_flashed_program_finds_a_wrong_bit(board):
    image = expected_image(board)
    image[-1] ^= 1
    result = result_of("verify", write("bad.rom", image), *board.arguments(), status=1)
    assert f"wrong byte in bank {board.last_bank:02X}" in result["failure"]


@for_boards([RC755[0], RC755_FRAM, *V35])
def test_a_flasher_fails_with_the_switch_in_the_wrong_position(board):
    old = random_image(board.flash_kib * KIB)
    switch = "write-mode=0" if board.has_write_mode else "disable=1"
    arguments = [*board.arguments(), "--option", switch, "--save-flash=flash.bin"]
    arguments += ["--slot2", program_rom(f"flasher-{board.program}")]
    result = result_of("verify", write("old.rom", old), *arguments, status=1)
    assert (result["program"], result["mismatches"]) == ("failed", 0)
    assert "unknown flash ID" in result["failure"]
    assert differences("flash.bin", old) == []


def identify_everywhere(selects):
    """Asks a blank chip for its ID through every pair of addresses that could unlock it, with banks
    1 and 2 in every arrangement of the windows, and expects it to go on reading FF."""
    lines = []
    for banks in itertools.product((1, 2), repeat=len(selects)):
        for first, second in itertools.product(range(0, 0x10000, 0x1000), repeat=2):
            lines += writes(*zip(selects, banks, strict=True))
            lines += [*command(first + 0x555, second + 0xAAA, 0x90), "MR 4000 FF"]
    return write("identify.trace", "\n".join(lines) + "\n")


@pytest.mark.parametrize(
    ("firmware", "selects"),
    [
        ("konami", (0x6000, 0x8000, 0xA000)),
        ("ascii8", (0x6800, 0x7000, 0x7800)),
        ("ascii16", (0x6000, 0x7000)),
    ],
)
def test_unimapper_v2_cannot_be_unlocked(firmware, selects):
    """Its /WE needs A12 high, A12 goes straight to the chip, and 2AAA has A12 low."""
    replay = [
        "replay",
        identify_everywhere(selects),
        "--rom",
        write("blank.rom", b"\xff" * 8 * KIB),
    ]
    assert result_of(*replay, f"--mapper=unimapper-v2-{firmware}")["mismatches"] == 0
    # The same cycles do unlock a board whose /WE follows every write.
    later = [f"--mapper=unimapper-v35-{firmware}", "--option=write-mode=1"]
    assert result_of(*replay, *later, status=1)["first_mismatch"]["rtl"] == "BF"


def test_flashing_over_a_named_rom_is_a_pass_though_that_rom_never_runs():
    old = write("old.rom", random_image(128 * KIB))
    assert result_of("verify", old, *V35[0].flashing())["program"] == "passed"
