#include "rig.h"

#include <string.h>

#include "trace/format.h"

/* A few bytes of a binary trace can hold millions of cycles, which would only slow the search. */
enum { MOST_CYCLES = 20000 };

FILE *fuzz_create(void) {
    remove(FUZZ_FILE); /* truncating it instead would wait for the disk */
    FILE *stream = fopen(FUZZ_FILE, "wb");
    assert(stream);
    return stream;
}

const char *fuzz_file(const uint8_t *data, size_t size) {
    FILE *stream = fuzz_create();
    const size_t written = fwrite(data, 1, size, stream);
    const int closed = fclose(stream);
    assert(written == size && closed == 0);
    return FUZZ_FILE;
}

char *fuzz_text(const uint8_t *data, size_t size) {
    char *text = strndup((const char *)data, size);
    assert(text);
    return text;
}

void fuzz_check(bool accepted, const Error *error) {
    assert(accepted || error->text[0]);
}

void fuzz_read_trace(const char *path, const char *channels) {
    Error error = {""};
    TraceReader *reader = trace_open_with(path, (TraceOptions){.channels = channels}, &error);
    TraceStatus status = reader ? TRACE_CYCLE : TRACE_ERROR;
    assert(!reader || format_check_header(trace_header(reader), &error));
    for (int count = 0; status == TRACE_CYCLE && count < MOST_CYCLES; count++) {
        BusCycle cycle;
        status = trace_read(reader, &cycle, &error);
        assert(status != TRACE_CYCLE || cycle_is_valid(&cycle));
    }
    fuzz_check(status != TRACE_ERROR, &error);
    trace_close(reader);
}

/* The default would fill half of the memory limit with freed blocks. */
const char *__asan_default_options(void) {
    return "quarantine_size_mb=32";
}
