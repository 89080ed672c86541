/* The text of --channel, a zero byte, and a capture to apply it to. */
#include <stdlib.h>
#include <string.h>

#include "rig.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *channels = fuzz_text(data, size);
    const size_t used = strlen(channels) + (strlen(channels) < size);
    fuzz_read_trace(fuzz_file(data + used, size - used), channels);
    free(channels);
    return 0;
}
