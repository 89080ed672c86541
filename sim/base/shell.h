/* Commands that we print for people to paste into a shell. */
#ifndef BASE_SHELL_H
#define BASE_SHELL_H

#include <stdio.h>

/* Prints a space and the text as one word, quoted if it has to be. */
void shell_print_word(const char *text, FILE *stream);

/* The same for a file name, which must not read as a flag either. */
void shell_print_path(const char *path, FILE *stream);

#endif
