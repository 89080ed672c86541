#include "base/markup.h"

#include <stdbool.h>
#include <string.h>

#include "base/unicode.h"

/* XML forbids most of these, and HTML takes 80 to 9F for other characters. */
static bool is_unwritable(uint32_t character) {
    return (character < ' ' && character != '\n' && character != '\t') ||
           (character > '~' && character < 0xA0) || character == 0xFFFE || character == 0xFFFF;
}

void markup_write_text(const char *text, size_t size, FILE *stream) {
    while (size > 0) {
        uint32_t character = 0;
        const size_t used = unicode_decode(ENCODING_UTF8, (const uint8_t *)text, size, &character);
        if (is_unwritable(character)) {
            fputc('?', stream);
        } else if (character > '~' || strchr("<>&\"'", (int)character)) {
            fprintf(stream, "&#%u;", character);
        } else {
            fputc((int)character, stream);
        }
        text += used;
        size -= used;
    }
}
