/* The cartridge in the MSX's other slot. The C model alone serves it, and nothing compares it. */
#ifndef CLI_SECOND_CARTRIDGE_H
#define CLI_SECOND_CARTRIDGE_H

#include "host/msx.h"

/* Its mapper is detected, with `database` unless that is NULL. The device's context is its only
 * allocation, and the caller frees it. */
bool second_cartridge_open(SlotDevice *device, const char *rom_path, const char *database,
                           Error *error);

#endif
