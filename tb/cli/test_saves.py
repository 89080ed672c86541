"""--save, with a Z80 program that counts its boots in save RAM."""

import os
import signal
import subprocess
from pathlib import Path

import pytest
from rig import CARTCORE, KIB, cartcore, program_rom, random_image, refusal, result_of, write

SAVE = Path("game.sav")

both_boards = pytest.mark.parametrize("mapper", ["game-master-2", "rc755-fram"])


def save_after(boots):
    return bytes([boots]) + b"\xff" * (8 * KIB - 2) + bytes([boots ^ 0xFF])


def booting(mapper, save=SAVE):
    rom = write("game.rom", program_rom("count-boots").read_bytes())
    return [rom, "--mapper", mapper, "--machine=msx1", "--save", save]


def rom_is_unchanged():
    return Path("game.rom").read_bytes() == program_rom("count-boots").read_bytes()


@both_boards
def test_a_fresh_save_ram_reads_ff(mapper):
    """The program reads all of it at its first boot."""
    assert result_of("verify", *booting(mapper))["program"] == "passed"
    assert SAVE.read_bytes() == save_after(1)


@both_boards
def test_the_program_notices_one_byte_that_is_not_fresh(mapper):
    write(SAVE, b"\xff" * 0x1234 + b"\xfe" + b"\xff" * (8 * KIB - 0x1235))
    assert "neither fresh nor a count" in result_of("verify", *booting(mapper), status=1)["failure"]


@both_boards
def test_a_save_survives_a_reset_and_a_restart(mapper):
    assert result_of("verify", *booting(mapper), "--resets=1")["resets"] == 1
    assert SAVE.read_bytes() == save_after(2)
    assert result_of("verify", *booting(mapper))["program_words"] == "boot 03"
    assert SAVE.read_bytes() == save_after(3)
    assert rom_is_unchanged()
    assert sorted(os.listdir()) == ["game.rom", "game.sav"]


def test_a_paged_save_ram_is_stored_in_page_order():
    rom = write("game.rom", random_image(256 * KIB))
    replay = ["--mapper=koei-sram32", "--rom", rom, "--save", SAVE]
    cartcore(
        "replay", write("a.trace", "MW 6000 21\nMW 4002 12\nMW 7800 23\nMW BFFF 34\n"), *replay
    )
    expected = bytearray(b"\xff" * 32 * KIB)
    expected[0x2002], expected[0x7FFF] = 0x12, 0x34
    assert SAVE.read_bytes() == expected
    cartcore("replay", write("b.trace", "MW 7000 21\nMR 8002 12\n"), *replay)


def test_flashing_leaves_the_rom_file_alone():
    old = random_image(128 * KIB)
    rom = write("old.rom", old)
    write(SAVE, save_after(7))
    flashing = ["--mapper=rc755-fram", "--machine=msx1", "--slot2", program_rom("flasher-rc755")]
    cartcore("verify", rom, *flashing, "--resets=1", "--save", SAVE, "--save-flash=flash.bin")
    assert Path("flash.bin").read_bytes()[:2] == b"AB"
    assert rom.read_bytes() == old
    assert SAVE.read_bytes() == save_after(7)


@pytest.mark.parametrize(
    ("mapper", "size"),
    [
        *(("game-master-2", size) for size in (0, 8 * KIB - 1, 8 * KIB + 1)),
        ("rc755-fram", 128 * KIB),
        ("rc755-4mbit", 8 * KIB),
        ("rc755-4mbit", 256 * KIB),
    ],
)
def test_a_save_of_the_wrong_size_is_refused_and_left_alone(mapper, size):
    write(SAVE, random_image(size))
    assert SAVE.name in refusal("verify", *booting(mapper))
    assert SAVE.read_bytes() == random_image(size)


@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_the_rom_cannot_be_the_save(link):
    """This ROM has the size of the save RAM, so nothing else is wrong with it."""
    name = "link.sav" if link else "./game.rom"
    arguments = booting("game-master-2", name)
    if link:
        link("game.rom", name)
    assert name in refusal("verify", *arguments)
    assert rom_is_unchanged()


@both_boards
@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM], ids=lambda number: number.name)
def test_a_killed_run_leaves_the_old_save_whole(mapper, number):
    """The trace comes through a pipe, and shows when the program has changed the save RAM."""
    write(SAVE, save_after(5))
    os.symlink("/dev/stdout", "pipe.trace")
    command = [
        CARTCORE,
        "record",
        *booting(mapper),
        "--resets=3",
        "--seconds=60",
        "-o",
        "pipe.trace",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as run:
        assert b"MW B000 06\n" in run.stdout
        run.send_signal(number)
        assert run.wait() == -number
    assert SAVE.read_bytes() == save_after(5)
    if number == signal.SIGTERM:
        assert sorted(os.listdir()) == ["game.rom", "game.sav", "pipe.trace"]
