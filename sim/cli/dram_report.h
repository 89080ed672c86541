/* What the DRAM chips made of a run. */
#ifndef CLI_DRAM_REPORT_H
#define CLI_DRAM_REPORT_H

#include <jansson.h>

#include "base/error.h"
#include "harness/dram_side.h"

/* False, with a sentence, if rows were lost or a timing was broken. */
bool dram_report_check(const DramOutcome *outcome, Error *failure);
void dram_report_print(const DramOutcome *outcome);
json_t *dram_report_json(const DramOutcome *outcome);

#endif
