/* A session's metadata, a zero byte and its samples, packed into a sound zip file. */
#include <string.h>
#include <zip.h>

#include "rig.h"

static void add(zip_t *archive, const char *name, const void *bytes, size_t size) {
    const zip_int64_t index =
        zip_file_add(archive, name, zip_source_buffer(archive, bytes, size, 0), 0);
    assert(index >= 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const size_t text = strnlen((const char *)data, size);
    const size_t first = text + (text < size);
    const size_t half = (size - first) / 2;
    remove(FUZZ_FILE);
    zip_t *archive = zip_open(FUZZ_FILE, ZIP_CREATE, NULL);
    assert(archive);
    add(archive, "version", "2", 1);
    add(archive, "metadata", data, text);
    add(archive, "logic-1-1", data + first, half);
    add(archive, "logic-1-2", data + first + half, size - first - half);
    const int closed = zip_close(archive);
    assert(closed == 0);
    fuzz_read_trace(FUZZ_FILE, NULL);
    return 0;
}
