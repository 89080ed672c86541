"""The Verilog benches of this folder, which run in real time under Icarus."""

import re
import subprocess
from pathlib import Path

from rig import ROOT


def run_bench(name, *flags, **parameters):
    """Returns the bench's `name=number` words."""
    tree = Path("tree")  # Icarus cannot take a quote in a path
    tree.unlink(missing_ok=True)
    tree.symlink_to(ROOT)
    folders = [f"-{flag}{folder}" for folder in tree.glob("rtl/*") for flag in "yI"]
    settings = [f"-P{name}.{key}={value}" for key, value in parameters.items()]
    source = tree / f"tb/icarus/{name}.v"
    subprocess.run(["iverilog", "-g2005", *folders, *settings, *flags, source], check=True)
    output = subprocess.run(["vvp", "-n", "a.out"], check=True, capture_output=True, text=True)
    return {key: int(value) for key, value in re.findall(r"(\w+)=(-?\d+)", output.stdout)}


def test_romsel_may_lag_by_40_ns():
    counts = run_bench("romsel_lag_bench", LONGEST_LAG=40)
    assert counts == {"accesses": 3 * 41 * 16 * 4, "wrong_latches": 0, "false_enables": 0}


def test_the_lag_bench_notices_a_lag_past_the_design():
    assert run_bench("romsel_lag_bench", LONGEST_LAG=90)["false_enables"] > 0
