#include "model/windows.h"

enum { FIRST_WINDOW = 0x4000, NO_PAGE = 0 };

/* The start of the 16K that shows at 0000, 4000, 8000 and C000. */
static const uint16_t page_shown[][4] = {
    [MIRROR_NONE] = {NO_PAGE, 0x4000, 0x8000, NO_PAGE},
    [MIRROR_ADJACENT] = {0x4000, 0x4000, 0x8000, 0x8000},
    [MIRROR_OPPOSITE] = {0x8000, 0x4000, 0x8000, 0x4000},
};

bool windows_offset(const Mapper *mapper, uint16_t address, uint32_t window_size,
                    uint32_t *offset) {
    const uint16_t page = page_shown[mapper->cartridge.option[OPTION_MIRROR]][address / SIZE_16K];
    if (page == NO_PAGE) {
        return false;
    }
    const uint32_t position = page + address % SIZE_16K - FIRST_WINDOW;
    *offset = mapper->registers.bank[position / window_size] * window_size + position % window_size;
    return true;
}

Target windows_read_8k(const Mapper *mapper, uint16_t address) {
    uint32_t offset = 0;
    return windows_offset(mapper, address, SIZE_8K, &offset) ? rom_at(mapper, offset) : UNMAPPED;
}

Target windows_read_16k(const Mapper *mapper, uint16_t address) {
    uint32_t offset = 0;
    return windows_offset(mapper, address, SIZE_16K, &offset) ? rom_at(mapper, offset) : UNMAPPED;
}
