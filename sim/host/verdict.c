#include "host/verdict.h"

#include <string.h>

#define PASS_WORDS "cartcore PASS"
#define FAIL_WORDS "cartcore FAIL"

enum { WORDS_LENGTH = sizeof PASS_WORDS - 1 };

static bool starts_with(const char *line, const char *words) {
    return strncmp(line, words, WORDS_LENGTH) == 0 &&
           (line[WORDS_LENGTH] == '\0' || line[WORDS_LENGTH] == ' ');
}

static void end_line(VerdictPort *port) {
    port->line[port->length] = '\0';
    port->length = 0;
    if (starts_with(port->line, PASS_WORDS)) {
        port->verdict = PROGRAM_PASSED;
    } else if (starts_with(port->line, FAIL_WORDS)) {
        port->verdict = PROGRAM_FAILED;
    }
}

void verdict_write(VerdictPort *port, uint8_t byte) {
    if (byte == '\n') {
        end_line(port);
    } else if (byte != '\r' && port->length < VERDICT_LINE_LIMIT) {
        port->line[port->length++] = (char)(byte >= ' ' && byte <= '~' ? byte : '?');
    }
}

const char *verdict_detail(const VerdictPort *port) {
    if (port->verdict == PROGRAM_SILENT) {
        return "";
    }
    const char *rest = port->line + WORDS_LENGTH;
    return rest + strspn(rest, " ");
}
