#include "capture/vcd.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/units.h"

/* With VHDL's nine values. */
#define DIGITS "01xXzZuUwWlLhH-"

char *vcd_word(Vcd *vcd, Error *error) {
    for (;;) {
        char *word = strsep(&vcd->rest, " \t");
        if (word && *word) {
            return word;
        }
        const LineStatus status =
            word ? LINE_READ : line_reader_next(vcd->lines, &vcd->rest, error);
        if (status != LINE_READ) {
            vcd->failed = status == LINE_ERROR;
            return NULL;
        }
    }
}

/* A short value is widened with 0, unless it starts with x or z. */
static char digit_at(const char *value, size_t length, unsigned bit) {
    if (bit < length) {
        return value[length - 1 - bit];
    }
    return (char)(value[0] == '1' ? '0' : value[0]);
}

static bool is_low(char digit) {
    return digit == '0' || digit == 'l' || digit == 'L';
}

/* Whatever is not low counts as high: the data bus has pull-ups, and a strobe is then at rest. */
static void set_signal(Vcd *vcd, int signal, char digit) {
    const uint64_t pin = SIGNAL_BIT(signal);
    const bool known = is_low(digit) || strchr(pin & DATA_PINS ? "1hHzZ" : "1hH", digit);
    vcd->levels = is_low(digit) ? vcd->levels & ~pin : vcd->levels | pin;
    vcd->unknown = known ? vcd->unknown & ~pin : vcd->unknown | pin;
    vcd->line = line_reader_number(vcd->lines);
    vcd->changed = true;
}

static void set_variable(Vcd *vcd, const char *id, const char *value, size_t length) {
    for (int signal = 0; signal < SIGNAL_COUNT; signal++) {
        const VcdWire *wire = &vcd->wires[signal];
        if (wire->id[0] == id[0] && strcmp(wire->id, id) == 0) {
            set_signal(vcd, signal, digit_at(value, length, wire->bit));
        }
    }
    if (strcmp(vcd->cartridge_id, id) == 0) {
        vcd->cartridge_low = 0;
        for (unsigned bit = 0; bit < 8; bit++) {
            vcd->cartridge_low |= is_low(digit_at(value, length, bit)) ? PIN(D0) << bit : 0;
        }
        vcd->changed = true;
    }
}

static bool take_change(Vcd *vcd, const char *word, Error *error) {
    if (strchr(DIGITS, word[0]) && word[1]) {
        set_variable(vcd, word + 1, word, 1);
        return true;
    }
    const bool binary = word[0] == 'b' || word[0] == 'B';
    const size_t length = strlen(word + 1);
    if (binary ? length == 0 || strspn(word + 1, DIGITS) != length : !strchr("rRsS", word[0])) {
        return FAIL(error, "'%.32s' is not a time or a change of value", word);
    }
    memcpy(vcd->value, word + 1, length);
    const char *id = vcd_word(vcd, error);
    if (id && binary) {
        set_variable(vcd, id, vcd->value, length);
    }
    return id || (!vcd->failed && FAIL(error, "the file is truncated: a value has no variable"));
}

static bool take_time(Vcd *vcd, const char *word, Error *error) {
    char *rest;
    errno = 0;
    const uint64_t time = strtoull(word + 1, &rest, 10);
    if (word[1] < '0' || word[1] > '9' || errno || *rest) {
        return FAIL(error, "'%.32s' is not a time", word);
    }
    if (time < vcd->time) {
        return FAIL(error, "the time goes backwards, to %.32s", word);
    }
    vcd->time = time;
    return true;
}

static bool take_word(Vcd *vcd, const char *word, Error *error) {
    if (word[0] == '#') {
        return take_time(vcd, word, error);
    }
    if (word[0] != '$') {
        return take_change(vcd, word, error);
    }
    const bool wraps_changes = strncmp(word, "$dump", 5) == 0 || strcmp(word, "$end") == 0;
    return wraps_changes || vcd_skip_to_end(vcd, error);
}

static bool refuse(const Vcd *vcd, Error *error) {
    if (!vcd->failed) {
        line_reader_locate(vcd->lines, error);
    }
    return false;
}

static SampleStatus vcd_next(void *state, Sample *sample, Error *error) {
    Vcd *vcd = state;
    uint64_t time = vcd->time;
    for (const char *word; (!vcd->changed || vcd->time == time) && (word = vcd_word(vcd, error));) {
        time = vcd->time;
        if (!take_word(vcd, word, error)) {
            refuse(vcd, error);
            return SAMPLE_ERROR;
        }
    }
    if (vcd->failed || !vcd->changed) {
        return vcd->failed ? SAMPLE_ERROR : SAMPLE_END;
    }
    vcd->changed = false;
    const uint64_t unknown = (vcd->unknown & ADDRESS_PINS ? ADDRESS_UNKNOWN : 0) |
                             (vcd->unknown & DATA_PINS ? DATA_UNKNOWN : 0);
    *sample = (Sample){(double)time, (vcd->levels & ~vcd->cartridge_low) | unknown, vcd->line};
    return SAMPLE_READ;
}

static bool vcd_open(void *state, InputFile *input, Channels *channels, double *tick_seconds,
                     Error *error) {
    Vcd *vcd = state;
    vcd->levels = ALL_PINS;
    vcd->unknown = ALL_PINS;
    vcd->lines = line_reader_over(input, CAPTURE_SIZE_LIMIT, error);
    return vcd->lines && ((vcd_read_header(vcd, channels, tick_seconds, error) &&
                           channels_resolve(channels, error)) ||
                          refuse(vcd, error));
}

static void vcd_close(void *state) {
    Vcd *vcd = state;
    line_reader_close(vcd->lines);
}

bool vcd_recognises(InputBytes start) {
    static const char *const keywords[] = {"$date",  "$version", "$comment",
                                           "$scope", "$var",     "$timescale"};
    char line[32];
    for (int count = 0; count < 16 && source_sniff_line(&start, line, sizeof line); count++) {
        for (size_t i = 0; i < COUNT_OF(keywords); i++) {
            if (strncmp(line + strspn(line, " \t"), keywords[i], strlen(keywords[i])) == 0) {
                return true;
            }
        }
    }
    return false;
}

const Source vcd_source = {sizeof(Vcd), vcd_open, vcd_next, vcd_close};
