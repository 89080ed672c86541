#include "base/names.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 63 };

static const char *skip_separators(const char *text) {
    return text + strspn(text, "-_ ");
}

static int folded(char letter) {
    return tolower((unsigned char)letter);
}

bool names_equal(const char *a, const char *b) {
    for (;; a++, b++) {
        a = skip_separators(a);
        b = skip_separators(b);
        if (folded(*a) != folded(*b)) {
            return false;
        }
        if (*a == '\0') {
            return true;
        }
    }
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Edits from a to b, where swapping two neighbours counts as one. */
static size_t edit_distance(const char *a, const char *b) {
    const size_t rows = smaller(strlen(a), LONGEST_NAME);
    const size_t columns = smaller(strlen(b), LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const size_t replace = cost[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1]));
            cost[i][j] = smaller(replace, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
                folded(a[i - 2]) == folded(b[j - 1])) {
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

void nearest_offer(NearestName *search, const char *name) {
    const size_t distance = edit_distance(search->typed, name);
    if (!search->nearest || distance < search->distance) {
        search->nearest = name;
        search->distance = distance;
    }
}

bool nearest_suggest(const NearestName *search, Error *error) {
    if (!search->nearest || search->distance > (strlen(search->nearest) + 1) / 2) {
        return false;
    }
    error_append(error, "; did you mean '%s'?", search->nearest);
    return true;
}

void names_copy_printable(char *copy, size_t size, const char *name) {
    size_t used = 0;
    size_t end = 0;
    for (; *name && used + 1 < size; name++) {
        if ((unsigned char)*name > ' ' && *name != '\x7F') {
            copy[used++] = *name;
            end = used;
        } else if (used > 0) {
            copy[used++] = ' ';
        }
    }
    copy[end] = '\0';
}
