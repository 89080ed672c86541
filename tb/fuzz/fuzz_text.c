/* Text traces. The seeds steer it to that reader. */
#include "rig.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_read_trace(fuzz_file(data, size), NULL);
    return 0;
}
