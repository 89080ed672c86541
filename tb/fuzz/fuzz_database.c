/* openMSX's software database. */
#include <string.h>

#include "detect/database.h"
#include "rig.h"

static void check_dump(void *context, const DatabaseDump *dump) {
    (void)context;
    assert(strlen(dump->sha1) == 40 && strspn(dump->sha1, "0123456789abcdef") == 40);
    assert(strlen(dump->title) < sizeof dump->title && strlen(dump->type) < sizeof dump->type);
    assert(strlen(dump->system) < sizeof dump->system);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Error error = {""};
    fuzz_check(database_walk(fuzz_file(data, size), check_dump, NULL, &error), &error);
    return 0;
}
