#include <zlib.h>

#include "base/unpack.h"

enum { GZIP_WRAPPER = 16 };

/* Tapes and some transfer programs pad a file with zeros. */
static bool only_padding_is_left(const z_stream *stream) {
    for (uInt i = 0; i < stream->avail_in; i++) {
        if (stream->next_in[i] != 0) {
            return false;
        }
    }
    return true;
}

static bool inflate_members(z_stream *stream, UnpackSink *sink, Error *error) {
    uint8_t chunk[UNPACK_CHUNK];
    for (;;) {
        stream->next_out = chunk;
        stream->avail_out = sizeof chunk;
        const int status = inflate(stream, Z_NO_FLUSH);
        if (status == Z_BUF_ERROR) {
            return FAIL(error, "the gzip file is truncated");
        }
        if (status != Z_OK && status != Z_STREAM_END) {
            return FAIL(error, "the gzip file is corrupt: %s",
                        stream->msg ? stream->msg : zError(status));
        }
        if (!unpack_emit(sink, chunk, sizeof chunk - stream->avail_out, error)) {
            return false;
        }
        if (status == Z_STREAM_END) {
            if (only_padding_is_left(stream)) {
                return true;
            }
            inflateReset(stream);
        }
    }
}

bool unpack_gzip(const Bytes *packed, UnpackSink *sink, Error *error) {
    z_stream stream = {.next_in = packed->data, .avail_in = (uInt)packed->size};
    if (inflateInit2(&stream, GZIP_WRAPPER + MAX_WBITS) != Z_OK) {
        return FAIL(error, "out of memory");
    }
    const bool ok = inflate_members(&stream, sink, error);
    inflateEnd(&stream);
    return ok;
}
