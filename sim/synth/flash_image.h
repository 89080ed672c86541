/* What goes into a board's flash chips. docs/boards.md gives the layout. */
#ifndef SYNTH_FLASH_IMAGE_H
#define SYNTH_FLASH_IMAGE_H

#include "base/input_file.h"
#include "synth/plan.h"

/* The whole SPI flash for a board that copies its ROM, otherwise the parallel chip. */
bool flash_image_make(const Plan *plan, const Bytes *bitstream, Bytes *image, Error *error);

#endif
