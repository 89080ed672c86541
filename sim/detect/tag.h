/* The eight letters that a maker may put after the cartridge header to name the ROM's type. */
#ifndef DETECT_TAG_H
#define DETECT_TAG_H

#include "base/input_file.h"

/* The type under openMSX's name, whether we support it or not. NULL if there is no tag. */
const char *tag_type(const Bytes *rom);

#endif
