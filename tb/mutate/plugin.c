#include "plugin.h"

#include <dlfcn.h>
#include <stdlib.h>

#include "base/pins.h"
#include "harness/simulator.h"
#include "rough_bus.h"

static struct {
    const Design *loaded;
    Design design; /* the same, but it tells the plugin of a run's end */
    void (*start)(void *instance, unsigned mutant);
    void (*end)(void *instance);
    SetClock set_clock;
    unsigned mutant;
    bool chosen, rough_bus;
} plugin;

void plugin_choose(unsigned mutant, bool rough_bus) {
    plugin.chosen = true;
    plugin.mutant = mutant;
    plugin.rough_bus = rough_bus;
}

static void destroy(void *instance) {
    plugin.end(instance);
    plugin.loaded->destroy(instance);
}

static bool load(Error *error) {
    const char *path = getenv("CARTCORE_PLUGIN");
    const char *mutant = getenv("CARTCORE_MUTANT");
    void *library = path ? dlopen(path, RTLD_NOW) : NULL;
    if (!library) {
        return FAIL(error, "CARTCORE_PLUGIN: %s", path ? dlerror() : "not set");
    }
    plugin.loaded = dlsym(library, "plugin_design");
    plugin.start = dlsym(library, "plugin_start");
    plugin.end = dlsym(library, "plugin_end");
    plugin.set_clock = dlsym(library, "plugin_set_clock");
    plugin.design = *plugin.loaded;
    plugin.design.destroy = destroy;
    if (mutant && !plugin.chosen) {
        plugin_choose((unsigned)strtoul(mutant, NULL, 10), false);
    }
    return true;
}

static void start_as_top_level(Simulation *simulation, const Cartridge *cartridge) {
    const bool has_dram = cartridge->mapper->ram_chip == CHIP_DRAM;
    simulation->unseen = has_dram ? PINS_MEMORY_SIDE : 0;
    for (int i = 0; !has_dram && i < BOARD_WARM_UP_CLOCKS; i++) {
        simulation->design->clock(simulation->instance);
    }
}

bool simulator_start(Simulator simulator, const Cartridge *cartridge, Simulation *simulation,
                     Error *error) {
    (void)simulator;
    if (!plugin.loaded && !load(error)) {
        return false;
    }
    *simulation = (Simulation){.design = &plugin.design,
                               .instance = plugin.design.create(cartridge_rtl_options(cartridge),
                                                                cartridge_rtl_rom_mask(cartridge))};
    plugin.start(simulation->instance, plugin.mutant);
    if (getenv("CARTCORE_TOP_LEVEL")) {
        start_as_top_level(simulation, cartridge);
    } else if (plugin.rough_bus) {
        rough_bus_insert(simulation, plugin.set_clock, cartridge);
    }
    return true;
}
