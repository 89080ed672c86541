/* Files that appear whole or not at all, even if the process is interrupted or the disk fills. */
#ifndef BASE_OUTPUT_FILE_H
#define BASE_OUTPUT_FILE_H

#include <stdio.h>

#include "base/error.h"

typedef struct OutputFile OutputFile;

OutputFile *output_open(const char *path, Error *error);
FILE *output_stream(OutputFile *file);

/* Both free the file. output_discard accepts NULL. */
bool output_commit(OutputFile *file, Error *error);
void output_discard(OutputFile *file);

bool output_write_all(const char *path, const void *bytes, size_t size, Error *error);

/* Whether writing one path would replace the other, through links or another spelling too.
 * The files need not exist yet. */
bool paths_are_same_file(const char *a, const char *b);

#endif
