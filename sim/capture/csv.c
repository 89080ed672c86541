/* CSV with a column for each channel, and a row for each sample or, with times, each change. */
#include <stdlib.h>
#include <string.h>

#include "capture/csv_header.h"

enum { MOST_HEADER_LINES = 1000 };

typedef struct {
    LineReader *lines;
    const Channels *channels;
    CsvHeader header;
    CsvRow row;
    bool row_is_waiting; /* the header ends at the first sample, so opening reads that far */
    size_t width;
    uint64_t count;
    Sample last;
    char cells[LINE_LIMIT + 1];
} Csv;

static bool is_comment(const char *line) {
    line += strspn(line, " \"");
    return line[0] == '#';
}

static bool refuse(const Csv *csv, Error *error) {
    line_reader_locate(csv->lines, error);
    return false;
}

static bool read_header(Csv *csv, Error *error) {
    char *line;
    LineStatus status = LINE_END;
    while (line_reader_number(csv->lines) < MOST_HEADER_LINES &&
           (status = line_reader_next(csv->lines, &line, error)) == LINE_READ) {
        memcpy(csv->cells, line, strlen(line) + 1);
        csv_split(csv->cells, &csv->row);
        if (!is_comment(line) && csv_is_sample(&csv->row)) {
            return true;
        }
        csv_header_take(&csv->header, line, &csv->row);
    }
    if (status == LINE_ERROR) {
        return false;
    }
    error_set(error, "no samples were found: a capture needs a column of 0 and 1 for each of "
                     "A0-A15, D0-D7, /MREQ, /IORQ, /RD and /WR");
    return refuse(csv, error);
}

static bool csv_open(void *state, InputFile *input, Channels *channels, double *tick_seconds,
                     Error *error) {
    Csv *csv = state;
    csv->channels = channels;
    csv->lines = line_reader_over(input, CAPTURE_SIZE_LIMIT, error);
    if (!csv->lines || !read_header(csv, error)) {
        return false;
    }
    csv->width = csv_numeric_width(&csv->row);
    csv->row_is_waiting = true;
    if (!csv_header_finish(&csv->header, &csv->row, channels, error)) {
        return refuse(csv, error);
    }
    *tick_seconds = csv->header.tick_seconds;
    return true;
}

/* Logic 2 can write 2024-01-31T12:00:00.000000050+00:00. */
static bool parse_time_of_day(const char *cell, double *seconds) {
    const char *at = strchr(cell, 'T');
    *seconds = 0;
    for (int part = 0; at && part < 3; part++) {
        char *rest;
        *seconds = *seconds * 60 + strtod(at + 1, &rest);
        at = rest > at + 1 && (part == 2 || *rest == ':') ? rest : NULL;
    }
    return at && *seconds >= 0 && *seconds < 1e6;
}

static const char *cell_at(const Csv *csv, size_t column) {
    return column < csv->row.count ? csv->row.cell[column] : "";
}

static bool take_time(const Csv *csv, Sample *sample, Error *error) {
    if (csv->header.time_column == CSV_NO_COLUMN) {
        sample->time = (double)csv->count;
        return true;
    }
    const char *cell = cell_at(csv, csv->header.time_column);
    if (!csv_number(cell, &sample->time) && !parse_time_of_day(cell, &sample->time)) {
        return FAIL(error, "the time '%.40s' is not a number", cell);
    }
    return csv->count == 0 || sample->time > csv->last.time ||
           (sample->time == csv->last.time && sample->levels == csv->last.levels) ||
           FAIL(error,
                "the time '%.40s' is not after the row before; a spreadsheet may have rounded, "
                "grouped or sorted the times",
                cell);
}

static bool take_row(Csv *csv, Sample *sample, Error *error) {
    if (csv->row.overflowed) {
        return FAIL(error, "the limit is %d columns", CAPTURE_CHANNEL_LIMIT);
    }
    *sample = (Sample){.levels = ALL_PINS, .line = line_reader_number(csv->lines)};
    for (int signal = 0; signal < SIGNAL_COUNT; signal++) {
        const char *cell = cell_at(csv, csv->channels->claims[signal].place);
        const int level = csv->channels->found & SIGNAL_BIT(signal) ? csv_level(cell) : 1;
        if (level < 0) {
            return FAIL(error, "%s is '%.20s', not 0 or 1%s", signal_label(signal).text, cell,
                        line_reader_terminated(csv->lines) ? "" : "; the file looks truncated");
        }
        sample->levels ^= (uint64_t)!level << signal;
    }
    if (csv_numeric_width(&csv->row) != csv->width) {
        return FAIL(error, "the row has %zu cells, and the first had %zu",
                    csv_numeric_width(&csv->row), csv->width);
    }
    if (!take_time(csv, sample, error)) {
        return false;
    }
    csv->last = *sample;
    csv->count++;
    return true;
}

/* An empty row, a footer, or the labels again. */
static bool is_remark(const CsvRow *row) {
    double number;
    return row->count == 0 || (!csv_number(row->cell[0], &number) && csv_count_levels(row) == 0);
}

static SampleStatus csv_next(void *state, Sample *sample, Error *error) {
    Csv *csv = state;
    while (!csv->row_is_waiting) {
        char *line;
        const LineStatus status = line_reader_next(csv->lines, &line, error);
        if (status != LINE_READ) {
            return status == LINE_END ? SAMPLE_END : SAMPLE_ERROR;
        }
        if (!is_comment(line)) {
            csv_split(line, &csv->row);
            csv->row_is_waiting = !is_remark(&csv->row);
        }
    }
    csv->row_is_waiting = false;
    return take_row(csv, sample, error) || refuse(csv, error) ? SAMPLE_READ : SAMPLE_ERROR;
}

static void csv_close(void *state) {
    Csv *csv = state;
    line_reader_close(csv->lines);
}

bool csv_recognises(InputBytes start) {
    char line[4096];
    CsvRow row;
    while (source_sniff_line(&start, line, sizeof line)) {
        line[strcspn(line, "#")] = '\0'; /* a text trace's comment may hold anything */
        if (strstr(line, "CSV generated by libsigrok") || strncmp(line, "Time [s],", 9) == 0 ||
            strncmp(line, "Time[s],", 8) == 0) {
            return true;
        }
        csv_split(line, &row);
        if (csv_is_sample(&row)) {
            return true;
        }
    }
    return false;
}

const Source csv_source = {sizeof(Csv), csv_open, csv_next, csv_close};
