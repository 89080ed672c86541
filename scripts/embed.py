"""Prints a C file that holds the named files, for sim/synth/embedded.h.

The command then synthesizes the very Verilog that it simulates, wherever it is installed.
"""

import json
import sys
from pathlib import Path


def main(paths: list[Path]) -> None:
    print('#include "synth/embedded.h"')
    print("const EmbeddedFile embedded_files[] = {")
    for path in sorted(paths):
        print(f"    {{{json.dumps(path.name)},")
        for line in path.read_text(encoding="ascii").splitlines(keepends=True):
            # Escaped question marks cannot form trigraphs, which casez patterns would.
            print("     " + json.dumps(line).replace("?", "\\?"))
        print("    },")
    print("    {0},\n};")


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]])
