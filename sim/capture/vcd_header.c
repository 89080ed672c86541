#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "capture/vcd.h"

enum { MOST_WORDS = 8, WIDEST_BUS = 64, DEEPEST_SCOPE = 256 };

typedef struct {
    char word[MOST_WORDS][CHANNEL_NAME_SIZE];
    size_t count;
} Declaration;

typedef struct {
    char path[CHANNEL_NAME_SIZE];
    size_t lengths[DEEPEST_SCOPE]; /* of the path, outside each open scope */
    size_t depth;
} Scopes;

static bool read_declaration(Vcd *vcd, Declaration *declaration, Error *error) {
    memset(declaration, 0, sizeof *declaration);
    for (const char *word; (word = vcd_word(vcd, error));) {
        if (strcmp(word, "$end") == 0) {
            return true;
        }
        if (declaration->count < MOST_WORDS) {
            snprintf(declaration->word[declaration->count++], CHANNEL_NAME_SIZE, "%s", word);
        }
    }
    return !vcd->failed && FAIL(error, "the file is truncated: '$end' is missing");
}

bool vcd_skip_to_end(Vcd *vcd, Error *error) {
    Declaration ignored;
    return read_declaration(vcd, &ignored, error);
}

static double parse_timescale(const Declaration *declaration) {
    static const char *const units[] = {"s", "ms", "us", "ns", "ps", "fs"};
    char *unit;
    double seconds = (double)strtoul(declaration->word[0], &unit, 10);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strcasecmp(*unit ? unit : declaration->word[1], units[i]) == 0) {
            return seconds;
        }
        seconds /= 1000;
    }
    return 0;
}

static bool enter_scope(Scopes *scopes, const char *name, Error *error) {
    if (scopes->depth == DEEPEST_SCOPE) {
        return FAIL(error, "scopes nest deeper than the limit of %d", DEEPEST_SCOPE);
    }
    const size_t length = strlen(scopes->path);
    scopes->lengths[scopes->depth++] = length;
    if (length + strlen(name) + 1 < sizeof scopes->path) {
        memcpy(stpcpy(scopes->path + length, name), ".", 2);
    }
    return true;
}

static void offer_wire(Vcd *vcd, Channels *channels, Channel channel, const char *id) {
    const uint64_t signals = channels_offer(channels, channel);
    for (int signal = 0; signal < SIGNAL_COUNT; signal++) {
        if (signals & SIGNAL_BIT(signal)) {
            memcpy(vcd->wires[signal].id, id, VCD_ID_SIZE);
            vcd->wires[signal].bit = channel.place;
        }
    }
}

/* "addr [15:0]" becomes the channels addr[0] to addr[15]. */
static void offer_vector(Vcd *vcd, Channels *channels, const char *scope, char *name,
                         const char *id, int width) {
    long right = 0;
    long step = 1;
    char *bracket = strrchr(name, '[');
    const char *colon = bracket ? strchr(bracket, ':') : NULL;
    if (colon) {
        right = (int16_t)strtol(colon + 1, NULL, 10);
        step = strtol(bracket + 1, NULL, 10) < right ? -1 : 1;
        *bracket = '\0';
    }
    for (int bit = 0; bit < width; bit++) {
        char bit_name[CHANNEL_NAME_SIZE];
        snprintf(bit_name, sizeof bit_name, "%.200s[%ld]", name, right + bit * step);
        offer_wire(vcd, channels, (Channel){bit_name, scope, (unsigned)bit}, id);
    }
}

static bool take_variable(Vcd *vcd, Channels *channels, const char *scope, const Declaration *var,
                          Error *error) {
    const long width = strtol(var->word[1], NULL, 10);
    const char *id = var->word[2];
    if (var->count < 4 || strlen(id) >= VCD_ID_SIZE) {
        return FAIL(error, "$var needs a type, a width, a code of under %d characters and a name",
                    VCD_ID_SIZE);
    }
    char name[MOST_WORDS * CHANNEL_NAME_SIZE];
    char *end = name;
    for (size_t i = 3; i < var->count; i++) {
        end = stpcpy(end, var->word[i]);
    }
    if (width < 1 || width > WIDEST_BUS || strncmp(var->word[0], "real", 4) == 0) {
        return true;
    }
    if (strcmp(scope, "cartcore.rtl.") == 0 && strcmp(name, "data") == 0 &&
        !channels->choices.name[SIGNAL_D0][0]) {
        memcpy(vcd->cartridge_id, id, VCD_ID_SIZE);
    }
    if (width == 1) {
        offer_wire(vcd, channels, (Channel){name, scope, 0}, id);
    } else {
        offer_vector(vcd, channels, scope, name, id, (int)width);
    }
    return true;
}

bool vcd_read_header(Vcd *vcd, Channels *channels, double *tick_seconds, Error *error) {
    Scopes scopes = {0};
    for (const char *word; (word = vcd_word(vcd, error));) {
        char keyword[24];
        Declaration declaration;
        snprintf(keyword, sizeof keyword, "%s", word);
        if (keyword[0] != '$') {
            continue; /* sigrok-cli may print a line of its own first */
        }
        bool ok = read_declaration(vcd, &declaration, error);
        if (!ok || strcmp(keyword, "$enddefinitions") == 0) {
            return ok;
        }
        if (strcmp(keyword, "$timescale") == 0) {
            *tick_seconds = parse_timescale(&declaration);
        } else if (strcmp(keyword, "$scope") == 0) {
            ok = enter_scope(&scopes, declaration.word[1], error);
        } else if (strcmp(keyword, "$upscope") == 0 && scopes.depth > 0) {
            scopes.path[scopes.lengths[--scopes.depth]] = '\0';
        } else if (strcmp(keyword, "$var") == 0) {
            ok = take_variable(vcd, channels, scopes.path, &declaration, error);
        }
        if (!ok) {
            return false;
        }
    }
    return !vcd->failed && FAIL(error, "the file is truncated: '$enddefinitions' is missing");
}
