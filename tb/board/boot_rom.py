"""Builds any MSX ROM for a board, and boots the bitstream under C-BIOS."""

import argparse
import contextlib
import sys
import tempfile
from pathlib import Path

from board_bench import BOARDS, HOST_FIRST, Bench, BenchFault, Cartridge


def boot(cartridge: Cartridge, seconds: float) -> None:
    outcome = Bench(cartridge).compile().run(HOST_FIRST, f"run={seconds}", set_up=("hurry=yes",))
    replay = outcome.replay(cartridge)
    totals = outcome.totals
    print(
        f"{cartridge.mapper} on {cartridge.board}: /WAIT released {totals['wait_ns'] / 1e6:.3f} ms "
        f"after configuration; {totals['driven_reads']} reads, {totals['fetches']} of them opcodes,"
        f" and {replay['bank_writes']} bank writes, all as the model has them"
    )
    if totals["fetches"] == 0:
        sys.exit("The ROM did not start.")
    if outcome.verdicts[0][0] == "failed":
        sys.exit(f"The ROM's own check failed: {outcome.verdicts[0][1]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rom", type=Path)
    parser.add_argument("--board", choices=BOARDS, required=True)
    parser.add_argument("--mapper")
    parser.add_argument("--seconds", type=float, default=4, help="C-BIOS takes the first 2.7")
    given = parser.parse_args()
    rom = given.rom.absolute()
    flags = ["--mapper", given.mapper] if given.mapper else []
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        try:
            boot(Cartridge(given.board, rom, Path(folder)).build(*flags), given.seconds)
        except (AssertionError, BenchFault) as failure:
            sys.exit(str(failure))


if __name__ == "__main__":
    main()
