/* Key scripts. */
#include "host/key_script.h"
#include "host/keys.h"
#include "rig.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Error error = {""};
    KeyScript *script = key_script_load(fuzz_file(data, size), &error);
    fuzz_check(script != NULL, &error);
    for (unsigned row = 0; row < KEY_ROWS; row++) {
        key_script_held(script, row, (uint64_t)size << row);
    }
    key_script_free(script);
    return 0;
}
