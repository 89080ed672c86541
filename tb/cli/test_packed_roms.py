"""Zipped and gzipped ROMs."""

import gzip
import hashlib
import io
import zipfile
from pathlib import Path

import pytest
from rig import KIB, program_rom, random_image, refusal, refusal_within, result_of, write

ROM = b"AB\x10\x40" + bytes(12) + random_image(16 * KIB - 16)
README = b"ABOUT THIS GAME\n" * 10


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return file.getvalue()


def patched(file, local_offset, value):
    """Changes a field of a zip's only entry, in both of its headers."""
    file = bytearray(file)
    for at in (local_offset, file.rindex(b"PK\1\2") + local_offset + 2):
        file[at : at + len(value)] = value
    return file


def flipped(file):
    return file[:1000] + bytes([file[1000] ^ 1]) + file[1001:]


ONE = zipped({"game.rom": ROM})
CLUTTER = {"Game/": b"", "Game/README": README, "Game/.DS_Store": bytes(8 * KIB)}
GOOD = {
    "gzip": gzip.compress(ROM),
    "gzip in two members, padded": gzip.compress(ROM[:99]) + gzip.compress(ROM[99:]) + bytes(9),
    "zip": ONE,
    "stored zip": zipped({"game.rom": ROM}, zipfile.ZIP_STORED),
    "from a Mac": zipped({**CLUTTER, "__MACOSX/Game/._G.ROM": b"fork", "Game/G.ROM": ROM}),
    "with a save": zipped({"game.sram": bytes(8 * KIB), "game.mx2": ROM}),
    "no extension": zipped({**CLUTTER, "Thumbs.db": bytes(8 * KIB), "game": ROM}),
}
BAD = {
    "2 ROMs; unpack the one that you want: a.rom, b é.rom": zipped(
        {"a.rom": ROM, "readme.txt": README, "b\né.rom": ROM}
    ),
    "no ROM, only: readme.txt": zipped({"readme.txt": README}),
    "holds no ROM": zipped({}),
    "more entries": zipped({str(number): b"" for number in range(1001)}),
    "encrypted": patched(ONE, 6, b"\1"),
    "zip is truncated": ONE[:-30],
    "zip is corrupt": flipped(ONE),
    "gzip file is truncated": gzip.compress(ROM)[:-3],
    "gzip file is corrupt": flipped(gzip.compress(ROM)),
    "empty": gzip.compress(b""),
    "holds a zip archive": gzip.compress(ONE),
    "7z archive": b"7z\xbc\xaf\x27\x1c" + bytes(99),
}


@pytest.mark.parametrize("kind", GOOD)
def test_the_hash_is_that_of_the_unpacked_rom(kind):
    assert result_of("detect", write("game", GOOD[kind]))["sha1"] == hashlib.sha1(ROM).hexdigest()


@pytest.mark.parametrize("words", BAD)
def test_a_bad_archive_is_refused(words):
    message = refusal("detect", write("game.rom", BAD[words]))
    assert "game.rom: " in message
    assert words in message


@pytest.mark.parametrize("kind", ["gzip", "zip", "zip that lies"])
def test_a_bomb_is_refused_in_little_memory(kind):
    zeros = bytes(64 * KIB * KIB + 1)
    bomb = gzip.compress(zeros, 1) if kind == "gzip" else zipped({"game.rom": zeros})
    write("bomb", patched(bomb, 22, b"\0\x40\0\0") if kind == "zip that lies" else bomb)
    message = refusal_within(48, "detect", "bomb")
    assert "limit" in message or (kind == "zip that lies" and "corrupt" in message)


def test_every_rom_of_a_run_may_be_packed():
    rom = program_rom("konami")
    bios = Path("/usr/share/cbios/cbios_main_msx1.rom").read_bytes()
    write("bios", zipped({"bios.rom": bios}))
    write("second", gzip.compress(b"AB" + bytes(8 * KIB - 2)))
    write("game", zipped({"game.rom": rom.read_bytes()}))
    machine = ["--machine=msx1", "--bios=bios", "--slot2=second"]
    assert result_of("record", "game", "-o", "t.cct", *machine)["program"] == "passed"
    for same in (rom, write("game.gz", gzip.compress(rom.read_bytes()))):
        assert result_of("replay", "t.cct", "--rom", same)["mismatches"] == 0
