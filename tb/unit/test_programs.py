"""Runs the cmocka programs of this folder."""

import subprocess

import pytest
from rig import BUILD, ROOT


@pytest.mark.parametrize("name", sorted(path.stem for path in ROOT.glob("tb/unit/test_*.c")))
def test_unit_program(name):
    done = subprocess.run([BUILD / "unit" / name], cwd=ROOT, capture_output=True, errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "[       OK ]" in done.stdout
