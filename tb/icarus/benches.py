"""Runs a Verilog bench of this folder under Icarus, in the current folder."""

import re
import subprocess
from pathlib import Path

from rig import ROOT


def run_bench(name: str, *flags: str, **parameters: int) -> dict[str, int]:
    """Returns the bench's `name=number` words."""
    tree = Path("tree")  # Icarus cannot take a quote in a path
    tree.unlink(missing_ok=True)
    tree.symlink_to(ROOT)
    searched = [*tree.glob("rtl/*"), tree / "tb/icarus"]
    folders = [f"-{flag}{folder}" for folder in searched for flag in "yI"]
    settings = [f"-P{name}.{key}={value}" for key, value in parameters.items()]
    source = tree / f"tb/icarus/{name}.v"
    subprocess.run(["iverilog", "-g2005", *folders, *settings, *flags, source], check=True)
    output = subprocess.run(["vvp", "-n", "a.out"], check=True, capture_output=True, text=True)
    return {key: int(value) for key, value in re.findall(r"(\w+)=(-?\d+)", output.stdout)}
