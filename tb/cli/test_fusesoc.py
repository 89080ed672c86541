"""The FuseSoC core, as `make install` leaves it."""

import subprocess
import sys
from pathlib import Path

import pytest
from install_rig import AWKWARD, make_here
from rig import BUILD, ROOT, write

CORE = "cartcore:ip:cartcore"

USER_CORE = f"""CAPI=2:
name: ::user:1
filesets:
  rtl:
    files: [user.v]
    file_type: verilogSource
    depend: ["{CORE}"]
targets:
  sim:
    filesets: [rtl]
    parameters: [CARTCORE_MAPPER=cartcore_ascii8]
    toplevel: user
    flow: sim
    flow_options: {{tool: icarus}}
"""

# After a reset, ASCII8 shows bank 0 at A000, where Konami shows bank 3.
USER_DESIGN = """module user;
  reg clk = 0;
  always #1 clk = !clk;
  wire [25:0] address;
  cartcore_msx cartridge (.clk_i(clk), .ready_i(1'b1), .reset_ni(1'b1), .options_i(8'd0),
      .rom_mask_i(13'hF), .addr_i(16'hA123), .sltsl_ni(1'b0), .rd_ni(1'b0), .wr_ni(1'b1),
      .iorq_ni(1'b1), .m1_ni(1'b1), .mem_addr_o(address));
  initial #20 begin $display("address=%h", address); $finish; end
endmodule
"""


@pytest.fixture
def library(tmp_path):
    make_here("install", f"PREFIX={tmp_path / AWKWARD}")
    return tmp_path / AWKWARD / "share/cartcore"


def fusesoc(target, core, *parameters, fails=False):
    """Finds cores below the current folder, and reads none of the user's own settings."""
    command = [BUILD / "test-tools/bin/python", "-m", "fusesoc.main", "--cores-root=."]
    command += ["--config", write("fusesoc.conf", "[main]\ncache_root = cache\n")]
    command += ["run", "--clean", "--target", target, core, *parameters]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert (done.returncode != 0) == fails, done.stdout
    return done.stdout


def plant(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_core_file_is_current():
    subprocess.run([sys.executable, "-B", ROOT / "scripts/core_file.py", "fresh"], check=True)
    assert (ROOT / "cartcore.core").read_text() == Path("fresh").read_text(), "run `make core`"


def test_lint_takes_the_mapper_and_its_variant(library):
    fusesoc("lint", CORE)
    plant(
        library / "rtl/mappers/cartcore_unimapper.v",
        "endmodule",
        "if (VARIANT == 1) begin : planted wire spare; end endmodule",
    )
    unimapper = "--CARTCORE_MAPPER=cartcore_unimapper"
    fusesoc("lint", CORE, unimapper)
    assert "UNUSEDSIGNAL" in fusesoc("lint", CORE, unimapper, "--VARIANT=1", fails=True)


def test_sim_passes_and_fails_on_a_wrong_byte(library):
    assert f"correct_reads={4 + 3 * 16 * 2 + 4}" in fusesoc("sim", CORE)
    plant(library / "rtl/mappers/cartcore_konami.v", "= mem_data_i;", "= mem_data_i & 8'h7F;")
    assert "wrong byte" in fusesoc("sim", CORE, fails=True)


def test_another_core_can_depend_on_it(library):
    write("user.core", USER_CORE)
    write("user.v", USER_DESIGN)
    assert "address=0000123" in fusesoc("sim", "user")
