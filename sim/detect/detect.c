#include "detect/detect.h"

#include <sha1.h>
#include <string.h>

#include "base/units.h"
#include "catalogue/placement.h"
#include "detect/guess.h"
#include "detect/tag.h"

enum { PAGE = 0x4000, SLOT = 0x10000 };

const char *const detection_source_names[] = {"tag", "database", "header", "guess"};
const char *const confidence_names[] = {"certain", "likely", "unsure"};
static const char *const source_phrases[] = {"its tag", "the database", "its header", "a guess"};

typedef struct {
    char sha1[SHA1_DIGEST_STRING_LENGTH];
    DatabaseDump found;
} Search;

static void keep_match(void *context, const DatabaseDump *dump) {
    Search *search = context;
    if (!*search->found.type && strcmp(dump->sha1, search->sha1) == 0) {
        search->found = *dump;
    }
}

/* Only a database that the user named has to be readable. */
static bool look_up(Detection *detection, const Bytes *rom, const char *named, Error *error) {
    Search search = {0};
    SHA1Data(rom->data, rom->size, search.sha1);
    char installed[PATH_MAX];
    database_installed_path(installed);
    if (database_walk(named ? named : installed, keep_match, &search,
                      named ? error : &detection->note)) {
        detection->dump = search.found;
        return true;
    }
    error_prefix(&detection->note, "no database was asked (install openmsx-data, or pass "
                                   "--database): ");
    return !named;
}

static bool decide(Detection *detection, const char *type, DetectionSource source,
                   Confidence confidence, Error *error) {
    const char *implied = NULL;
    if (!catalogue_find(type, &implied, error)) {
        const char *title = detection->dump.title;
        return FAIL(error, "%s says that %s has the type %s, which cartcore does not support",
                    source_phrases[source], *title ? title : "this ROM", type);
    }
    snprintf(detection->type, sizeof detection->type, "%s", type);
    detection->source = source;
    detection->confidence = confidence;
    if (source != SOURCE_GUESS) {
        detection->note.text[0] = '\0';
    }
    return true;
}

/* Every mapper shows the start of a 64K image at 4000, so a header only further in is a plain
 * ROM's. */
static bool may_be_banked(const Bytes *rom) {
    return rom->size > SLOT || (rom->size == SLOT && placement_has_header(rom->data, SLOT, 0));
}

static bool has_any_header(const Bytes *rom) {
    return placement_has_header(rom->data, rom->size, 0) ||
           placement_has_header(rom->data, rom->size, PAGE) ||
           placement_has_header(rom->data, rom->size, 2 * (size_t)PAGE);
}

static bool ask_in_order(Detection *detection, const Bytes *rom, Error *error) {
    const char *tagged = tag_type(rom);
    if (tagged) {
        return decide(detection, tagged, SOURCE_TAG, CONFIDENCE_CERTAIN, error);
    }
    if (*detection->dump.type) {
        return decide(detection, detection->dump.type, SOURCE_DATABASE, CONFIDENCE_CERTAIN, error);
    }
    if (rom->size >= 4 && memcmp(rom->data, "NES\x1A", 4) == 0) {
        return decide(detection, "nes-mapper-i", SOURCE_HEADER, CONFIDENCE_LIKELY, error);
    }
    if (!may_be_banked(rom)) {
        return has_any_header(rom)
                   ? decide(detection, "plain", SOURCE_HEADER, CONFIDENCE_LIKELY, error)
                   : decide(detection, "plain", SOURCE_GUESS, CONFIDENCE_UNSURE, error);
    }
    Guess guess;
    if (!guess_mapper(rom, &guess, error)) {
        error_prefix(error, "cannot guess the mapper: ");
        return false;
    }
    return decide(detection, guess.type, SOURCE_GUESS,
                  guess.clear ? CONFIDENCE_LIKELY : CONFIDENCE_UNSURE, error);
}

bool detect(Detection *detection, const char *rom_path, const Bytes *rom, const char *database_path,
            Error *error) {
    *detection = (Detection){0};
    if (!look_up(detection, rom, database_path, error)) {
        return false;
    }
    if (!ask_in_order(detection, rom, error)) {
        error_prefix(error, "%s: ", rom_path);
        error_append(error,
                     "; --mapper overrides detection, and `cartcore list` names the mappers");
        return false;
    }
    return true;
}

void detection_print(const Detection *detection, const Cartridge *cartridge, FILE *stream) {
    char options[256];
    cartridge_options_text(cartridge, options, sizeof options);
    fprintf(stream, "%s%s%s, from %s (%s)", cartridge->mapper->name, *options ? " " : "", options,
            source_phrases[detection->source], confidence_names[detection->confidence]);
    const DatabaseDump *dump = &detection->dump;
    if (*dump->title) {
        fprintf(stream, ": %s%s%s", dump->title, *dump->system ? ", for " : "", dump->system);
    }
    fputc('\n', stream);
    if (*detection->note.text) {
        fprintf(stderr, "cartcore: %s\n", detection->note.text);
    }
}
