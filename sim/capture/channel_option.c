#include "capture/channel_option.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/settings.h"

enum { MOST_DIGITS = 4 };

/* "D0-D15" is the stem "D" with 16 numbers. A single name is all stem, and has a count of 0. */
typedef struct {
    const char *stem;
    int stem_length, first, step, count;
} Range;

static int stem_length(const char *text, int length) {
    int stem = length;
    while (stem > 0 && length - stem < MOST_DIGITS && isdigit((unsigned char)text[stem - 1])) {
        stem--;
    }
    return stem;
}

static Range parse_range(const char *text) {
    for (int at = 1; text[at - 1] && text[at]; at++) {
        const int mark = text[at] == '-' ? 1 : strncmp(text + at, "..", 2) == 0 ? 2 : 0;
        const char *last = text + at + mark;
        const int stem = stem_length(text, at);
        const int last_stem = stem_length(last, (int)strlen(last));
        if (mark && stem < at && last[last_stem] &&
            (last_stem == 0 || (last_stem == stem && strncasecmp(text, last, stem) == 0))) {
            const int first = (int)strtol(text + stem, NULL, 10);
            const int span = (int)strtol(last + last_stem, NULL, 10) - first;
            return (Range){text, stem, first, span < 0 ? -1 : 1, abs(span) + 1};
        }
    }
    return (Range){text, (int)strlen(text), 0, 0, 0};
}

static void range_name(const Range *range, int index, char name[CHANNEL_NAME_SIZE]) {
    snprintf(name, CHANNEL_NAME_SIZE, range->count ? "%.*s%d" : "%.*s", range->stem_length,
             range->stem, range->first + index * range->step);
}

/* A bus's own name, such as "A", stands for all of its lines. */
static Range parse_signals(const char *text) {
    Range range = parse_range(text);
    const Range bus = {text, range.stem_length, 0, 1, 1};
    char first[CHANNEL_NAME_SIZE];
    bool marked;
    range_name(&bus, 0, first);
    const int signal = signal_named(first, &marked);
    if (!range.count && signal_named(text, &marked) == SIGNAL_NONE && signal != SIGNAL_NONE) {
        range = bus;
        range.count = signal == SIGNAL_A0 ? 16 : 8;
    }
    return range;
}

static bool choose(const Range *signals, const Range *channels, int index, ChannelChoices *choices,
                   Error *error) {
    char name[CHANNEL_NAME_SIZE];
    bool marked;
    range_name(signals, index, name);
    const int signal = signal_named(name, &marked);
    if (signal == SIGNAL_NONE) {
        error_set(error, "'%.40s' is not a signal; there are A0-A15, D0-D7", name);
        for (int known = SIGNAL_MREQ; known < SIGNAL_COUNT; known++) {
            error_append(error, ", %s", signal_label(known).text);
        }
        return false;
    }
    if (choices->name[signal][0]) {
        return FAIL(error, "%s is given twice", signal_label(signal).text);
    }
    range_name(channels, index, choices->name[signal]);
    return true;
}

static bool parse_item(char *item, ChannelChoices *choices, Error *error) {
    char *equals = strchr(item, '=');
    if (!equals || !*settings_trim(equals + 1)) {
        return FAIL(error, "expected SIGNAL=NAME, not '%.40s'", item);
    }
    *equals = '\0';
    const Range signals = parse_signals(settings_trim(item));
    Range channels = parse_range(settings_trim(equals + 1));
    if (!signals.count) {
        channels = (Range){channels.stem, (int)strlen(channels.stem), 0, 0, 0};
        return choose(&signals, &channels, 0, choices, error);
    }
    if (!channels.count) { /* a vector, whose bits have the signals' numbers */
        channels = (Range){channels.stem, channels.stem_length, signals.first, signals.step,
                           signals.count};
    }
    if (channels.count != signals.count) {
        return FAIL(error, "'%.40s' is %d signals, but '%.40s' is %d channels", signals.stem,
                    signals.count, channels.stem, channels.count);
    }
    for (int index = 0; index < signals.count; index++) {
        if (!choose(&signals, &channels, index, choices, error)) {
            return false;
        }
    }
    return true;
}

bool channel_option_parse(const char *text, ChannelChoices *choices, Error *error) {
    memset(choices, 0, sizeof *choices);
    while (*text) {
        char item[CHANNEL_NAME_SIZE];
        const size_t length = strcspn(text, ",");
        if (length >= sizeof item) {
            return FAIL(error, "--channel: a value may have %zu characters", sizeof item - 1);
        }
        snprintf(item, sizeof item, "%.*s", (int)length, text);
        if (*settings_trim(item) && !parse_item(item, choices, error)) {
            error_prefix(error, "--channel: ");
            return false;
        }
        text += length + (text[length] == ',');
    }
    return true;
}
