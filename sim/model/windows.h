/* The usual layout of a banked cartridge: equal windows across 4000-BFFF, which the `mirror`
 * option may repeat in the rest of the slot. */
#ifndef MODEL_WINDOWS_H
#define MODEL_WINDOWS_H

#include "model/mapper.h"

/* The offset that this address selects, before the ROM's size limits it. False where no window
 * shows. */
bool windows_offset(const Mapper *mapper, uint16_t address, uint32_t window_size, uint32_t *offset);

/* `read` hooks for four 8K windows and for two 16K windows. */
Target windows_read_8k(const Mapper *mapper, uint16_t address);
Target windows_read_16k(const Mapper *mapper, uint16_t address);

#endif
