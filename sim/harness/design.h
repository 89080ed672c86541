/* One mapper's RTL in a simulator, seen through the pin words of cartcore.h. */
#ifndef HARNESS_DESIGN_H
#define HARNESS_DESIGN_H

#include <stdint.h>

/* In an input word: the byte on the memory's data pins. */
#define DESIGN_MEMORY_BYTE(byte) ((uint64_t)(uint8_t)(byte) << 56)

/* In an output word, in the place of CARTCORE_BANK_WRITE: more clocks would change nothing. */
#define DESIGN_AT_REST (UINT64_C(1) << 15)

/* In the output word of a cartridge with sound, whose addresses leave these bits free. */
#define DESIGN_SOUND_BITS (UINT64_C(0x7F) << 57 | UINT64_C(0xF) << 28)

static inline int design_sound(uint64_t outputs) {
    const int bits = (int)((outputs >> 57) << 4 | (outputs >> 28 & 0xF));
    return bits < 1024 ? bits : bits - 2048;
}

typedef struct {
    void *(*create)(uint32_t options, uint32_t rom_mask);
    void (*destroy)(void *instance);
    uint64_t (*settle)(void *instance, uint64_t inputs); /* returns the outputs */
    uint64_t (*clock)(void *instance);                   /* one period; returns the outputs */
    uint64_t (*unknown)(const void *instance); /* the last outputs' X bits; NULL in two states */
} Design;

/* In the order of catalogue_mappers. */
extern const Design *const verilated_designs[];
extern const Design universal_design;

#endif
