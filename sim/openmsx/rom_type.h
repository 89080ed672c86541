/* Which of openMSX's ROM types a cartridge is. */
#ifndef OPENMSX_ROM_TYPE_H
#define OPENMSX_ROM_TYPE_H

#include "catalogue/cartridge.h"

typedef struct {
    unsigned major, minor;
} OpenmsxVersion;

/* The catalogue's name for it, or NULL if openMSX has no such mapper or cannot take its options. */
const char *openmsx_rom_type(const Cartridge *cartridge, Error *error);

/* Changes the options to what this version does. False if none had to change. */
bool openmsx_match_version(Cartridge *cartridge, OpenmsxVersion version);

#endif
