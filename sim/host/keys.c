#include "host/keys.h"

#include "base/names.h"
#include "base/units.h"

/* The international layout, bit 0 first. */
static const char *const matrix[KEY_ROWS][KEYS_PER_ROW] = {
    {"0", "1", "2", "3", "4", "5", "6", "7"},
    {"8", "9", "MINUS", "EQUALS", "BACKSLASH", "LEFT-BRACKET", "RIGHT-BRACKET", "SEMICOLON"},
    {"QUOTE", "BACKQUOTE", "COMMA", "PERIOD", "SLASH", "ACCENT", "A", "B"},
    {"C", "D", "E", "F", "G", "H", "I", "J"},
    {"K", "L", "M", "N", "O", "P", "Q", "R"},
    {"S", "T", "U", "V", "W", "X", "Y", "Z"},
    {"SHIFT", "CTRL", "GRAPH", "CAPS", "CODE", "F1", "F2", "F3"},
    {"F4", "F5", "ESC", "TAB", "STOP", "BACKSPACE", "SELECT", "RETURN"},
    {"SPACE", "HOME", "INSERT", "DELETE", "LEFT", "UP", "DOWN", "RIGHT"},
    {"PAD-STAR", "PAD-PLUS", "PAD-SLASH", "PAD-0", "PAD-1", "PAD-2", "PAD-3", "PAD-4"},
    {"PAD-5", "PAD-6", "PAD-7", "PAD-8", "PAD-9", "PAD-MINUS", "PAD-COMMA", "PAD-PERIOD"},
    {"JOY1-UP", "JOY1-DOWN", "JOY1-LEFT", "JOY1-RIGHT", "JOY1-A", "JOY1-B"},
    {"JOY2-UP", "JOY2-DOWN", "JOY2-LEFT", "JOY2-RIGHT", "JOY2-A", "JOY2-B"},
};

static const struct {
    const char *alias, *name;
} aliases[] = {
    {"ENTER", "RETURN"},       {"ESCAPE", "ESC"},           {"CONTROL", "CTRL"},
    {"BS", "BACKSPACE"},       {"INS", "INSERT"},           {"DEL", "DELETE"},
    {"KANA", "CODE"},          {"JOY-UP", "JOY1-UP"},       {"JOY-DOWN", "JOY1-DOWN"},
    {"JOY-LEFT", "JOY1-LEFT"}, {"JOY-RIGHT", "JOY1-RIGHT"}, {"JOY-A", "JOY1-A"},
    {"JOY-B", "JOY1-B"},       {"FIRE", "JOY1-A"},
};

bool key_find(const char *name, unsigned *key, Error *error) {
    NearestName search = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        nearest_offer(&search, aliases[i].alias);
        name = names_equal(name, aliases[i].alias) ? aliases[i].name : name;
    }
    for (*key = 0; *key < KEY_COUNT; ++*key) {
        const char *candidate = matrix[*key / KEYS_PER_ROW][*key % KEYS_PER_ROW];
        if (candidate && names_equal(name, candidate)) {
            return true;
        }
    }
    for (unsigned i = 0; i < KEY_COUNT; i++) {
        const char *candidate = matrix[i / KEYS_PER_ROW][i % KEYS_PER_ROW];
        /* Every one-letter name is one edit from any other, so those make no useful hint. */
        if (candidate && candidate[1] != '\0') {
            nearest_offer(&search, candidate);
        }
    }
    error_set(error, "unknown key '%.40s'", name);
    if (!nearest_suggest(&search, error)) {
        error_append(error, "; keys have names such as A, 1, F1, SPACE, RETURN, MINUS or JOY1-UP");
    }
    return false;
}
