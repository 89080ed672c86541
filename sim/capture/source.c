#include "capture/source.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool source_sniff_line(InputBytes *rest, char *line, size_t size) {
    const bool any = rest->size > 0;
    size_t length = 0;
    while (rest->size > 0) {
        const uint8_t byte = *rest->bytes++;
        rest->size--;
        if (byte == '\n' || byte == '\r') {
            break;
        }
        if ((isprint(byte) || byte == '\t') && length + 1 < size) {
            line[length++] = (char)byte;
        }
    }
    line[length] = '\0';
    return any;
}

double source_parse_rate(const char *text) {
    char copy[40];
    snprintf(copy, sizeof copy, "%s", text);
    char *comma = strchr(copy, ',');
    if (comma) {
        *comma = '.';
    }
    char *unit;
    double rate = strtod(copy, &unit);
    const int prefix = tolower((unsigned char)unit[strspn(unit, " ")]);
    rate *= prefix == 'k' ? 1e3 : prefix == 'm' ? 1e6 : prefix == 'g' ? 1e9 : 1;
    return rate >= 1 && rate <= 1e12 ? rate : 0;
}
