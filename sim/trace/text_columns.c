/* A spreadsheet's columns, in the order that its labels give. */
#include <stdio.h>
#include <string.h>

#include "base/names.h"
#include "base/units.h"
#include "trace/text.h"

enum { CELL_SIZE = 64 };
enum { ROLE_EXTRA, ROLE_CYCLE, ROLE_ADDRESS, ROLE_VALUE, ROLE_NOTE };

/* Copies the start of the next cell, without the quotes and blanks around it. */
static void take_cell(const char **rest, char delimiter, char cell[CELL_SIZE]) {
    const char *start = *rest;
    const char *end = start;
    for (bool quoted = false; *end && (quoted || *end != delimiter); end++) {
        quoted ^= *end == '"';
    }
    *rest = *end ? end + 1 : NULL;
    while (start < end && text_is_separator(*start)) {
        start++;
    }
    while (end > start && text_is_separator(end[-1])) {
        end--;
    }
    snprintf(cell, CELL_SIZE, "%.*s", (int)(end - start), start);
}

static uint8_t role_of(const char *label) {
    static const struct {
        const char *name;
        uint8_t role;
    } labels[] = {{"cycle", ROLE_CYCLE},     {"kind", ROLE_CYCLE},   {"type", ROLE_CYCLE},
                  {"address", ROLE_ADDRESS}, {"addr", ROLE_ADDRESS}, {"data", ROLE_VALUE},
                  {"value", ROLE_VALUE},     {"", ROLE_EXTRA},       {"other", ROLE_EXTRA},
                  {"flags", ROLE_EXTRA},     {"slot", ROLE_EXTRA},   {"refresh", ROLE_EXTRA}};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        if (names_equal(label, labels[i].name)) {
            return labels[i].role;
        }
    }
    return ROLE_NOTE;
}

bool text_columns_learn(TextColumns *columns, const char *line) {
    TextColumns seen = {.delimiter = line[strcspn(line, ",;\t")]};
    int count[ROLE_NOTE + 1] = {0};
    for (size_t i = 0; line && i < TEXT_MOST_COLUMNS; i++) {
        char label[CELL_SIZE];
        take_cell(&line, seen.delimiter, label);
        seen.role[i] = role_of(label);
        count[seen.role[i]]++;
    }
    const bool complete =
        count[ROLE_CYCLE] == 1 && count[ROLE_ADDRESS] == 1 && count[ROLE_VALUE] == 1;
    if (complete) {
        *columns = seen;
    }
    return complete;
}

static bool is_extra(const char *cell) {
    return strcasecmp(cell, "other") == 0 || strncasecmp(cell, "refresh=", 8) == 0;
}

char *text_columns_arrange(TextColumns *columns, char *line) {
    if (!columns->delimiter || !strchr(line, columns->delimiter)) {
        return line;
    }
    char cells[ROLE_VALUE + 1][CELL_SIZE] = {""};
    const char *rest = line;
    for (size_t i = 0; rest; i++) {
        char cell[CELL_SIZE];
        take_cell(&rest, columns->delimiter, cell);
        const uint8_t role =
            i < TEXT_MOST_COLUMNS && !is_extra(cell) ? columns->role[i] : ROLE_EXTRA;
        if (role != ROLE_NOTE && cell[0]) {
            const size_t used = strlen(cells[role]);
            snprintf(cells[role] + used, CELL_SIZE - used, used ? " %s" : "%s", cell);
        }
        if (role != ROLE_NOTE && strchr(cell, '#')) {
            break;
        }
    }
    snprintf(columns->line, sizeof columns->line, "%s,%s,%s%s%s", cells[ROLE_CYCLE],
             cells[ROLE_ADDRESS], cells[ROLE_VALUE], cells[ROLE_EXTRA][0] ? "," : "",
             cells[ROLE_EXTRA]);
    return columns->line;
}
