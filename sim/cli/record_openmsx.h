#ifndef CLI_RECORD_OPENMSX_H
#define CLI_RECORD_OPENMSX_H

#include "cli/arguments.h"

/* `record --with openmsx`. `seconds` is the default and `most_seconds` the limit of --seconds. */
Status record_with_openmsx(const Arguments *arguments, double seconds, double most_seconds,
                           Error *error);

#endif
