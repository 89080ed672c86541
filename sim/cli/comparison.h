/* What verify, record and replay share: a cartridge in the harness, and the report at the end. */
#ifndef CLI_COMPARISON_H
#define CLI_COMPARISON_H

#include <jansson.h>

#include "base/output_file.h"
#include "cli/loaded_cartridge.h"
#include "cli/report_file.h"
#include "cli/save_file.h"
#include "cli/wav_file.h"
#include "harness/harness.h"

#define COMPARISON_FLAGS                                                                           \
    (TAKES(MAPPER) | TAKES(OPTION) | TAKES(SAVE) | TAKES(SAVE_FLASH) | TAKES(WAVE) | TAKES(SIM) |  \
     TAKES(UNIVERSAL) | TAKES(EVERY_CLOCK) | TAKES(REPORT) | TAKES(WAV))

typedef struct {
    const Arguments *arguments;
    LoadedCartridge loaded;
    Harness *harness;
    Wave *wave;
    OutputFile *wave_file;
    WavFile *wav;
    ReportFile report;
    SaveFile save;
    SaveFile flash_save;
} Comparison;

/* The parameters are those of loaded_cartridge_open. After a failure too, close cleans up. */
bool comparison_open(Comparison *comparison, const Arguments *arguments, const char *rom_path,
                     const TraceHeader *recorded, Error *error);
void comparison_close(Comparison *comparison);

/* Ends the run and writes its files. */
bool comparison_finish(Comparison *comparison, Error *error);

/* Writes any --report, and prints the result. `failure` is a check that failed beside any mismatch,
 * or NULL. `extra` holds more JSON keys, or is NULL; it is freed. */
Status comparison_report(Comparison *comparison, const char *failure, json_t *extra, Error *error);

#endif
