#include "synth/flash_image.h"

#include <stdlib.h>
#include <string.h>

enum { HEADER_START = 0x21000, HEADER_SIZE = 16, HEADER_VERSION = 1 };

static void write_header(const Cartridge *cartridge, uint8_t *destination) {
    const uint32_t mask = cartridge_rtl_rom_mask(cartridge);
    uint8_t header[HEADER_SIZE] = "CARTCOR";
    header[7] = HEADER_VERSION;
    header[8] = (uint8_t)cartridge_rtl_options(cartridge);
    header[9] = (uint8_t)mask;
    header[10] = (uint8_t)(mask >> 8);
    memcpy(destination, header, sizeof header);
}

bool flash_image_make(const Plan *plan, const Bytes *bitstream, Bytes *image, Error *error) {
    const Cartridge *cartridge = &plan->cartridge;
    const size_t rom_start = plan->copies_rom ? HEADER_START + HEADER_SIZE : 0;
    if (bitstream->size > HEADER_START) {
        return FAIL(error, "the bitstream has %zu bytes, and would overlap the header",
                    bitstream->size);
    }
    image->size = rom_start + cartridge->rom_size;
    if (image->size == 0) {
        return true;
    }
    image->data = malloc(image->size);
    if (!image->data) {
        return FAIL(error, "out of memory");
    }
    memset(image->data, 0xFF, image->size);
    if (plan->copies_rom) {
        memcpy(image->data, bitstream->data, bitstream->size);
        write_header(cartridge, image->data + HEADER_START);
    }
    if (cartridge->image_size) {
        memcpy(image->data + rom_start, cartridge->image, cartridge->image_size);
    }
    return true;
}
