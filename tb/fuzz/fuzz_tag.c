/* The tag that names a ROM's type. */
#include "detect/tag.h"
#include "rig.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *type = tag_type(&(Bytes){(uint8_t *)data, size});
    assert(!type || type[0]);
    return 0;
}
