/* How many of the MSX dumps in openMSX's database have a type that we support. */
#ifndef DETECT_COVERAGE_H
#define DETECT_COVERAGE_H

#include <stddef.h>

#include "detect/database.h"

enum { COVERAGE_MOST_TYPES = 256 };

typedef struct {
    char type[DATABASE_NAME_SIZE];
    size_t dumps;
} MissingType;

typedef struct {
    size_t dumps; /* for an MSX, and with a type */
    size_t supported;
    size_t untyped;
    size_t other_systems;
    MissingType missing[COVERAGE_MOST_TYPES]; /* most dumps first */
    size_t missing_count;
} Coverage;

bool coverage_count(Coverage *coverage, const char *database_path, Error *error);

#endif
