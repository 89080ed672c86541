#include "cli/second_cartridge.h"

#include <stdlib.h>

#include "base/pins.h"
#include "cli/loaded_cartridge.h"
#include "model/model.h"

static uint64_t pulse(Cartcore *cart, uint64_t pins) {
    const uint64_t outputs = cartcore_step(cart, pins);
    cartcore_step(cart, 0);
    return outputs;
}

static uint8_t read_slot(void *cart, uint16_t address) {
    const uint64_t outputs =
        pulse(cart, CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_RD | CARTCORE_ADDRESS(address));
    return outputs & CARTCORE_DRIVE ? CARTCORE_READ_DATA(outputs) : OPEN_BUS;
}

static void write_slot(void *cart, uint16_t address, uint8_t data) {
    pulse(cart, CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_WR | CARTCORE_ADDRESS(address) |
                    CARTCORE_DATA(data));
}

static void reset_slot(void *cart) {
    pulse(cart, CARTCORE_RESET);
}

bool second_cartridge_open(SlotDevice *device, const char *rom_path, Error *error) {
    *device = (SlotDevice){.read = read_slot, .write = write_slot, .reset = reset_slot};
    const Arguments as_plain = {.value[FLAG_MAPPER] = "plain"};
    LoadedCartridge loaded;
    if (loaded_cartridge_open(&loaded, &as_plain, rom_path, NULL, error)) {
        void *block = malloc(model_size(&loaded.cartridge));
        if (block) {
            device->context = model_init(block, &loaded.cartridge);
        } else {
            error_set(error, "out of memory");
        }
    }
    loaded_cartridge_free(&loaded);
    return device->context != NULL;
}
