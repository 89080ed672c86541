/* A count of cycles and a block's codes, packed into a sound binary trace. */
#include "rig.h"
#include "trace/binary.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static uint8_t payload[PAYLOAD_LIMIT];
    static const uint8_t preamble[BINARY_PREAMBLE_SIZE] = BINARY_MAGIC "\1";
    static const uint8_t empty_header[3];
    if (size == 0 || size > BLOCK_LIMIT) {
        return 0;
    }
    Error error;
    const size_t packed = ZSTD_compress(payload, sizeof payload, data + 1, size - 1, 1);
    FILE *stream = fuzz_create();
    fwrite(preamble, 1, sizeof preamble, stream);
    record_write(stream, &(Record){RECORD_HEADER, 0, 0, sizeof empty_header}, empty_header, &error);
    record_write(stream, &(Record){RECORD_CYCLES, 0, data[0], (uint32_t)packed}, payload, &error);
    record_write(stream, &(Record){RECORD_END, data[0], 0, 0}, payload, &error);
    fclose(stream);
    fuzz_read_trace(FUZZ_FILE, NULL);
    return 0;
}
