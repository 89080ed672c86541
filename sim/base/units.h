#ifndef BASE_UNITS_H
#define BASE_UNITS_H

#include <stddef.h>
#include <stdint.h>

#define KIB ((size_t)1024)
#define MIB (1024 * KIB)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum { MSX_CLOCK_HZ = 3579545, NES_CLOCK_HZ = 1789773 };

/* Half T-states of an MSX in nanoseconds, to within 0.01%. */
static inline uint64_t half_states_ns(uint64_t count) {
    return count * 8940 / 64;
}

#endif
