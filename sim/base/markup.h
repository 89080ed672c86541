/* Users' text in XML and HTML. */
#ifndef BASE_MARKUP_H
#define BASE_MARKUP_H

#include <stddef.h>
#include <stdio.h>

/* Writes ASCII that is safe in an element and in a quoted attribute. A control character becomes
 * '?', and a byte that is not valid UTF-8 is taken as Latin-1. */
void markup_write_text(const char *text, size_t size, FILE *stream);

#endif
