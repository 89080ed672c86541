#include "host/key_press.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/units.h"

#define BLANKS " \t"
#define SEPARATORS BLANKS ",;\""
#define DIGITS "0123456789"
#define DEFAULT_HOLD "0.1"

enum { LATEST_SECOND = 86400 };

static char *without_comment_or_margins(char *line) {
    size_t length = strcspn(line, "#");
    while (length > 0 && strchr(BLANKS, line[length - 1])) {
        length--;
    }
    line[length] = '\0';
    return line + strspn(line, BLANKS);
}

static void close_up_pluses(char *line) {
    char *kept = line;
    for (const char *next = line; *next; next++) {
        const bool beside_plus =
            next[strspn(next, BLANKS)] == '+' || (kept > line && kept[-1] == '+');
        if (!beside_plus || !strchr(BLANKS, *next)) {
            *kept++ = *next;
        }
    }
    *kept = '\0';
}

/* Where something else separates the fields, a comma between digits is a decimal comma. */
static void replace_decimal_commas(char *line) {
    if (!strpbrk(line, BLANKS ";")) {
        return;
    }
    for (char *next = line + 1; *next; next++) {
        if (*next == ',' && isdigit((unsigned char)next[-1]) && isdigit((unsigned char)next[1])) {
            *next = '.';
        }
    }
}

static bool parse_seconds(const char *text, const char *what, uint64_t *t_states, Error *error) {
    char *end;
    const double seconds = strtod(text, &end);
    const bool plain_number = end > text && end == text + strspn(text, DIGITS ".");
    if (!plain_number || (*end && strcasecmp(end, "s") != 0)) {
        return FAIL(error, "the %s must be seconds, such as 3.5, not '%.40s'", what, text);
    }
    if (seconds > LATEST_SECOND) {
        return FAIL(error, "the %s is over the limit of %d seconds", what, LATEST_SECOND);
    }
    *t_states = (uint64_t)(seconds * MSX_CLOCK_HZ);
    return true;
}

static bool parse_keys(char *names, KeyPress *press, Error *error) {
    while (names) {
        const char *name = strsep(&names, "+");
        unsigned key;
        if (*name == '\0') {
            return FAIL(error, "a '+' needs a key name on each side");
        }
        if (!key_find(name, &key, error)) {
            return false;
        }
        press->rows[key / KEYS_PER_ROW] |= (uint8_t)(1U << key % KEYS_PER_ROW);
    }
    return true;
}

static bool parse_hold(const char *text, KeyPress *press, Error *error) {
    uint64_t hold;
    if (!parse_seconds(text, "hold time", &hold, error)) {
        if (isalpha((unsigned char)*text)) {
            error_append(error, "; join keys with '+' to press them together");
        }
        return false;
    }
    press->end = press->start + hold;
    return hold > 0 || FAIL(error, "the hold time must be more than 0");
}

bool key_press_parse(char *line, KeyPress *press, Error *error) {
    *press = (KeyPress){0};
    line = without_comment_or_margins(line);
    close_up_pluses(line);
    replace_decimal_commas(line);
    char *rest;
    const char *time = strtok_r(line, SEPARATORS, &rest);
    if (!time) {
        return true;
    }
    if (!parse_seconds(time, "time", &press->start, error)) {
        return false;
    }
    char *keys = strtok_r(NULL, SEPARATORS, &rest);
    if (!keys) {
        return FAIL(error, "a key must follow the time, as in '3.5 SPACE'");
    }
    const char *hold = strtok_r(NULL, SEPARATORS, &rest);
    if (!parse_keys(keys, press, error) || !parse_hold(hold ? hold : DEFAULT_HOLD, press, error)) {
        return false;
    }
    const char *extra = strtok_r(NULL, SEPARATORS, &rest);
    return !extra || FAIL(error, "unexpected '%.40s' after the hold time", extra);
}
