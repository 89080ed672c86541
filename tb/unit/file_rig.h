/* Scratch files and pipes for the tests of readers and writers. */
#ifndef UNIT_FILE_RIG_H
#define UNIT_FILE_RIG_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/error.h"
#include "base/units.h"

/* A string literal as bytes and size, zeros included. */
#define LITERAL(text) (text), sizeof(text) - 1

/* Runs a test in an empty folder of its own. */
#define IN_SCRATCH(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)
int scratch_enter(void **state);
int scratch_leave(void **state);
int scratch_entries(void);

/* The path of a file in tb/samples. */
const char *sample_path(const char *name);

/* Both return a path to read the bytes from. A pipe lasts until the next, and holds 64K. */
const char *bytes_in_file(const char *path, const void *bytes, size_t size);
const char *bytes_in_pipe(const void *bytes, size_t size);

/* Adds a zero after the bytes, and returns their number. */
size_t file_contents(const char *path, void *bytes, size_t capacity);
void expect_error(const Error *error, const char *words);

#endif
