/* What the fuzz targets share. Beside the sanitizers, each checks what it can of the result. */
#ifndef FUZZ_RIG_H
#define FUZZ_RIG_H

#include <assert.h>
#include <stdio.h>

#include "base/input_file.h"

/* Its extension is the one that a board's description needs. Other readers go by content. */
#define FUZZ_FILE "input.board"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Starts FUZZ_FILE afresh, in the current folder. */
FILE *fuzz_create(void);

/* Writes FUZZ_FILE whole, and returns its name. */
const char *fuzz_file(const uint8_t *data, size_t size);

/* The input as a string, for the caller to free. */
char *fuzz_text(const uint8_t *data, size_t size);

/* A refusal must say why. */
void fuzz_check(bool accepted, const Error *error);

/* Reads a trace or a capture, whose header and cycles must be valid. */
void fuzz_read_trace(const char *path, const char *channels);

#endif
