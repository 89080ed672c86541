"""--report. The page is well-formed XML too, so a strict parser reads it."""

import os
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from rig import (
    KIB,
    cartcore,
    ines_file,
    numbered_image,
    program_rom,
    refusal,
    result_of,
    write,
)
from test_planted_faults import WRONG_RESET, plant

# 6 + 10 + 6 + 6 + 6 + 6 + 6 + 8 + 10 = 64 half T-states.
BANKED = """MR 4000 00
M1 4001 01
MW 6000 05
MR 4000 05
MW 7000 09
MR 8000 09
MW C000 12 other
IW 98 00
IDLE 5
"""


def page_of(*arguments, status=0):
    cartcore(*arguments, "--report", "r.html", status=status)
    return ElementTree.parse("r.html").getroot()


def replay_of(trace, mapper="ascii8", size=128 * KIB, name="t.trace"):
    rom = ["--rom", write("t.rom", numbered_image(size))] if size else []
    return ["replay", write(name, trace).name, "--mapper", mapper, *rom]


def part(page, name):
    return page.find(f".//*[@id='{name}']")


def text(element):
    return "".join(element.itertext())


def facts(page, name="summary"):
    words = [text(element) for element in part(page, name)]
    return dict(zip(words[::2], words[1::2], strict=True))


def table(page, name):
    return {text(row[0]): [text(cell) for cell in row[1:]] for row in part(page, name)[1]}


def lanes(element):
    found = element.iterfind(".//div[@class='lane']")
    return {text(lane[0]): lane[1] for lane in found}


def tips(element):
    """The tooltips of each lane."""
    return {name: [tip.text for tip in svg.iter("title")] for name, svg in lanes(element).items()}


def runs(page, window):
    """The banks of each stretch of a window, with its start and its width in percent."""
    found = lanes(part(page, "timeline"))[window].iterfind("svg")
    return [(run[0].text.split(":")[0], percent(run, "x"), percent(run, "width")) for run in found]


def percent(element, name):
    return float(element.get(name).removesuffix("%"))


def about(steps, of):
    return pytest.approx(100 * steps / of, abs=0.01)


def test_summary():
    page = page_of(*replay_of(BANKED))
    summary = facts(page)
    assert text(part(page, "verdict")) == "OK"
    assert (summary["Mapper"], summary["Mismatches"]) == ("ascii8", "0")
    assert (summary["Bus cycles"], summary["Half T-states"]) == ("9", "64")
    assert (summary["Cartridge fetches"], summary["Bank writes"]) == ("1", "2")
    assert summary["Simulated time"] == "8.94 µs"
    assert [part(page, name) for name in ("mismatch", "waveform", "dram")] == [None] * 3


def test_timeline_runs_from_the_start_of_a_cycle_until_its_data_is_taken():
    page = page_of(*replay_of(BANKED))
    timeline = lanes(part(page, "timeline"))
    assert list(timeline) == ["4000-5FFF", "8000-9FFF", "Bank writes"]
    assert runs(page, "4000-5FFF") == [
        ("ROM 0", 0, about(5, 64)),
        ("ROM 0", about(6, 64), about(6, 64)),
        ("ROM 5", about(22, 64), about(5, 64)),
    ]
    assert runs(page, "8000-9FFF") == [("ROM 9", about(34, 64), about(5, 64))]
    assert [percent(bar, "x") for bar in timeline["Bank writes"]] == [about(21, 64), about(33, 64)]


def test_access_maps():
    page = page_of(*replay_of(BANKED))
    assert tips(part(page, "map-CPU")) == {
        "Fetches": ["4000-40FF: 1"],
        "Reads": ["4000-40FF: 2", "8000-80FF: 1"],
        "Writes": ["6000-60FF: 1", "7000-70FF: 1"],
        "Elsewhere": ["C000-C0FF: 1"],
    }
    assert tips(part(page, "map-ROM")) == {
        "Fetches": ["00000-001FF: 1"],
        "Reads": ["00000-001FF: 1", "0A000-0A1FF: 1", "12000-121FF: 1"],
    }


def test_coverage():
    page = page_of(*replay_of(BANKED))
    assert table(page, "cycles") == {
        "Opcode fetch": ["1", "1"],
        "Memory read": ["3", "3"],
        "Memory write": ["3", "2"],
        "I/O read": ["0", "0"],
        "I/O write": ["1", "0"],
        "Interrupt acknowledge": ["0", "0"],
        "Idle": ["1", "0"],
        "Reset": ["0", "0"],
    }
    assert table(page, "memories") == {"ROM": ["128K", "3 of 16", "4", "0.00%", "0"]}
    shown = {
        window: banks for window, (banks,) in table(page, "windows").items() if banks != "none"
    }
    assert shown == {"4000-5FFF": "ROM 0, 5", "8000-9FFF": "ROM 9"}
    assert table(page, "addresses")["Loaded a bank"] == ["2", "6000, 7000"]


def test_share_counts_each_byte_once_and_leaves_out_padding():
    trace = "".join(f"MR {0x4000 + offset:04X} --\n" for offset in range(6 * KIB)) * 2
    memories = table(page_of(*replay_of(trace, size=96 * KIB)), "memories")
    assert memories["ROM"][:4] == ["128K", "1 of 16", "6,144", "4.68%"]
    assert memories["ROM without padding"][:4] == ["96K", "1 of 12", "6,144", "6.25%"]


def test_a_long_run_merges_its_steps_and_loses_no_bank_write():
    def halves(repeats):
        """Each half is 72 half T-states a repeat."""
        many = "".join(f"MW 6000 {bank:02X}\nMR 4000 --\n" for bank in (9, 3, 8, 1, 7, 2))
        return "MW 6000 0C\nMR 4000 --\n" * 6 * repeats + many * repeats

    page_of(*replay_of(halves(256)))
    short_size = os.path.getsize("r.html")
    page = page_of(*replay_of(halves(4096)))
    assert os.path.getsize("r.html") < 1.05 * short_size
    assert runs(page, "4000-5FFF") == [
        ("ROM 12", 0, 50),
        ("ROM 1, ROM 2, ROM 3, ROM 7 and more", 50, 50),
    ]
    writes = tips(part(page, "timeline"))["Bank writes"]
    assert len(writes) <= 256
    assert sum(int(tip.split()[0].replace(",", "")) for tip in writes) == 12 * 4096
    assert table(page, "windows")["4000-5FFF"] == ["ROM 1-3, 7-9, 12"]


def test_a_long_list_of_addresses_is_cut():
    trace = "".join(f"MW {0x4000 + 2 * n:04X} 00\n" for n in range(40))
    count, which = table(page_of(*replay_of(trace)), "addresses")["Written"]
    assert (count, which[-21:]) == ("40", "403C, 403E and 8 more")


@pytest.mark.parametrize("idle", [0, 200_000])
def test_mismatch_is_drawn_however_long_the_run_around_it(idle):
    around = "MR 6000 --\n" * 100 + f"IDLE {idle}\n"
    trace = around + "MR 8001 --\n" * 3 + "MW 6000 05\nMR 4000 06\n" + around
    page = page_of(*replay_of(trace), status=1)
    assert text(part(page, "verdict")) == "FAILED"
    assert text(part(page, "mismatch")).startswith(
        "t.trace:106: mismatch on D7-D0: the RTL has 05, the trace has 06\n"
    )
    waveform = part(page, "waveform")
    cycles = ["MR 8001 --"] * 3 + ["MW 6000 05", "MR 4000 06", "MR 6000 --"]
    assert tips(waveform)["Cycle"] == cycles
    assert tips(waveform)["MEM_ADDR RTL"][3] == "000A000"
    (marked,) = waveform.iterfind("div[@class='pin sides differs']")
    assert tips(marked) == {
        "D7-D0 RTL": ["01", "01", "01", "05", "00"],
        "D7-D0 model": ["01", "01", "01", "05", "00"],
        "D7-D0 trace": ["06"],
    }
    cursor, expected = lanes(marked)["D7-D0 trace"].iterfind("rect")
    assert percent(cursor, "x") == percent(expected, "x") == about(26, 32)


def test_faulty_rtl_is_drawn_above_the_model(tmp_path):
    command = [*replay_of("MR 4000 --\nMR 6000 --", "konami"), "--report", "r.html"]
    cartcore(*command, program=plant(tmp_path, *WRONG_RESET), status=1)
    marked = ElementTree.parse("r.html").find(".//div[@class='pin sides differs']")
    assert tips(marked) == {
        "MEM_ADDR RTL": ["0000000", "000A000"],
        "MEM_ADDR model": ["0000000", "0002000"],
    }


def test_memory_mapper_and_its_dram():
    command = replay_of("IW FE 03\nMW 8001 5A\nMR 8001 5A\n", "ram256k", size=0)
    page = page_of(*command)
    assert table(page, "windows")["8000-9FFF"] == ["RAM 6"]
    assert table(page, "memories") == {"RAM": ["256K", "1 of 32", "1", "0.00%", "1"]}
    assert table(page, "addresses")["Ports that loaded a bank"] == ["1", "FE"]
    assert table(page, "cycles")["I/O write"] == ["1", "1"]
    dram = result_of(*command)["dram"]
    assert facts(page, "dram")["Oldest row"].startswith(f"{dram['worst_row_age_ms']:.3f} ms")
    margins = {name: [f"{margin:.1f}"] for name, margin in dram["margins_ns"].items()}
    assert margins and table(page, "margins") == margins


def test_nes_bank_write_belongs_to_the_cycle_before_it_shows():
    trace = write("t.trace", "MW 5020 40\nMR 5804 02\nMR E000 43\nPR 0001 81\n")
    rom = write("t.nes", ines_file(numbered_image(64 * KIB)))
    page = page_of("replay", trace, "--mapper=nes-mapper-i", "--rom", rom)
    assert table(page, "addresses") == {"Written": ["1", "5020"], "Loaded a bank": ["1", "5020"]}
    assert list(lanes(part(page, "timeline"))) == ["4000-5FFF", "E000-FFFF", "Bank writes"]
    assert [runs(page, window)[0][0] for window in ("4000-5FFF", "E000-FFFF")] == [
        "ExROM 2",
        "PRG 3",
    ]
    assert tips(part(page, "map-CHR")) == {"Reads": ["0000-001F: 1"]}
    assert "Elsewhere" not in tips(part(page, "map-CPU"))


def test_a_run_with_no_step():
    page = page_of(*replay_of("IDLE 0\n"), status=1)
    assert (facts(page)["Half T-states"], part(page, "timeline")) == ("0", None)


def test_record_gives_the_report_of_its_replay():
    rom = program_rom("konami")
    recorded = page_of("record", rom, "--mapper=konami", "--machine=msx1", "-o", "t.cct")
    replayed = page_of("replay", "t.cct", "--rom", rom)
    assert facts(recorded)["Program"] == "passed"
    for name in ("timeline", "map-CPU", "map-ROM", "cycles", "windows"):
        assert ElementTree.tostring(part(recorded, name)) == ElementTree.tostring(
            part(replayed, name)
        )


def test_a_failure_that_is_no_mismatch():
    command = ["verify", write("t.rom", bytes(16 * KIB)), "--mapper=plain", "--seconds=0.01"]
    page = page_of(*command, status=1)
    assert text(part(page, "verdict")) == "FAILED"
    assert text(part(page, "failure")) == result_of(*command, status=1)["failure"]


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        (b"<script>alert(1)<\\script>&amp;]]>", "<script>alert(1)<\\script>&amp;]]>"),
        (b"a' onload='b\" x=\"%s%n<!--", "a' onload='b\" x=\"%s%n<!--"),
        ("グラディウス 🎮".encode(), "グラディウス 🎮"),
        (b"caf\xe9\x01\x1b\x85\xef\xbf\xbf", "café????"),
    ],
)
def test_names_stay_text(name, shown):
    name = os.fsdecode(name)
    rom = write(name + ".rom", numbered_image(128 * KIB)).name
    page = page_of(*replay_of("MR 4000 01\n", size=0, name=name), "--rom", rom, status=1)
    assert text(page.find("head/title")) == f"FAILED: {shown}"
    assert text(page.find("body/h1")) == f"FAILED {shown}"
    assert text(part(page, "mismatch")).startswith(f"{shown}:1: ")
    assert facts(page)["ROM"] == f"{shown}.rom"


def test_page_is_self_contained():
    page_of(*replay_of(BANKED + "MR 4000 06\n"), status=1)
    assert not re.search(r"<script|<link|src=|href=|url\(|@import", Path("r.html").read_text())


@pytest.mark.parametrize("target", ["t.trace", "./t.rom", "w.vcd"])
def test_report_replaces_no_other_file(target):
    command = replay_of(BANKED)
    assert "choose another name" in refusal(*command, "--wave=w.vcd", "--report", target)
    assert Path("t.trace").read_text() == BANKED
    assert Path("t.rom").read_bytes() == numbered_image(128 * KIB)


def test_bad_input_leaves_the_old_report():
    old = write("r.html", "old")
    refusal(*replay_of(BANKED + "MR nonsense\n"), "--report", old)
    assert old.read_text() == "old"
    assert sorted(os.listdir()) == ["r.html", "t.rom", "t.trace"]


def test_a_report_that_cannot_be_written_is_an_error():
    assert "missing/r.html" in refusal(*replay_of(BANKED), "--report", "missing/r.html")
