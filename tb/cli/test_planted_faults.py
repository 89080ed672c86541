"""The comparison must catch RTL that is wrong, and say where."""

import shutil

import pytest
from rig import ROOT, build_name, cartcore, make, numbered_image, program_rom, result_of, write

# Design, file, right text, wrong text.
WRONG_RESET = ("konami", "mappers/cartcore_konami.v", "8'd2, 8'd1, 8'd0", "8'd2, 8'd5, 8'd0")
DROPPED_BIT = ("ascii16", "mappers/cartcore_ascii16.v", "[15:11] == 5'b01100", "[15:12] == 4'b0110")
NO_READ_STROBE = ("ascii8", "bus/cartcore_msx.v", "!sltsl_ni && !rd_ni", "!sltsl_ni")
LATE_COMMIT = ("ascii8", "bus/cartcore_strobe_sampler.v", "strobe_q == 4'b0000", "1'b1")


def plant(folder, design, file, right, wrong, *settings):
    shutil.copytree(ROOT / "rtl", folder / "rtl")
    source = folder / "rtl" / file
    assert source.read_text().count(right) == 1
    source.write_text(source.read_text().replace(right, wrong))
    done = make(
        "faulty-cartcore",
        f"DESIGN={design}",
        f"RTL={folder}/rtl",
        f"VERILATED={folder}",
        f"PRECOMPILED={build_name()}/verilated/verilated_shim.h",
        *settings,
    )
    assert done.returncode == 0, done.stderr
    return folder / "cartcore"


# No read expects a value, so only the model can object.
@pytest.mark.parametrize(
    ("fault", "trace", "line", "finding"),
    [
        (WRONG_RESET, "MR 4000 --\nMR 6000 --", 2, ("MEM_ADDR", "000A000", "0002000")),
        (DROPPED_BIT, "MW 6800 03\nMR 4000 --", 2, ("MEM_ADDR", "000C000", "0000000")),
        (NO_READ_STROBE, "MR 4000 --\nMW 6000 01", 2, ("DRIVE", "1", "0")),
        (LATE_COMMIT, "MW 6000 01\nMR 4000 --", 2, ("MEM_ADDR", "0000000", "0002000")),
    ],
    ids=["wrong reset bank", "dropped address bit", "drives without RD", "claims rest too soon"],
)
def test_fault_is_caught(tmp_path, fault, trace, line, finding):
    command = ["replay", write("t.trace", trace), "--mapper", fault[0]]
    command += ["--rom", write("t.rom", numbered_image(128 * 1024))]
    cartcore(*command)
    first = result_of(*command, program=plant(tmp_path, *fault), status=1)["first_mismatch"]
    assert (first["pin"], first["rtl"], first["expected"]) == finding
    assert (first["line"], first["judge"]) == (line, "model")


def test_the_z80_runs_what_the_rtl_returns(tmp_path):
    command = ["verify", program_rom("konami"), "--mapper=konami", "--machine=msx1"]
    result = result_of(*command, program=plant(tmp_path, *WRONG_RESET), status=1)
    assert result["mismatches"] > 0
    assert result["program"] == "failed"
