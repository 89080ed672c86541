"""Builds a cartridge with the command, and runs the files that it wrote on a simulated board."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from decompile import decompile
from rig import ROOT, cartcore, make, program_rom, result_of


@dataclass(frozen=True)
class Board:
    """What is soldered to the FPGA. It is not read from constraints/, so that it checks them."""

    package: str
    oscillator_mhz: int
    configuration_ms: int
    fixed_pins: dict[str, str]


def named(signals: str, pins: str) -> dict[str, str]:
    return dict(zip(signals.split(), pins.split(), strict=True))


def bus(name: str, pins: str) -> dict[str, str]:
    return {f"{name}[{bit}]": pin for bit, pin in enumerate(pins.split())}


CLOCK_AND_SPI = "oscillator spi_sck spi_cs_n spi_mosi spi_miso"
HX8K_PINS = named(CLOCK_AND_SPI, "J3 R11 R12 P12 P11")
OLIMEX_SRAM = (
    bus("sram_a", "N6 T1 P4 R2 N5 T2 P5 R3 R5 T3 R4 M7 N7 P6 M8 T5 R6 P8")
    | bus("sram_d", "T8 P7 N9 T9 M9 R9 K9 P9 R10 L10 P10 N10 T10 T11 T15 T14")
    | named("sram_cs_n sram_oe_n sram_we_n", "T6 L9 T7")
)
BOARDS = {
    "olimex-hx8k": Board("ct256", 100, 230, HX8K_PINS | OLIMEX_SRAM),
    "lattice-hx8k": Board("ct256", 12, 230, HX8K_PINS),
    "hx1k-tq144": Board("tq144", 50, 53, named(CLOCK_AND_SPI, "21 70 71 67 68")),
}

OUR_BIOS = f"bios={program_rom('board-bios')}"
HOST_FIRST = "hold-reset=20"
FPGA_FIRST = "await-board"


def wiring_of(board: str) -> dict[str, str]:
    """The adapter is wired as the .pcf says."""
    pcf = (ROOT / "constraints" / f"{board}.pcf").read_text()
    adapter = re.findall(
        r"^set_io (?:-pullup yes )?((?:slot|mem)_\S+|sound) (\w+)", pcf, re.MULTILINE
    )
    return dict(adapter) | BOARDS[board].fixed_pins


@dataclass(frozen=True)
class Cartridge:
    """The output of one `cartcore build`."""

    board: str
    rom: Path
    folder: Path

    def build(self, *flags: str | Path) -> "Cartridge":
        cartcore("build", self.rom, "--board", self.board, "--out", self.folder, *flags)
        return self

    @property
    def mapper(self) -> str:
        return str(json.loads((self.folder / "report.json").read_text())["mapper"])

    @property
    def copies_rom(self) -> bool:
        return "sram_we_n" in BOARDS[self.board].fixed_pins

    @property
    def spi_image(self) -> Path:
        if self.copies_rom:
            return self.folder / "flash.bin"
        with_header = self.folder / "spi.bin"
        return with_header if with_header.exists() else self.folder / "bitstream.bin"


@dataclass(frozen=True)
class Outcome:
    verdicts: list[tuple[str, str]]
    totals: dict[str, int]
    trace: Path

    def reads(self) -> bytes:
        """What the memory reads of the slot gave. An undriven one is an error."""
        return bytes.fromhex("".join(re.findall(r"^MR \w+ (\w+)", self.trace.read_text(), re.M)))

    def replay(self, cartridge: Cartridge) -> Any:
        """Fails unless the golden model gives every byte that the CPU took from the board."""
        return result_of("replay", self.trace, "--rom", cartridge.rom, "--mapper", cartridge.mapper)


class BenchFault(Exception):
    """A rule of the slot or of a chip was broken."""


@dataclass(frozen=True)
class Bench:
    """A board whose FPGA is configured from this cartridge's SPI flash."""

    cartridge: Cartridge

    def compile(self) -> "Bench":
        board, folder = self.cartridge.board, self.cartridge.folder
        decompile(self.cartridge.spi_image, BOARDS[board].package, wiring_of(board), folder)
        done = make("board-bench", f"NETLIST_DIR={folder}")
        assert done.returncode == 0, done.stdout + done.stderr
        return self

    def run(
        self, *steps: str, set_up: tuple[str, ...] = (OUR_BIOS,), holding: Cartridge | None = None
    ) -> Outcome:
        """The words are main.c's. `holding` is another game with the same bitstream."""
        game = holding or self.cartridge
        bitstream = (self.cartridge.folder / "bitstream.bin").read_bytes()
        assert game.spi_image.read_bytes().startswith(bitstream)
        board = BOARDS[game.board]
        trace = Path("board.trace").absolute()
        command = [
            str(self.cartridge.folder / "bench"),
            f"oscillator={board.oscillator_mhz}",
            f"configuration={board.configuration_ms}",
            f"spi-flash={game.spi_image}",
            *([] if game.copies_rom else [f"parallel-flash={game.folder / 'flash.bin'}"]),
            *set_up,
            f"power-on={trace}",
            *steps,
        ]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode != 0:
            raise BenchFault(done.stderr)
        *runs, totals = map(json.loads, done.stdout.splitlines())
        return Outcome([(run["verdict"], run["detail"]) for run in runs], totals, trace)
