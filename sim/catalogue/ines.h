/* iNES and NES 2.0 files, laid out for Mapper I whatever mapper number they give. */
#ifndef CATALOGUE_INES_H
#define CATALOGUE_INES_H

#include "catalogue/cartridge.h"

/* Takes `image` as the whole file and leaves it as the ExROM. Fills in the main ROM and the CHR
 * ROM, and resolves mirroring=auto. With no file, both are blank and of their largest size. */
bool ines_unpack(Cartridge *cartridge, Error *error);

#endif
