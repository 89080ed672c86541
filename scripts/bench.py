"""Measures the speed and the memory of verify and replay.

Usage: bench.py CARTCORE ROM, where the ROM is a Konami one that keeps running.
"""

import json
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

REAL_MSX_RATE = 2 * 3_579_545
USUAL_SECONDS = 20


@dataclass(frozen=True)
class Run:
    half_states: int
    cycles: int
    seconds: float
    peak_kib: int

    @property
    def rate(self) -> float:
        return self.half_states / self.seconds


def run_once(command: list[str | Path]) -> Run:
    # GNU time, because a child of this interpreter would be charged the interpreter's memory.
    start = time.perf_counter()
    done = subprocess.run(["time", "-f", "%M", *command, "--json"], capture_output=True, check=True)
    seconds = time.perf_counter() - start
    result = json.loads(done.stdout)
    return Run(result["half_states"], result["cycles"], seconds, int(done.stderr.split()[-1]))


def measure(label: str, command: list[str | Path], repeats: int = 3) -> Run:
    run = min((run_once(command) for _ in range(repeats)), key=lambda run: run.seconds)
    print(
        f"{label:<28}{run.rate / 1e6:7.1f} million half T-states per second"
        f"{run.rate / REAL_MSX_RATE:6.1f} x a real MSX{run.peak_kib / 1024:6.1f} MB",
        flush=True,
    )
    return run


def main(cartcore: Path, rom: Path, folder: Path) -> None:
    def boot(command: str, seconds: int) -> list[str | Path]:
        return [cartcore, command, rom, "--mapper=konami", "--machine=msx1", f"--seconds={seconds}"]

    usual, long = folder / "usual.cct", folder / "long.cct"
    measure("verify", boot("verify", USUAL_SECONDS))
    recorded = measure("record", [*boot("record", USUAL_SECONDS), "-o", usual], 1)
    run_once([*boot("record", 10 * USUAL_SECONDS), "-o", long])
    measure("replay", [cartcore, "replay", usual, "--rom", rom])
    measure("replay, ten times as long", [cartcore, "replay", long, "--rom", rom], 1)
    measure("replay --every-clock", [cartcore, "replay", usual, "--rom", rom, "--every-clock"], 1)
    print(f"trace size: {usual.stat().st_size / recorded.cycles:.3f} bytes per bus cycle")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(sys.argv[2]), Path(scratch))
