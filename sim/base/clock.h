#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

#include <time.h>

/* Real time from an arbitrary start. */
static inline double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

#endif
