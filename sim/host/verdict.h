/* Picks a program's "cartcore PASS" or "cartcore FAIL" line out of what it writes to port 2Fh. */
#ifndef HOST_VERDICT_H
#define HOST_VERDICT_H

#include <stddef.h>

#include "host/host.h"

enum { VERDICT_LINE_LIMIT = 200 };

/* Starts as all zeros. */
typedef struct {
    ProgramVerdict verdict;
    size_t length;
    char line[VERDICT_LINE_LIMIT + 1];
} VerdictPort;

void verdict_write(VerdictPort *port, uint8_t byte);
const char *verdict_detail(const VerdictPort *port);

#endif
