#ifndef BASE_UNITS_H
#define BASE_UNITS_H

#include <stddef.h>

#define KIB ((size_t)1024)
#define MIB (1024 * KIB)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum { MSX_CLOCK_HZ = 3579545 };

#endif
