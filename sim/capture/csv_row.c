#include "capture/csv_row.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FEWEST_DELIMITERS = 3, FEWEST_LEVELS = 6 };

/* A comma may be a decimal mark, so it counts only where nothing stronger does. */
static char find_delimiter(const char *line) {
    for (const char *delimiter = "\t;|, "; *delimiter; delimiter++) {
        const char *at = line;
        int count = 0;
        while (count < FEWEST_DELIMITERS && (at = strchr(at, *delimiter))) {
            at++;
            count++;
        }
        if (count == FEWEST_DELIMITERS) {
            return *delimiter;
        }
    }
    return ',';
}

static bool is_wrapping(char letter) {
    return letter == ' ' || letter == '"' || letter == '\'' || letter == '=';
}

static char *unwrap(char *start, char *end) {
    while (start < end && is_wrapping(*start)) {
        start++;
    }
    while (end > start && is_wrapping(end[-1])) {
        end--;
    }
    *end = '\0';
    return start;
}

void csv_split(char *line, CsvRow *row) {
    const char delimiter = find_delimiter(line);
    const size_t length = strlen(line);
    /* A spreadsheet that missed the delimiter saves the whole row as one quoted cell. */
    line += line[0] == '"' && strchr(line + 1, '"') == line + length - 1;
    row->count = 0;
    row->overflowed = false;
    for (size_t index = 0; line; index++) {
        char *end = line += delimiter == ' ' ? strspn(line, " ") : 0;
        for (bool quoted = false; *end && (quoted || *end != delimiter); end++) {
            quoted ^= *end == '"';
        }
        char *next = *end ? end + 1 : NULL;
        char *cell = unwrap(line, end);
        if (index < CAPTURE_CHANNEL_LIMIT) {
            row->cell[index] = cell;
            row->count = *cell ? index + 1 : row->count;
        } else {
            row->overflowed |= *cell != '\0';
        }
        line = next;
    }
}

bool csv_number(const char *cell, double *number) {
    static const char minus_sign[] = "\u2212";
    const bool negative = strncmp(cell, minus_sign, strlen(minus_sign)) == 0;
    char text[64];
    cell += negative ? strlen(minus_sign) : 0;
    const size_t length = strspn(cell, "0123456789+-.,eE");
    if (length == 0 || length >= sizeof text || cell[length]) {
        return false;
    }
    memcpy(text, cell, length + 1);
    char *rest = strchr(text, ',');
    if (rest) {
        *rest = '.';
    }
    *number = strtod(text, &rest) * (negative ? -1 : 1);
    return !*rest && fabs(*number) < 1e30;
}

int csv_level(const char *cell) {
    double number;
    if ((cell[0] == '0' || cell[0] == '1') && !cell[1]) {
        return cell[0] - '0';
    }
    if (csv_number(cell, &number)) {
        return number == 0 ? 0 : number == 1 ? 1 : -1;
    }
    return strcasecmp(cell, "false") == 0 ? 0 : strcasecmp(cell, "true") == 0 ? 1 : -1;
}

size_t csv_count_levels(const CsvRow *row) {
    size_t levels = 0;
    for (size_t i = 0; i < row->count; i++) {
        levels += csv_level(row->cell[i]) >= 0;
    }
    return levels;
}

bool csv_is_sample(const CsvRow *row) {
    return csv_count_levels(row) >= FEWEST_LEVELS;
}

size_t csv_numeric_width(const CsvRow *row) {
    size_t width = row->count;
    double number;
    while (width > 0 && csv_level(row->cell[width - 1]) < 0 &&
           !csv_number(row->cell[width - 1], &number)) {
        width--;
    }
    return width;
}
