"""What the tests of an installed cartcore share."""

import os
import subprocess

from rig import ROOT, build_name

AWKWARD = """it's a "folder" $HOME #1"""


def run(*command, fails=False, cwd=None, **variables):
    # git's own variables are set when the tests run from a hook, and would point at our repository.
    inherited = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
    environment = inherited | {"MAKEFLAGS": "", "CARTCORE_SETUP": "no"} | variables
    done = subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=environment)
    assert (done.returncode != 0) == fails, f"{command}\n{done.stdout}{done.stderr}"
    return done.stderr if fails else done.stdout


def make_here(*arguments, **how):
    """Runs a target on the build that is under test."""
    return run("make", f"BUILD={build_name()}", *arguments, cwd=ROOT, **how)
