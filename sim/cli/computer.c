#include "cli/computer.h"

#include <stdlib.h>

#include "base/names.h"
#include "base/units.h"
#include "cli/second_cartridge.h"

bool computer_generation(const char *name, MsxGeneration *generation, Error *error) {
    if (name && !names_equal(name, "msx1") && !names_equal(name, "msx2")) {
        return FAIL(error, "--machine takes msx1 or msx2, not '%.40s'", name);
    }
    *generation = name && names_equal(name, "msx1") ? MSX_1 : MSX_2;
    return true;
}

void computer_explain_no_start(Bus bus, double seconds, Error *failure) {
    error_set(failure, "the ROM never ran in %.2f s. %s", seconds,
              bus == BUS_NES ? "The CPU fetched no opcode from it; check the reset vector at FFFC"
                             : "C-BIOS takes up to 4.4 s to start one, and needs an \"AB\" header "
                               "at 4000 or 8000; check --seconds and --mapper");
}

static bool open_msx(Computer *computer, const Arguments *arguments, const MapperInfo *mapper,
                     MsxConfig config, Error *error) {
    const char *keys_path = arguments->value[FLAG_KEYS];
    const char *second_rom = arguments->value[FLAG_SLOT2];
    if (mapper->largest_rom == 0 && arguments->operand) {
        if (second_rom) {
            return FAIL(error, "with %s the ROM goes into slot 2, so leave out --slot2",
                        mapper->name);
        }
        second_rom = arguments->operand;
    }
    if (!computer_generation(arguments->value[FLAG_MACHINE], &config.generation, error) ||
        (second_rom && !second_cartridge_open(&computer->second_cartridge, second_rom,
                                              arguments->value[FLAG_DATABASE], error))) {
        return false;
    }
    computer->keys = keys_path ? key_script_load(keys_path, error) : NULL;
    if (keys_path && !computer->keys) {
        return false;
    }
    config.bios_path = arguments->value[FLAG_BIOS];
    config.sub_rom_path = arguments->value[FLAG_SUB_ROM];
    config.keys = computer->keys;
    config.second_cartridge = second_rom ? &computer->second_cartridge : NULL;
    computer->msx = msx_create(&config, error);
    return computer->msx != NULL;
}

bool computer_open(Computer *computer, const Arguments *arguments, const Cartridge *cartridge,
                   HostBus *bus, void *bus_context, Error *error) {
    if (cartridge->mapper->bus == BUS_MSX) {
        const MsxConfig config = {.bus = bus,
                                  .bus_context = bus_context,
                                  .bus_is_main_ram = cartridge->mapper->is_main_ram};
        return open_msx(computer, arguments, cartridge->mapper, config, error);
    }
    if (!arguments_refuse_any(arguments, COMPUTER_FLAGS, "a NES", error)) {
        return false;
    }
    computer->nes = nes_create(bus, bus_context, error);
    return computer->nes != NULL;
}

void computer_close(Computer *computer) {
    msx_destroy(computer->msx);
    nes_destroy(computer->nes);
    key_script_free(computer->keys);
    free(computer->second_cartridge.context);
}

/* One cycle more, so that rounding cannot leave the clock just short of the time. */
void computer_run_until(Computer *computer, double seconds) {
    if (computer->msx) {
        msx_run_until(computer->msx, (uint64_t)(seconds * MSX_CLOCK_HZ) + 1);
    } else {
        nes_run_until(computer->nes, (uint64_t)(seconds * NES_CLOCK_HZ) + 1);
    }
}

void computer_reset(Computer *computer) {
    if (computer->msx) {
        msx_reset(computer->msx);
    } else {
        nes_reset(computer->nes);
    }
}

double computer_seconds(const Computer *computer) {
    return computer->msx ? (double)msx_t_states(computer->msx) / MSX_CLOCK_HZ
                         : (double)nes_cpu_cycles(computer->nes) / NES_CLOCK_HZ;
}

uint64_t computer_second_cartridge_fetches(const Computer *computer) {
    return computer->msx ? msx_second_cartridge_fetches(computer->msx) : 0;
}

ProgramVerdict computer_verdict(const Computer *computer) {
    return computer->msx ? msx_verdict(computer->msx) : nes_verdict(computer->nes);
}

const char *computer_verdict_detail(const Computer *computer) {
    return computer->msx ? msx_verdict_detail(computer->msx) : nes_verdict_detail(computer->nes);
}
