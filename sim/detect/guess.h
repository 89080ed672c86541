/* The mapper of an image that nothing names, judged by its code and by running it. */
#ifndef DETECT_GUESS_H
#define DETECT_GUESS_H

#include "base/input_file.h"

typedef struct {
    const char *type; /* a name that catalogue_find knows */
    bool clear;       /* it ran well, and well ahead of the next best */
} Guess;

/* For an image of 64K or more. Fails if nothing speaks for any mapper that could hold it. */
bool guess_mapper(const Bytes *rom, Guess *guess, Error *error);

#endif
