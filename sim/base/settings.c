#include "base/settings.h"

#include <string.h>

#include "base/line_reader.h"
#include "base/units.h"

char *settings_trim(char *text) {
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t", text[length - 1])) {
        text[--length] = '\0';
    }
    return text;
}

bool settings_read_lines(const char *path, SettingsLine *take, void *context, Error *error) {
    LineReader *reader = line_reader_open(path, MIB, error);
    if (!reader) {
        return false;
    }
    char *line = NULL;
    LineStatus status = LINE_READ;
    while ((status = line_reader_next(reader, &line, error)) == LINE_READ) {
        line[strcspn(line, "#")] = '\0';
        line = settings_trim(line);
        if (*line && !take(context, line, error)) {
            line_reader_locate(reader, error);
            break;
        }
    }
    line_reader_close(reader);
    return status == LINE_END;
}
