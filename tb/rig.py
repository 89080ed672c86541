"""What the command-level tests share."""

import functools
import json
import os
import random
import resource
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("CARTCORE_BUILD", ROOT / "build"))
CARTCORE = BUILD / "cartcore"
KIB = 1024


def long(*values):
    """A case of a parametrized test that is left to `make test-long`."""
    return pytest.param(*values, marks=pytest.mark.long)


def cartcore(*arguments, status=0, program=CARTCORE, **how):
    command = [program, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **how)
    assert done.returncode == status, f"{command}\n{done.stdout}{done.stderr}"
    return done


def result_of(*arguments, **how):
    return json.loads(cartcore(*arguments, "--json", **how).stdout)


def refusal(*arguments, **how):
    """The message of a command that must end with status 2."""
    done = cartcore(*arguments, status=2, **how)
    assert done.stdout == ""
    return done.stderr


def refusal_within(megabytes, *arguments, **how):
    """A refusal by a command that cannot have more memory than that."""
    if sanitizer := os.environ.get("ASAN_OPTIONS"):
        # ASan reserves terabytes of addresses, so it has to keep the cap itself, with its overhead.
        cap = f"max_allocation_size_mb={megabytes}:hard_rss_limit_mb={2 * megabytes + 64}"
        options = f"{sanitizer}:quarantine_size_mb=8:{cap}"
        return refusal(*arguments, env=os.environ | {"ASAN_OPTIONS": options}, **how)
    limit = (megabytes * KIB * KIB,) * 2
    return refusal(
        *arguments, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit), **how
    )


@functools.cache
def catalogue():
    return {mapper["name"]: mapper for mapper in result_of("list")["mappers"]}


def make(*arguments):
    command = ["make", "-C", ROOT, "-f", "scripts/build.mk", f"BUILD={build_name()}", *arguments]
    return subprocess.run(command, capture_output=True, text=True)


def build_name():
    return os.path.relpath(BUILD, ROOT)


def write(name, content):
    path = Path(name).absolute()
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def program_rom(name):
    return BUILD / "roms" / f"{name}.rom"


def numbered_image(size):
    """An image in which each 8K bank starts with its own number, and no two bytes near it agree."""
    ramp = bytes(range(256)) * 2
    starts = (
        ((page >> 5) + (page & 0x1F) * 8 + (page >> 13) * 0x55) & 0xFF for page in range(size >> 8)
    )
    return b"".join(ramp[start : start + 256] for start in starts)


def random_image(size, seed=1):
    return random.Random(seed).randbytes(size)


def ines_file(ex_rom, main_size=32 * KIB, vertical=False):
    """An iNES file for Mapper I. Its main ROM is a numbered image XOR 40h, and its CHR XOR 80h."""
    header = b"NES\x1a" + bytes([(len(ex_rom) + main_size) // (16 * KIB), 1, vertical])
    main_rom = bytes(byte ^ 0x40 for byte in numbered_image(main_size))
    chr_rom = bytes(byte ^ 0x80 for byte in numbered_image(8 * KIB))
    return header.ljust(16, b"\0") + ex_rom + main_rom + chr_rom


def is_nes(mapper):
    return mapper.startswith("nes-")


def case_arguments(path):
    """The replay of a file of tb/cases, from its line `# case: mapper=M rom=128K options=...`.

    On the NES, `rom` is the ExROM, and `main=16K` and `header=vertical` may follow.
    """
    settings = dict(word.split("=", 1) for word in path.read_text().split("\n")[0].split()[2:])
    arguments = ["replay", path, "--mapper", settings["mapper"]]
    if "rom" in settings:
        size = int(settings["rom"].removesuffix("K")) * KIB
        image = numbered_image(size)
        if is_nes(settings["mapper"]):
            main_size = int(settings.get("main", "32K").removesuffix("K")) * KIB
            image = ines_file(image, main_size, settings.get("header") == "vertical")
        arguments += ["--rom", write("numbered.rom", image)]
    if "options" in settings:
        arguments += ["--option", settings["options"]]
    return arguments
