/* Binary traces with every checksum repaired, so that damaged records get past it. */
#include "rig.h"
#include "trace/binary.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Error error;
    FILE *stream = fuzz_create();
    size_t at = size < BINARY_PREAMBLE_SIZE ? size : BINARY_PREAMBLE_SIZE;
    fwrite(data, 1, at, stream);
    while (size - at >= RECORD_EMPTY_SIZE) {
        Record record = record_parse_head(data + at);
        const size_t room = size - at - RECORD_EMPTY_SIZE;
        record.size = record.size < room ? record.size : (uint32_t)room;
        record_write(stream, &record, data + at + RECORD_HEAD_SIZE, &error);
        at += RECORD_EMPTY_SIZE + record.size;
    }
    fclose(stream);
    fuzz_read_trace(FUZZ_FILE, NULL);
    return 0;
}
