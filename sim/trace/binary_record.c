#include <sha1.h>
#include <string.h>

#include "base/little_endian.h"
#include "trace/binary.h"

Record record_parse_head(const uint8_t head[RECORD_HEAD_SIZE]) {
    return (Record){head[0], little_endian_get(head + 1, 8),
                    (uint32_t)little_endian_get(head + 9, 4),
                    (uint32_t)little_endian_get(head + 13, 4)};
}

/* zstd's own checksum would cover neither the head nor the unused bits of a frame. */
static void seal(const Record *record, const uint8_t *payload, uint8_t head[RECORD_HEAD_SIZE],
                 uint8_t digest[SHA1_DIGEST_LENGTH]) {
    head[0] = record->type;
    little_endian_put(head + 1, record->before, 8);
    little_endian_put(head + 9, record->cycles, 4);
    little_endian_put(head + 13, record->size, 4);
    SHA1_CTX context;
    SHA1Init(&context);
    SHA1Update(&context, head, RECORD_HEAD_SIZE);
    SHA1Update(&context, payload, record->size);
    SHA1Final(digest, &context);
}

bool record_is_intact(const Record *record, const uint8_t *payload) {
    uint8_t head[RECORD_HEAD_SIZE];
    uint8_t digest[SHA1_DIGEST_LENGTH];
    seal(record, payload, head, digest);
    return memcmp(digest, payload + record->size, RECORD_CHECK_SIZE) == 0;
}

bool record_write(FILE *stream, const Record *record, const uint8_t *payload, Error *error) {
    uint8_t head[RECORD_HEAD_SIZE];
    uint8_t digest[SHA1_DIGEST_LENGTH];
    seal(record, payload, head, digest);
    return format_put(stream, head, sizeof head, error) &&
           format_put(stream, payload, record->size, error) &&
           format_put(stream, digest, RECORD_CHECK_SIZE, error);
}
