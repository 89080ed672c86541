/* A function that can fail returns false or NULL, and leaves one sentence for the user here. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stdbool.h>

typedef struct {
    char text[1024];
} Error;

void error_set(Error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Puts context, such as "game.trace:12: ", before the text already there. */
void error_prefix(Error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

void error_append(Error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* `return FAIL(error, ...)`. A macro, so that static analysis sees the false. */
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)

#endif
