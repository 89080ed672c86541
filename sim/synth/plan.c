#include "synth/plan.h"

#include <math.h>

#include "base/units.h"

enum { CORE_MHZ = 50, PLL_DIVQ = 4 };

static void set(Plan *plan, const char *name, uint32_t value) {
    plan->parameters[plan->parameter_count++] = (Parameter){name, value};
}

/* The PLL's loop filter setting goes by its input frequency. */
static uint32_t pll_filter(double input_mhz) {
    static const double ends_mhz[] = {17, 26, 44, 66, 101};
    uint32_t filter = 1;
    for (size_t i = 0; i < COUNT_OF(ends_mhz); i++) {
        filter += input_mhz >= ends_mhz[i];
    }
    return filter;
}

static void plan_clock(Plan *plan) {
    const double input_mhz = plan->board->clock_mhz;
    if (input_mhz == 2 * CORE_MHZ) {
        set(plan, "HALVE", 1);
    } else if (input_mhz != CORE_MHZ) {
        set(plan, "USE_PLL", 1);
        set(plan, "PLL_DIVF", (uint32_t)lround((CORE_MHZ << PLL_DIVQ) / input_mhz) - 1);
        set(plan, "PLL_DIVQ", PLL_DIVQ);
        set(plan, "PLL_FILTER", pll_filter(input_mhz));
    }
}

static size_t reach(unsigned address_bits) {
    return address_bits ? (size_t)1 << (address_bits < 26 ? address_bits : 26) : 0;
}

/* Flash that a program writes to must be a real chip. Any other ROM is copied if it can be. */
static bool plan_memories(Plan *plan, Error *error) {
    Cartridge *cartridge = &plan->cartridge;
    const size_t parallel_size = reach(pcf_width(&plan->pcf, "mem_a"));
    const size_t sram_size = 2 * reach(pcf_width(&plan->pcf, "sram_a"));
    plan->copies_rom =
        sram_size > 0 && cartridge->rom_size > 0 && cartridge->mapper->rom_chip != CHIP_FLASH;
    const size_t capacity = plan->copies_rom ? sram_size : parallel_size;
    if (!cartridge->image && cartridge->rom_size > capacity && capacity > 0) {
        cartridge->rom_size = capacity;
    }
    if (cartridge->rom_size > capacity) {
        return FAIL(error, "the ROM needs %zuK, and %s holds %zuK", cartridge->rom_size / KIB,
                    plan->board->name, capacity / KIB);
    }
    return cartridge->ram_size <= parallel_size ||
           FAIL(error, "the RAM needs %zuK, and the memory bus of %s reaches %zuK",
                cartridge->ram_size / KIB, plan->board->name, parallel_size / KIB);
}

static void set_width(Plan *plan, const char *parameter, const char *port) {
    if (pcf_width(&plan->pcf, port) > 0) {
        set(plan, parameter, pcf_width(&plan->pcf, port));
    }
}

typedef enum { TOP_CARTRIDGE, TOP_NES, TOP_DRAM, TOP_CLASSIC } TopKind;

static const struct {
    const char *module;
    const char *wiring;
} tops[] = {[TOP_CARTRIDGE] = {"cartcore_cartridge_top", ""},
            [TOP_NES] = {"cartcore_nes_top", "nes"},
            [TOP_DRAM] = {"cartcore_dram_top", "dram"},
            [TOP_CLASSIC] = {"cartcore_classic_top", "classic"}};

static TopKind choose_top(const Cartridge *cartridge) {
    if (cartridge->mapper->ram_chip == CHIP_DRAM) {
        return cartridge->option[OPTION_FITTING] == FITTING_CLASSIC ? TOP_CLASSIC : TOP_DRAM;
    }
    return cartridge->mapper->bus == BUS_NES ? TOP_NES : TOP_CARTRIDGE;
}

bool plan_make(Plan *plan, const Cartridge *cartridge, const Board *board, Error *error) {
    const TopKind top = choose_top(cartridge);
    *plan = (Plan){.cartridge = *cartridge, .board = board, .top = tops[top].module};
    if (!board_load_pins(board, tops[top].wiring, &plan->pcf, error)) {
        return false;
    }
    if (top == TOP_CARTRIDGE || top == TOP_NES) {
        if (!plan_memories(plan, error)) {
            return false;
        }
        set(plan, "ROM_MASK", cartridge_rtl_rom_mask(&plan->cartridge));
    }
    if (top == TOP_CARTRIDGE) {
        set(plan, "VARIANT", cartridge->mapper->variant);
        set(plan, "COPY_ROM", plan->copies_rom);
        set_width(plan, "MEMORY_BITS", "mem_a");
        set_width(plan, "SRAM_BITS", "sram_a");
    }
    set(plan, "OPTIONS", cartridge_rtl_options(&plan->cartridge));
    plan_clock(plan);
    return true;
}
