/* Short text files of one statement a line, with blank lines and `#` comments. */
#ifndef BASE_SETTINGS_H
#define BASE_SETTINGS_H

#include "base/error.h"

typedef bool SettingsLine(void *context, char *line, Error *error);

/* Hands over each statement, trimmed. Errors gain the file and the line. The limit is 1M. */
bool settings_read_lines(const char *path, SettingsLine *take, void *context, Error *error);

/* Cuts the blanks off both ends, in place. */
char *settings_trim(char *text);

#endif
