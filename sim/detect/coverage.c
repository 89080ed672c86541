#include "detect/coverage.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/names.h"
#include "catalogue/catalogue.h"

static void count_missing(Coverage *coverage, const char *type) {
    size_t i = 0;
    while (i < coverage->missing_count && !names_equal(coverage->missing[i].type, type)) {
        i++;
    }
    if (i == coverage->missing_count && i < COVERAGE_MOST_TYPES) {
        snprintf(coverage->missing[coverage->missing_count++].type, DATABASE_NAME_SIZE, "%s", type);
    }
    if (i < coverage->missing_count) {
        coverage->missing[i].dumps++;
    }
}

static void count_dump(void *context, const DatabaseDump *dump) {
    Coverage *coverage = context;
    const char *implied = NULL;
    Error ignored;
    if (*dump->system && strncasecmp(dump->system, "MSX", 3) != 0) {
        coverage->other_systems++;
    } else if (!*dump->type) {
        coverage->untyped++;
    } else {
        coverage->dumps++;
        if (catalogue_find(dump->type, &implied, &ignored)) {
            coverage->supported++;
        } else {
            count_missing(coverage, dump->type);
        }
    }
}

static int most_dumps_first(const void *left, const void *right) {
    const MissingType *a = left;
    const MissingType *b = right;
    return a->dumps != b->dumps ? (a->dumps < b->dumps ? 1 : -1) : strcasecmp(a->type, b->type);
}

bool coverage_count(Coverage *coverage, const char *database_path, Error *error) {
    *coverage = (Coverage){0};
    if (!database_walk(database_path, count_dump, coverage, error)) {
        return false;
    }
    qsort(coverage->missing, coverage->missing_count, sizeof *coverage->missing, most_dumps_first);
    return coverage->dumps > 0 ||
           FAIL(error, "%s: there is no MSX dump with a type in it", database_path);
}
