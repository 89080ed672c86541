"""What the tests that cover every mapper cannot reach in the multicarts and single games."""

import pytest
from rig import KIB, cartcore, random_image, result_of, write
from test_openmsx_record import HEADER, RECORD, cartridge_cycles

# The ROM's line for each of D0 to D7, and the lines that are inverted.
AL_QURAN_LINES, AL_QURAN_INVERTED = (3, 7, 5, 1, 0, 4, 2, 6), 0x4D


def recorded_by_openmsx(image, mapper):
    """The cartridge's cycles under openMSX's CPU, once RTL and model have agreed with them."""
    rom = write("t.rom", image)
    cartcore(*RECORD, rom, "--mapper", mapper, "--machine=msx1", "--seconds=4")
    cartcore("replay", "t.trace", "--rom", rom)
    return cartridge_cycles("t.trace")


def stored_for_al_quran(byte):
    crossed = byte ^ AL_QURAN_INVERTED
    return sum((crossed >> pin & 1) << line for pin, line in enumerate(AL_QURAN_LINES))


def test_al_quran_unscrambles_after_its_first_opcode_as_in_openmsx():
    # ld hl,4100; loop: ld a,(hl); inc l; jr nz,loop; halt
    code = bytes(map(stored_for_al_quran, bytes.fromhex("210041 7E 2C 20FC 76")))
    image = (HEADER + b"\xf3" + code).ljust(256, b"\0") + bytes(range(256))
    cycles = recorded_by_openmsx(image.ljust(1024 * KIB, b"\0"), "al-quran")
    assert cycles[:2] == ["M1 4010 F3", "M1 4011 21"]
    assert len({line[-2:] for line in cycles if line.startswith("MR 41")}) == 256


def test_ramfile_is_unlocked_by_the_same_opcodes_as_in_openmsx():
    """Every run of five opcodes before ld (hl),a, which is marked, and before ld (de),a."""
    # di; the cartridge's slot at 8000; ld hl,8000; ld de,8000; xor a
    code = bytes.fromhex("F3 DBA8 E6CF F610 D3A8 210080 110080 AF")
    marked, unmarked = 0x7F, 0x00  # ld a,a and nop
    for store in (0x77, 0x12):
        for run in range(32):
            code += bytes(marked if run >> bit & 1 else unmarked for bit in range(5))
            code += bytes([store, 0x46, 0x23, 0x13])  # ld b,(hl); inc hl; inc de
    cycles = recorded_by_openmsx((HEADER + code + b"\x76").ljust(8 * KIB, b"\0"), "ramfile")
    read_back = [line[-2:] for line in cycles if line.startswith("MR 80")]
    assert (read_back.count("00"), read_back.count("FF")) == (8, 56)


@pytest.mark.parametrize(
    ("byte", "select"), [(0x00, "7FF0"), (0x60, "6000"), (0x7F, "7FFE"), (0x61, "7FF0")]
)
def test_msx_dos2_finds_its_register_in_the_image(byte, select):
    image = bytearray(random_image(64 * KIB))
    image[0x94] = byte
    command = ["replay", write("t.trace", "MR 4000 --\n"), "--mapper=msx-dos2"]
    command += ["--rom", write("t.rom", image)]
    assert result_of(*command)["options"] == {"select": select}
    assert result_of(*command, "--option=select=7FFE")["options"] == {"select": "7FFE"}


def test_msx_dos2_takes_an_image_too_short_to_name_its_register():
    command = ["replay", write("t.trace", "MR 4094 FF\n"), "--mapper=msx-dos2"]
    result = result_of(*command, "--rom", write("t.rom", b"\x60" * 0x94))
    assert result["options"] == {"select": "7FF0"}
