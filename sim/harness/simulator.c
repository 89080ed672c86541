#include "harness/simulator.h"

#include "base/names.h"
#include "base/output_file.h"
#include "base/pins.h"
#include "harness/piped_design.h"
#include "synth/decompile.h"

const char *const simulator_names[SIMULATOR_COUNT] = {"verilator", "icarus", "bitstream"};

bool simulator_find(const char *name, Simulator *simulator, Error *error) {
    for (Simulator candidate = 0; candidate < SIMULATOR_COUNT; candidate++) {
        if (!name || names_equal(name, simulator_names[candidate])) {
            *simulator = candidate;
            return true;
        }
    }
    return FAIL(error, "--sim takes verilator, icarus or bitstream, not '%.40s'", name);
}

static void describe_rtl(const Cartridge *cartridge, FILE *commands) {
    const MapperInfo *mapper = cartridge->mapper;
    fprintf(commands, "+define+CARTCORE_MAPPER=cartcore_%s\n",
            cartridge->universal ? "universal" : mapper->module);
    if (mapper->bus == BUS_NES) {
        fprintf(commands, "+define+CARTCORE_WORDS=cartcore_nes_words\n");
    } else {
        fprintf(commands, "+define+CARTCORE_WORDS=cartcore_msx_words#(%u,%d)\n",
                cartridge->universal ? 0 : mapper->variant, mapper->ram_chip == CHIP_DRAM);
    }
    fprintf(commands, "+parameter+cartcore_pipe.OPTIONS=%u\n+parameter+cartcore_pipe.ROM_MASK=%u\n",
            cartridge_rtl_options(cartridge), cartridge_rtl_rom_mask(cartridge));
}

static void describe_bitstream(const Cartridge *cartridge, unsigned periods, FILE *commands) {
    const bool has_dram = cartridge->mapper->ram_chip == CHIP_DRAM;
    fprintf(commands, "+define+CARTCORE_WORDS=cartcore_bitstream_words#(%d,%d,%d)\n",
            cartridge->mapper->bus == BUS_NES, has_dram,
            has_dram && cartridge->option[OPTION_FITTING] == FITTING_CLASSIC);
    /* A DRAM's power-up has to happen where the chips can see it. */
    fprintf(commands,
            "+parameter+cartcore_pipe.PERIODS_PER_CLOCK=%u\n+parameter+cartcore_pipe.WARM_UP_"
            "CLOCKS=%d\n",
            periods, has_dram ? 0 : BOARD_WARM_UP_CLOCKS);
    fprintf(commands, "+define+NO_ICE40_DEFAULT_ASSIGNMENTS\n" DECOMPILED_FILE
                      "\n-v " DECOMPILED_CELLS_FILE "\n");
}

static bool compile(const Workspace *workspace, Simulator simulator, const Cartridge *cartridge,
                    Error *error) {
    unsigned periods = 1;
    if (simulator == SIMULATOR_BITSTREAM && !decompile(workspace, cartridge, &periods, error)) {
        return false;
    }
    OutputFile *file = output_open(workspace_path(workspace, "icarus.f").text, error);
    if (!file) {
        return false;
    }
    if (simulator == SIMULATOR_BITSTREAM) {
        describe_bitstream(cartridge, periods, output_stream(file));
    } else {
        describe_rtl(cartridge, output_stream(file));
    }
    const char *const command[] = {"iverilog", "-g2005",   "-y.", "-s",       "cartcore_pipe",
                                   "-o",       "pipe.vvp", "-c",  "icarus.f", "cartcore_pipe.v",
                                   NULL};
    return output_commit(file, error) && workspace_run(workspace, command, error);
}

bool simulator_start(Simulator simulator, const Cartridge *cartridge, Simulation *simulation,
                     Error *error) {
    if (simulator == SIMULATOR_VERILATOR) {
        const Design *design = cartridge->universal
                                   ? &universal_design
                                   : verilated_designs[cartridge->mapper - catalogue_mappers];
        *simulation = (Simulation){.design = design,
                                   .instance = design->create(cartridge_rtl_options(cartridge),
                                                              cartridge_rtl_rom_mask(cartridge))};
        return true;
    }
    *simulation = (Simulation){.design = &piped_design};
    if (simulator == SIMULATOR_BITSTREAM && cartridge->mapper->ram_chip == CHIP_DRAM) {
        simulation->unseen = PINS_MEMORY_SIDE;
    }
    simulation->makes_own_ticks = simulator == SIMULATOR_BITSTREAM;
    Workspace workspace;
    if (workspace_open(&workspace, error)) {
        if (compile(&workspace, simulator, cartridge, error)) {
            simulation->instance = piped_design_start(&workspace, "pipe.vvp", error);
        }
        workspace_close(&workspace);
    }
    return simulation->instance != NULL;
}
