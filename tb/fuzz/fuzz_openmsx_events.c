/* What openMSX sends while it records. */
#include "openmsx/events.h"
#include "rig.h"

static bool read_file(void *file, uint8_t *bytes, size_t count, Error *error) {
    return fread(bytes, 1, count, file) == count || FAIL(error, "the events ended");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    FILE *file = fmemopen((void *)data, size, "rb");
    assert(file);
    EventStream stream = {.read = read_file, .source = file};
    Error error = {""};
    TraceStatus status = events_start(&stream, "Konami", &error) ? TRACE_CYCLE : TRACE_ERROR;
    while (status == TRACE_CYCLE) {
        BusCycle cycle;
        status = events_read_cycle(&stream, &cycle, &error);
        assert(status != TRACE_CYCLE || cycle_is_valid(&cycle));
    }
    fuzz_check(status != TRACE_ERROR, &error);
    fclose(file);
    return 0;
}
