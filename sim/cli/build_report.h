/* report.json: written by every build, and read back to reuse a universal bitstream. */
#ifndef CLI_BUILD_REPORT_H
#define CLI_BUILD_REPORT_H

#include <jansson.h>

#include "synth/flow.h"

json_t *build_report_make(const Plan *plan, const FlowResult *result);

/* Takes the bitstream and its figures from an earlier build, if they can serve this plan. */
bool build_report_reuse(const char *folder, const Plan *plan, FlowResult *result, Error *error);

#endif
