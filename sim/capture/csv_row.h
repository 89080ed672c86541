/* One line of a CSV file as cells, however a spreadsheet has saved it. */
#ifndef CAPTURE_CSV_ROW_H
#define CAPTURE_CSV_ROW_H

#include "capture/source.h"

typedef struct {
    char *cell[CAPTURE_CHANNEL_LIMIT];
    size_t count; /* up to the last that is not empty */
    bool overflowed;
} CsvRow;

/* Cuts the line up in place, at the delimiter that it seems to use. Cells lose their quotes. */
void csv_split(char *line, CsvRow *row);

/* Takes a decimal comma too. */
bool csv_number(const char *cell, double *number);

/* 0 or 1, or -1 for anything else. */
int csv_level(const char *cell);
size_t csv_count_levels(const CsvRow *row);

/* The count of cells, less any notes to the right of the numbers. */
size_t csv_numeric_width(const CsvRow *row);

/* Whether it holds levels, rather than a title or labels. */
bool csv_is_sample(const CsvRow *row);

#endif
