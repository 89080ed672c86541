// The benchmark's baseline: the Konami RTL as Verilator builds it by default, at four clocks for
// each half T-state, with no model and no comparison. Prints half T-states per second.
#include <chrono>
#include <cstdio>

#include "Vcartcore_msx.h"

int main() {
    const unsigned half_states = 12000000;
    Vcartcore_msx core;
    core.ready_i = core.reset_ni = core.iorq_ni = core.m1_ni = 1;
    core.rom_mask_i = 0xF;
    const auto start = std::chrono::steady_clock::now();
    for (unsigned step = 0; step < half_states; step++) {
        const unsigned cycle = step / 6, half = step % 6;
        const bool selects = half >= 1 && half <= 4, writes = cycle % 16 == 0;
        core.addr_i = 0x4000 + cycle * 0x123 % 0x8000;
        core.data_i = cycle / 16 % 256;
        core.sltsl_ni = core.mreq_ni = !selects;
        core.rd_ni = !(selects && !writes);
        core.wr_ni = !(selects && writes && half >= 3);
        for (int edge = 0; edge < 8; edge++) {
            core.clk_i = !core.clk_i;
            core.eval();
        }
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    std::printf("%.0f\n", half_states / taken.count());
}
