"""Seeds and runs one fuzzer. Usage: run.py FUZZER FOLDER SECONDS"""

import subprocess
import sys
from pathlib import Path

from seeds import SEEDS

MEMORY_MB = 512
SECONDS_AN_INPUT = 10


def main(fuzzer: Path, folder: Path, seconds: int) -> int:
    corpus = folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS[fuzzer.name]()):
        (corpus / f"seed-{number}").write_bytes(seed.encode() if isinstance(seed, str) else seed)
    limits = [f"-max_total_time={seconds}", f"-rss_limit_mb={MEMORY_MB}"]
    command = [fuzzer.resolve(), "corpus", *limits, f"-timeout={SECONDS_AN_INPUT}"]
    with (folder / "log").open("w") as log:
        status = subprocess.run(command, cwd=folder, stdout=log, stderr=log).returncode
    lines = (folder / "log").read_text(errors="replace").splitlines()
    if status == 0:
        print(f"{fuzzer.name}: {lines[-1]}, with no finding")
    else:
        print(*lines[-40:], f"{fuzzer.name}: FAILED; the input is in {folder}", sep="\n")
    return status


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2]), max(1, int(sys.argv[3]))))
