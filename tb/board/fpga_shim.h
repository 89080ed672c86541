/* C++: fpga.h on top of the Verilated netlist. */
extern "C" {
#include "fpga.h"
}

static VerilatedContext context;
static Vfpga chip(&context);

PllSettings fpga_start(const FpgaInputs *inputs) {
    chip.eval();
    fpga_set_inputs(inputs);
    return {chip.pll_used != 0, chip.pll_divr,         chip.pll_divf,
            chip.pll_divq,      chip.pll_filter_range, chip.pll_enabled != 0};
}

void fpga_set_inputs(const FpgaInputs *inputs) {
#define COPY_IN(name) chip.name##_i = inputs->name;
    FPGA_INPUTS(COPY_IN)
    chip.take_inputs ^= 1;
    chip.eval();
}

void fpga_set_clock(bool level, bool pll_locked) {
    chip.clock = level;
    chip.pll_locked = pll_locked;
    chip.eval();
}

void fpga_get_outputs(FpgaOutputs *outputs) {
#define COPY_OUT(name) outputs->name = chip.name##_o;
    FPGA_OUTPUT_BUSES(COPY_OUT)
    FPGA_OUTPUT_WIRES(COPY_OUT)
}
