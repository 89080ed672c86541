"""Synthesis, through the real Yosys, nextpnr and icepack."""

import json
import subprocess
from pathlib import Path

import pytest
from rig import KIB, cartcore, catalogue, random_image, refusal, result_of, write


@pytest.mark.parametrize("name", catalogue())
def test_every_mapper_builds_and_meets_timing(name):
    report = result_of("build", "--mapper", name, "--out", "out")
    assert report["fmax_mhz"] >= 75
    assert report["pin_to_pin_ns"] <= 20
    assert json.loads(Path("out/report.json").read_text()) == report
    subprocess.run(["iceunpack", "out/bitstream.bin", "unpacked.asc"], check=True)


def test_timing_failure_leaves_no_bitstream():
    Path("out").mkdir()
    write("out/bitstream.bin", "stale")
    write("out/report.json", "{}")
    done = cartcore("build", "--mapper=konami", "--out=out", "--min-fmax=900", status=1)
    assert "timing failed" in done.stderr
    assert list(Path("out").iterdir()) == []


def test_rom_too_large_for_the_board_is_refused():
    rom = write("big.rom", random_image(1024 * KIB))
    assert "holds 512K" in refusal("build", rom, "--mapper=ascii8", "--out=out")
    assert not Path("out").exists()


def test_missing_tool_is_named():
    assert "cannot run yosys" in refusal(
        "build", "--mapper=plain", "--out=o", env={"PATH": "/none"}
    )
