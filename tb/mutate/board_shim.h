// tb/board/fpga_shim.h for an FPGA with coverage counters, which go to the working folder.
extern "C" {
#include "fpga.h"
}

#define fpga_start start_without_counting
#include "fpga_shim.h"
#undef fpga_start

PllSettings fpga_start(const FpgaInputs *inputs) {
    const PllSettings pll = start_without_counting(inputs);
    write_counts(context, "first");
    atexit([] { write_counts(context, "later"); });
    return pll;
}
