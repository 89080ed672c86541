/* An unsigned 8-bit DAC, scaled to about the SCC's loudness. */
#ifndef MODEL_DAC_H
#define MODEL_DAC_H

#include "model/mapper.h"

static inline void dac_load(Mapper *mapper, uint8_t byte) {
    mapper->registers.dac = (int16_t)((byte - 128) * 4);
}

static inline int dac_sound(const Mapper *mapper) {
    return mapper->registers.dac;
}

#endif
