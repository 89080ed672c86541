/* Lines of a text file as people save it: UTF-8 or UTF-16, with or without a BOM, any line end. */
#ifndef BASE_LINE_READER_H
#define BASE_LINE_READER_H

#include <stdint.h>

#include "base/error.h"

typedef struct LineReader LineReader;

typedef enum { LINE_READ, LINE_END, LINE_ERROR } LineStatus;

/* Refuses a file of more than `size_limit` bytes. */
LineReader *line_reader_open(const char *path, uint64_t size_limit, Error *error);

/* *line is UTF-8 without its line end. The caller may change it, until the next call. */
LineStatus line_reader_next(LineReader *reader, char **line, Error *error);

/* Puts "PATH:LINE: " before the error's text. */
void line_reader_locate(const LineReader *reader, Error *error);
void line_reader_close(LineReader *reader);

#endif
