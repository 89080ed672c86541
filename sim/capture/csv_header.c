#include "capture/csv_header.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "base/units.h"

/* A spreadsheet moves the comment's first cell along with its column, so names may precede it. */
static void list_names(CsvHeader *header, const char *line, const char *channels) {
    const char *start = line + strspn(line, " \t,;\"");
    const char *end = channels;
    while (end > start && end[-1] == ' ') {
        end--;
    }
    end -= end > start && end[-1] == ';';
    snprintf(header->listed, sizeof header->listed, "%.*s%s", end > start ? (int)(end - start) : 0,
             start, strchr(channels, ':') + 1);
}

static bool take_comment(CsvHeader *header, const char *line) {
    const char *channels = strcasestr(line, "channels");
    const char *rate = strcasestr(line, "samplerate:");
    rate = rate ? rate : strcasestr(line, "sample rate:");
    header->whole_periods |= strstr(line, "libsigrok 0.5") != NULL;
    if (rate) {
        header->rate = source_parse_rate(strchr(rate, ':') + 1);
    }
    if (channels && !(strchr(channels, ':') && memchr(channels, '/', strcspn(channels, ":")))) {
        channels = NULL; /* sigrok's reads "Channels (34/34): CLK, ..." */
    }
    if (channels) {
        list_names(header, line, channels);
    }
    return channels || rate;
}

/* Labels have the most names of signals, and failing that the most cells. */
void csv_header_take(CsvHeader *header, const char *line, const CsvRow *row) {
    size_t score = 0;
    for (size_t i = 0; i < row->count; i++) {
        bool marked;
        score += signal_named(row->cell[i], &marked) != SIGNAL_NONE ? 16 : row->cell[i][0] != '\0';
    }
    const bool is_remark = line[0] == ';' && line[1] == ' ' && !strchr(line + 1, ';');
    if (!take_comment(header, line) && !is_remark && score > header->labels_score) {
        header->labels_score = score;
        snprintf(header->labels, sizeof header->labels, "%s", line);
    }
}

/* The seconds in a column's unit: 0 if it gives none, and negative if it is not a time. */
static double time_unit(const char *label) {
    static const char *const units[][2] = {
        {"s", "seconds"},      {"ms", "milliseconds"}, {"us", "microseconds"},
        {"ns", "nanoseconds"}, {"ps", "picoseconds"},
    };
    char word[32] = "";
    for (size_t length = 0; *label && length + 1 < sizeof word; label++) {
        if (isalpha((unsigned char)*label) || *label == '\xB5' || *label == '\xBC') { /* micro */
            word[length++] = (char)(*label & 0x80 ? 'u' : tolower((unsigned char)*label));
        }
    }
    const size_t time = strncmp(word, "timestamp", 9) == 0 ? 9
                        : strncmp(word, "time", 4) == 0    ? 4
                                                           : 0;
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if ((time && strcmp(word + time, units[i][0]) == 0) ||
            strcmp(word + time, units[i][1]) == 0) {
            return pow(1000, -(double)i);
        }
    }
    return time && !word[time] ? 0 : -1;
}

/* With no unit, sigrok counts in the largest that is no longer than a sample. */
static void set_time_unit(CsvHeader *header, double unit) {
    double per_second = 1;
    while (per_second < header->rate) {
        per_second *= 1000;
    }
    if (header->rate > 0 && header->whole_periods) {
        header->tick_seconds = 1 / (header->rate * floor(per_second / header->rate));
    } else {
        header->tick_seconds = unit > 0 ? unit : 1 / per_second;
    }
}

static bool find_time_column(CsvHeader *header, const CsvRow *labels, Error *error) {
    for (size_t i = 0; i < labels->count; i++) {
        const double unit = time_unit(labels->cell[i]);
        if (unit >= 0 && header->time_column != CSV_NO_COLUMN) {
            return FAIL(error, "there are two time columns; export all channels against one");
        }
        if (unit >= 0) {
            header->time_column = (int)i;
            set_time_unit(header, unit);
        } else if (i == 0 && strncasecmp(labels->cell[i], "sample", 6) == 0 && labels->count > 1 &&
                   time_unit(labels->cell[1]) < 0) {
            header->time_column = 0;
        }
    }
    return true;
}

static bool has_names(const CsvRow *labels) {
    for (size_t i = 0; i < labels->count; i++) {
        if (strcasecmp(labels->cell[i], "logic") == 0) {
            return false;
        }
    }
    return labels->count > 0;
}

/* sigrok's names, lined up with the columns: they start at the first level after any time. */
static bool place_listed_names(CsvHeader *header, const CsvRow *sample, CsvRow *names,
                               Error *error) {
    for (char *quote = header->listed; (quote = strchr(quote, '"'));) {
        *quote = ' ';
    }
    csv_split(header->listed, names);
    size_t first = 0;
    while (first < sample->count && !sample->cell[first][0]) {
        first++;
    }
    if (header->time_column == CSV_NO_COLUMN && first < sample->count &&
        (csv_level(sample->cell[first]) < 0 ||
         (names->count && sample->count - first == names->count + 1 && !header->labels[0]))) {
        header->time_column = (int)first;
        set_time_unit(header, 0);
    }
    first += header->time_column == (int)first;
    const size_t listed = names->count;
    if (listed > 0 &&
        (first + listed < csv_numeric_width(sample) || first + listed > sample->count)) {
        return FAIL(error, "the 'Channels' comment names %zu channels, but the row has %zu", listed,
                    sample->count - first);
    }
    names->count = sample->count;
    for (size_t i = sample->count; i-- > 0;) {
        names->cell[i] = i >= first && i - first < listed ? names->cell[i - first] : "";
    }
    return true;
}

bool csv_header_finish(CsvHeader *header, const CsvRow *first_sample, Channels *channels,
                       Error *error) {
    CsvRow names;
    csv_split(header->labels, &names);
    if (names.count * 2 < csv_numeric_width(first_sample)) { /* only a title */
        names.count = 0;
        header->labels[0] = '\0';
    }
    header->time_column = CSV_NO_COLUMN;
    header->tick_seconds = header->rate > 0 ? 1 / header->rate : 0;
    if (!find_time_column(header, &names, error)) {
        return false;
    }
    if (!has_names(&names)) {
        if (!place_listed_names(header, first_sample, &names, error)) {
            return false;
        }
    } else if (names.count < csv_numeric_width(first_sample)) {
        return FAIL(error, "the row has %zu cells, but there are %zu labels", first_sample->count,
                    names.count);
    }
    for (size_t i = 0; i < names.count; i++) {
        char number[24];
        snprintf(number, sizeof number, "%zu", i + 1);
        if ((int)i != header->time_column) {
            channels_offer(channels,
                           (Channel){names.cell[i][0] ? names.cell[i] : number, "", (unsigned)i});
        }
    }
    return channels_resolve(channels, error);
}
