/* What comes before the samples of a CSV file: sigrok's comments, titles and rows of labels. */
#ifndef CAPTURE_CSV_HEADER_H
#define CAPTURE_CSV_HEADER_H

#include "base/line_reader.h"
#include "capture/csv_row.h"

enum { CSV_NO_COLUMN = -1 };

/* Starts as zeros. */
typedef struct {
    char listed[LINE_LIMIT + 1]; /* the names in sigrok's "Channels" comment */
    char labels[LINE_LIMIT + 1]; /* the row that is likeliest to label the columns */
    size_t labels_score;
    double rate;
    bool whole_periods; /* libsigrok 0.5 rounds the period of its time column down */
    int time_column;
    double tick_seconds;
} CsvHeader;

/* Takes a line that is not a sample, both whole and as cells. */
void csv_header_take(CsvHeader *header, const char *line, const CsvRow *row);

/* Offers the columns as channels, and finds the time column and its unit. */
bool csv_header_finish(CsvHeader *header, const CsvRow *first_sample, Channels *channels,
                       Error *error);

#endif
