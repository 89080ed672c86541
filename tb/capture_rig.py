"""Captures of known bus cycles, drawn from the timing diagrams of the Z80's manual."""

import io
import random
import zipfile

T_NS = 1e9 / 3579545
ADDRESS = [f"A{bit}" for bit in range(16)]
DATA = [f"D{bit}" for bit in range(8)]
NEEDED = ["/MREQ", "/IORQ", "/RD", "/WR"]
OPTIONAL = ["/SLTSL", "/M1", "/RFSH", "/RESET", "CLK"]
NAMES = ADDRESS + DATA + NEEDED + OPTIONAL

# For each kind: its half T-states, and those in which each pin is low.
SHAPES = {
    "M1": (10, {"/M1": "012345", "/MREQ": "1234578", "/RD": "12345", "/RFSH": "6789"}),
    "MR": (6, {"/MREQ": "1234", "/RD": "1234"}),
    "MW": (6, {"/MREQ": "1234", "/WR": "34"}),
    "IR": (8, {"/IORQ": "23456", "/RD": "23456"}),
    "IW": (8, {"/IORQ": "23456", "/WR": "23456"}),
    "IA": (12, {"/M1": "01234567", "/IORQ": "567", "/MREQ": "9a", "/RFSH": "89ab"}),
    "RESET": (8, {"/RESET": "012345"}),
}
DATA_HALVES = {"M1": "345", "MR": "34", "MW": "12345", "IR": "456", "IW": "234567"}


def random_lines(seed, count=120):
    """Lines of a text trace, as cartcore writes them."""
    draw = random.Random(seed)
    lines = []
    for _ in range(count):
        kind = draw.choice(["M1", "M1", "M1", "MR", "MR", "MW", "MW", "IR", "IW", "IA"])
        address = draw.randrange(0x10000) & (0xFF7F if kind == "IR" else 0xFFFF)
        line = f"{kind} {address:04X}" + ("" if kind == "IA" else f" {draw.randrange(256):02X}")
        if kind == "IR" or (kind[0] == "M" and not 0x4000 <= address < 0xC000):
            line += " other"
        if kind in ("M1", "IA"):
            line += f" refresh={len(lines) + 1:02X}{draw.randrange(256):02X}"
        if lines and draw.random() < 0.2:
            lines.append(f"IDLE {draw.randrange(1, 12)}")
        lines.append(line)
    return lines


def half_states(lines):
    """The level of every pin in each half T-state, with some rest before and after."""
    address = 0
    for line in ["IDLE 2", *lines, "IDLE 2"]:
        kind, *fields = line.split()
        count, lows = (2 * int(fields[0]), {}) if kind == "IDLE" else SHAPES[kind]
        for half in range(count):
            low = {pin for pin, halves in lows.items() if f"{half:x}" in halves}
            if "/RFSH" in low:
                address = int(fields[-1].removeprefix("refresh="), 16)
            elif kind not in ("IDLE", "RESET"):
                address = int(fields[0], 16)
            if "/MREQ" in low and "/RFSH" not in low and "other" not in fields:
                low.add("/SLTSL")
            data = int(fields[1], 16) if f"{half:x}" in DATA_HALVES.get(kind, "") else 0xFF
            pins = {pin: int(pin not in low) for pin in NEEDED + OPTIONAL} | {"CLK": 1 - half % 2}
            yield pins | {pin: (address | data << 16) >> i & 1 for i, pin in enumerate(NAMES[:24])}


def sampled(lines, period_ns=50, names=NAMES, delays=None, start_ns=1):
    """Rows of levels. `delays` gives the nanoseconds by which pins follow the clock."""
    halves = list(half_states(lines))
    delays = delays or {}
    rows = []
    for index in range(int((len(halves) - 1) * T_NS / 2 / period_ns)):
        times = (start_ns + index * period_ns - delays.get(name, 0) for name in names)
        at = (min(max(int(time * 2 / T_NS), 0), len(halves) - 1) for time in times)
        rows.append([halves[half][name] for half, name in zip(at, names, strict=True)])
    return rows


def changes(rows):
    return [(i, row) for i, row in enumerate(rows) if i == 0 or row != rows[i - 1]]


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def session_members(rows, names=NAMES, rate="20 MHz", unit=5, chunk=None):
    """With no `chunk`, the old layout of one member."""
    samples = b"".join(
        sum(level << bit for bit, level in enumerate(row)).to_bytes(unit, "little") for row in rows
    )
    settings = {"capturefile": "logic-1", "total probes": len(names), "samplerate": rate}
    settings |= {f"probe{i + 1}": name for i, name in enumerate(names)} | {"unitsize": unit}
    equals = "=" if chunk else " = "
    metadata = "[global]\nsigrok version=0.5.2\n\n[device 1]\n"
    metadata += "".join(f"{key}{equals}{value}\n" for key, value in settings.items() if value)
    if not chunk:
        return {"version": "1", "metadata": metadata, "logic-1": samples}
    starts = enumerate(range(0, len(samples), chunk), 1)
    parts = {f"logic-1-{number}": samples[at : at + chunk] for number, at in starts}
    return {"version": "2", "metadata": metadata} | parts


def session(rows, **how):
    return zipped(session_members(rows, **how))


def saleae_csv(rows, names=NAMES, time_label="Time [s]", comma=","):
    table = [[time_label, *names]]
    table += [[f"{i * 50e-9 - 1e-5:.9f}", *map(str, row)] for i, row in changes(rows)]
    return "".join(comma.join(row) + "\n" for row in table)


def vector_vcd(rows):
    """As a simulator writes it: vectors with no leading zeros, z, and a decoy in an inner scope."""
    text = "$timescale\n 1ns\n$end\n$scope module tb $end\n$scope module cpu $end\n"
    text += "$var wire 1 decoy rd_n $end\n$var real 64 v volts $end\n$upscope $end\n"
    text += "$var wire 16 a addr [15:0] $end\n$var wire 8 d data[0:7] $end\n"
    for i, name in enumerate(NAMES[24:]):
        text += f"$var reg 1 #{i} {name[1:].lower() + '_n' if name[0] == '/' else name} $end\n"
    text += "$upscope $end\n$enddefinitions $end\n$dumpvars bx a bz d x#0 0decoy r1.5 v $end\n"
    for index, row in changes(rows):
        bits = "".join(map(str, row))
        data = "z" if bits[16:24] == "1" * 8 else bits[16:24]
        text += f"#{index * 50 + 50}\nb{int(bits[15::-1], 2):b} a\nb{data} d\n"
        text += "".join(f"{level}#{i}\n" for i, level in enumerate(row[24:]))
    return text
