#include "synth/pcf.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/settings.h"

#define BLANKS " \t"

static bool copy_name(char *name, size_t size, const char *word, int (*fold)(int)) {
    size_t length = 0;
    for (; word[length] && length + 1 < size; length++) {
        if (!isalnum((unsigned char)word[length]) && !strchr("_[]", word[length])) {
            return false;
        }
        name[length] = (char)fold((unsigned char)word[length]);
    }
    name[length] = '\0';
    return word[length] == '\0';
}

static bool parse_pin(PcfPin *pin, char *line, Error *error) {
    const char *word = strtok_r(line, BLANKS, &line);
    if (strcasecmp(word, "set_io") != 0) {
        return FAIL(error, "expected set_io, not '%.40s'", word);
    }
    while ((word = strtok_r(NULL, BLANKS, &line)) && word[0] == '-') {
        if (strcasecmp(word, "-pullup") == 0 && (word = strtok_r(NULL, BLANKS, &line))) {
            pin->pull_up = strcasecmp(word, "yes") == 0 || strcmp(word, "1") == 0;
        } else if (word && strcasecmp(word, "-nowarn") != 0 &&
                   strcasecmp(word, "--warn-no-port") != 0) {
            return FAIL(error, "set_io has no option '%.40s'", word);
        }
    }
    const char *pin_name = strtok_r(NULL, BLANKS, &line);
    if (!word || !pin_name || strtok_r(NULL, BLANKS, &line) ||
        !copy_name(pin->port, sizeof pin->port, word, tolower) ||
        !copy_name(pin->pin, sizeof pin->pin, pin_name, toupper)) {
        return FAIL(error, "expected a port and a pin, as in 'set_io slot_a[0] C14'");
    }
    return true;
}

static bool add_line(void *context, char *line, Error *error) {
    Pcf *pcf = context;
    PcfPin pin = {0};
    if (!parse_pin(&pin, line, error)) {
        return false;
    }
    for (size_t i = 0; i < pcf->count; i++) {
        if (strcmp(pcf->pins[i].port, pin.port) == 0) {
            return FAIL(error, "%s already has a pin", pin.port);
        }
        if (strcmp(pcf->pins[i].pin, pin.pin) == 0) {
            return FAIL(error, "pin %s already carries %s", pin.pin, pcf->pins[i].port);
        }
    }
    if (pcf->count == PCF_MOST_PINS) {
        return FAIL(error, "more than %d pins", PCF_MOST_PINS);
    }
    pcf->pins[pcf->count++] = pin;
    return true;
}

bool pcf_load(Pcf *pcf, const char *path, Error *error) {
    pcf->count = 0;
    return settings_read_lines(path, add_line, pcf, error);
}

unsigned pcf_width(const Pcf *pcf, const char *port) {
    unsigned width = 0;
    for (size_t i = 0; i < pcf->count; i++) {
        const char *name = pcf->pins[i].port;
        width += strcspn(name, "[") == strlen(port) && strncmp(name, port, strlen(port)) == 0;
    }
    return width;
}

void pcf_write(const Pcf *pcf, FILE *stream) {
    for (size_t i = 0; i < pcf->count; i++) {
        const PcfPin *pin = &pcf->pins[i];
        fprintf(stream, "set_io -nowarn %s%s %s\n", pin->pull_up ? "-pullup yes " : "", pin->port,
                pin->pin);
    }
}
