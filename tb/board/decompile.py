"""Turns the bitstream in an SPI flash image into the Verilog module that fpga_shim.h expects.

IceStorm gives a netlist whose ports are the package's pins. This joins them to what the board has
there, splits each two-way pin into an input and an output, and brings the PLL out to clock.c.
"""

import re
import subprocess
from pathlib import Path

SLOT_STROBES = "sltsl mreq iorq rd wr m1 rfsh reset"
CONTROLS = """slot_d_dir slot_d_oe_n slot_wait slot_busdir_n slot_int_n mem_rom_ce_n mem_ram_ce_n
    mem_oe_n mem_we_n spi_sck spi_cs_n spi_mosi sram_cs_n sram_oe_n sram_we_n"""
TWO_WAY = {"slot_d": 8, "mem_d": 8, "sram_d": 16}
INPUTS = {"slot_a": 16, "spi_miso": 1} | {f"slot_{name}_n": 1 for name in SLOT_STROBES.split()}
OUTPUTS = {"sound": 1, "mem_a": 23, "sram_a": 18} | dict.fromkeys(CONTROLS.split(), 1)
PLL_SETTINGS = ("DIVR", "DIVF", "DIVQ", "FILTER_RANGE")


def netlist_of(image: Path, package: str, pins: list[str], folder: Path) -> str:
    (folder / "pads.pcf").write_text("".join(f"set_io pad_{pin} {pin}\n" for pin in pins))
    subprocess.run(["iceunpack", image, folder / "chip.asc"], check=True)
    command = ["icebox_vlog", "-s", "-d", package, "-p", "pads.pcf", "chip.asc"]
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def block_ram_model() -> str:
    """Yosys's own, without the default values of its ports, which are not Verilog-2005."""
    command = ["yosys", "-q", "-p", "write_file /dev/stdout +/ice40/cells_sim.v"]
    cells = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    model = cells[cells.index("module SB_RAM40_4K (") :].split("endmodule")[0]
    return re.sub(r"`ICE40_DEFAULT_ASSIGNMENT_\w+(\(.*?\))?", "", model) + "endmodule\n"


def replace_pll(body: str, oscillator: str) -> str:
    found = re.search(r"SB_PLL40_CORE #\(.*?\n\);", body, re.DOTALL)
    if not found:
        return f"{body}\nassign pll_used = 0;\nassign {oscillator} = clock;"
    pll = dict(re.findall(r"\.(\w+)\((.*)\)", found[0]))
    assert pll["FEEDBACK_PATH"] == '"SIMPLE"' and pll["PLLOUT_SELECT"] == '"GENCLK"'
    assert pll["REFERENCECLK"] == oscillator, "the PLL is not fed by the oscillator"
    lines = [f"assign pll_{name.lower()} = {pll[name]};" for name in PLL_SETTINGS]
    lines += [f"assign {net} = clock;" for name, net in pll.items() if name.startswith("PLLOUTG")]
    lines += [
        f"assign {pll['PLLOUTCORE']} = clock;",
        "assign pll_used = 1;",
        f"assign pll_enabled = {pll['RESETB']} && !{pll['BYPASS']};",
        f"reg lock = 0; always @(negedge clock) lock <= pll_locked; assign {pll['LOCK']} = lock;",
    ]
    return body.replace(found[0], "\n".join(lines))


def join_port(name: str, width: int, pads: dict[str, str], directions: dict[str, str]) -> list[str]:
    """The lines between one of our ports and its pads. A pad that nothing drives is pulled up."""
    lines = []
    enables = ["1'b0"]
    for bit in range(width):
        pad = pads.get(f"{name}[{bit}]" if width > 1 else name, "")
        direction = directions.get(pad)
        if name in INPUTS:
            assert direction in (None, "input"), f"the FPGA drives {name}, which is an input"
        elif direction == "inout":
            assert name in TWO_WAY, f"the FPGA lets {name} float"
            lines.append(f"assign {name}_o[{bit}] = {pad}_value || !{pad}_enable;")
            enables.append(f"{pad}_enable")
        elif direction == "output":
            lines.append(f"assign {name}_o[{bit}] = {pad};")
            enables.append("1'b1")
        else:
            lines.append(f"assign {name}_o[{bit}] = 1'b1;")
        if direction in ("input", "inout"):
            lines.append(f"assign {pad} = " + ("1'b1;" if name in OUTPUTS else f"{name}_q[{bit}];"))
    if name in TWO_WAY:
        lines.append(f"assign {name}_driven_o = {' || '.join(enables)};")
    return lines


def module_head() -> list[str]:
    ports = ["input clock, pll_locked, take_inputs", "output pll_used, pll_enabled"]
    ports += [f"output [6:0] pll_{name.lower()}" for name in PLL_SETTINGS]
    ports += [f"input [{width - 1}:0] {name}_i" for name, width in (INPUTS | TWO_WAY).items()]
    ports += [f"output [{width - 1}:0] {name}_o" for name, width in (OUTPUTS | TWO_WAY).items()]
    ports += [f"output {name}_driven_o" for name in TWO_WAY]
    # Verilator works out whatever hangs on a plain input at every clock edge, changed or not.
    return [f"module fpga ({', '.join(ports)});"] + [
        f"reg [{width - 1}:0] {name}_q = 0;\n"
        f"always @(posedge take_inputs or negedge take_inputs) {name}_q <= {name}_i;"
        for name, width in (INPUTS | TWO_WAY).items()
    ]


def decompile(image: Path, package: str, wiring: dict[str, str], folder: Path) -> None:
    """Writes fpga.v into the folder. `wiring` gives the pin of each of the board's signals."""
    netlist = netlist_of(image, package, list(wiring.values()), folder)
    head, body = netlist.removesuffix("\n").split(";", 1)
    directions = {pad: way for way, pad in re.findall(r"(input|output|inout) (\w+)", head)}
    pads = {signal: f"pad_{pin}" for signal, pin in wiring.items()}
    strays = directions.keys() - pads.values()
    assert not strays, f"the bitstream uses pins that the board does not connect: {strays}"

    declared = set(re.findall(r"\w+", " ".join(re.findall(r"^(?:wire|reg) .*", body, re.M))))
    lines = module_head() + [f"wire {pad};" for pad in directions if pad not in declared]
    body = re.sub(
        r"assign (\w+) = (\S+) \? (\S+) : 1'bz;", r"wire \1_enable = \2, \1_value = \3;", body
    )
    lines.append(replace_pll(body.replace("endmodule", ""), pads["oscillator"]))
    for name, width in (INPUTS | TWO_WAY | OUTPUTS).items():
        lines += join_port(name, width, pads, directions)
    cells = block_ram_model() if "SB_RAM40_4K" in body else ""
    (folder / "fpga.v").write_text("\n".join([*lines, "endmodule", cells]))
