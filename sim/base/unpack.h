/* The unpackers behind rom_file.h. */
#ifndef BASE_UNPACK_H
#define BASE_UNPACK_H

#include "base/input_file.h"

enum { UNPACK_CHUNK = 65536 };

/* Where unpacked bytes go. Without `data` they are only counted. */
typedef struct {
    uint8_t *data;
    size_t size;
    size_t limit;
} UnpackSink;

bool unpack_emit(UnpackSink *sink, const uint8_t *bytes, size_t size, Error *error);

typedef bool Unpacker(const Bytes *packed, UnpackSink *sink, Error *error);
Unpacker unpack_gzip;
Unpacker unpack_zip;

#endif
