#include "base/shell.h"

#include <string.h>

#define PLAIN "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./=,:+"

static void print_quoted(const char *text, FILE *stream) {
    if (*text && text[strspn(text, PLAIN)] == '\0') {
        fputs(text, stream);
        return;
    }
    fputc('\'', stream);
    for (; *text; text++) {
        if (*text == '\'') {
            fputs("'\\''", stream);
        } else {
            fputc(*text, stream);
        }
    }
    fputc('\'', stream);
}

void shell_print_word(const char *text, FILE *stream) {
    fputc(' ', stream);
    print_quoted(text, stream);
}

void shell_print_path(const char *path, FILE *stream) {
    fputs(*path == '-' ? " ./" : " ", stream);
    print_quoted(path, stream);
}
