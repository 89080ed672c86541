#include "timeline.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void fault(Picoseconds now, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%.6f ms after power-on: ", (double)now / MS);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(1);
}
