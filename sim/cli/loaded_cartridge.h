/* The cartridge that a command line asks for. */
#ifndef CLI_LOADED_CARTRIDGE_H
#define CLI_LOADED_CARTRIDGE_H

#include "base/input_file.h"
#include "catalogue/cartridge.h"
#include "cli/arguments.h"
#include "detect/detect.h"
#include "trace/trace.h"

typedef struct {
    Cartridge cartridge;
    Bytes rom;
    TraceHeader identity;
    Detection detection; /* its type is "" if the mapper was named */
} LoadedCartridge;

/* `rom_path` may be NULL, for a blank chip. `recorded` may be NULL; otherwise it is a trace's
 * header, which supplies what the command line leaves out, and which the ROM must match.
 * A mapper that neither names is detected, and standard error is told how.
 * After a failure too, loaded_cartridge_free cleans up. */
bool loaded_cartridge_open(LoadedCartridge *loaded, const Arguments *arguments,
                           const char *rom_path, const TraceHeader *recorded, Error *error);
bool loaded_cartridge_open_quietly(LoadedCartridge *loaded, const Arguments *arguments,
                                   const char *rom_path, const TraceHeader *recorded, Error *error);
void loaded_cartridge_free(LoadedCartridge *loaded);

#endif
