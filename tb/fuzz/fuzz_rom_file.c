/* ROMs that are bare, gzipped or zipped. */
#include <stdlib.h>

#include "base/rom_file.h"
#include "rig.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Bytes rom = {0};
    Error error = {""};
    const bool read = rom_file_read(fuzz_file(data, size), MIB, &rom, &error);
    fuzz_check(read, &error);
    if (read) {
        assert(rom.size > 0 && rom.size <= MIB);
        free(rom.data);
    }
    return 0;
}
