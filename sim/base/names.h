/* Matching the names that users type, and suggesting one for a typo. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

/* Ignores letter case, and the separators '-', '_' and ' '. */
bool names_equal(const char *a, const char *b);

/* Copies a name from someone's file, cut to fit, with no control characters or outer spaces. */
void names_copy_printable(char *copy, size_t size, const char *name);

/* Start from `{.typed = word}`, offer every valid name, then suggest. */
typedef struct {
    const char *typed;
    const char *nearest;
    size_t distance;
} NearestName;

void nearest_offer(NearestName *search, const char *name);

/* Appends "; did you mean 'NAME'?" if an offered name is near enough, and says whether it did. */
bool nearest_suggest(const NearestName *search, Error *error);

#endif
