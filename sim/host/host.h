/* What the simulated computers have in common. */
#ifndef HOST_HOST_H
#define HOST_HOST_H

#include "trace/cycle.h"

/* Gets every bus cycle of the machine, in order, and returns the byte that the CPU sees on a
 * read. A read that the machine answers itself comes with `other` and its byte; any other read
 * comes with EXPECT_NOTHING. */
typedef uint8_t HostBus(void *context, const BusCycle *cycle);

/* What a self-checking program has told the host. */
typedef enum { PROGRAM_SILENT, PROGRAM_PASSED, PROGRAM_FAILED } ProgramVerdict;

#endif
