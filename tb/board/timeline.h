/* Simulated time, and the way out when a rule is broken. */
#ifndef BOARD_TIMELINE_H
#define BOARD_TIMELINE_H

#include <stdint.h>

typedef uint64_t Picoseconds;

#define NS ((Picoseconds)1000)
#define US (1000 * NS)
#define MS (1000 * US)

/* Prints what went wrong, and exits with status 1. */
_Noreturn void fault(Picoseconds now, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
