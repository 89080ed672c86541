/* The file of --report. */
#ifndef CLI_REPORT_FILE_H
#define CLI_REPORT_FILE_H

#include <jansson.h>

#include "base/output_file.h"
#include "cli/loaded_cartridge.h"
#include "report/report.h"

/* Starts zeroed. */
typedef struct {
    OutputFile *file;
    Activity *activity;
    const Arguments *arguments;
    const LoadedCartridge *loaded;
} ReportFile;

/* After a failure too, close cleans up. */
bool report_file_open(ReportFile *report, const Arguments *arguments, const LoadedCartridge *loaded,
                      const Wave *wave, Error *error);
void report_file_close(ReportFile *report);

/* `failure` and `extra` are those of comparison_report. */
bool report_file_store(ReportFile *report, const Tally *tally, const char *source,
                       const char *failure, const json_t *extra, Error *error);

#endif
