#include "base/rom_file.h"

#include <stdlib.h>
#include <string.h>

#include "base/unpack.h"

typedef struct {
    const char *name;
    size_t offset;
    const char *magic;
    Unpacker *unpack; /* NULL for a format that is only named */
} Packing;

static const Packing packings[] = {
    {"gzip", 0, "\x1F\x8B\x08", unpack_gzip},
    {"zip", 0, "PK\x03\x04", unpack_zip},
    {"zip", 0, "PK\x05\x06", unpack_zip},
    {"7z", 0, "7z\xBC\xAF\x27\x1C", NULL},
    {"RAR", 0, "Rar!\x1A\x07", NULL},
    {"xz", 0, "\xFD\x37zXZ", NULL},
    {"bzip2", 4, "1AY&SY", NULL},
    {"tar", 257, "ustar", NULL},
};

static const Packing *packing_of(const Bytes *file) {
    for (const Packing *packing = packings; packing < packings + COUNT_OF(packings); packing++) {
        const size_t size = strlen(packing->magic);
        if (file->size >= packing->offset + size &&
            memcmp(file->data + packing->offset, packing->magic, size) == 0) {
            return packing;
        }
    }
    return NULL;
}

bool unpack_emit(UnpackSink *sink, const uint8_t *bytes, size_t size, Error *error) {
    if (size > sink->limit - sink->size) {
        return FAIL(error, "the unpacked ROM is larger than the limit of %zuK", sink->limit / KIB);
    }
    if (sink->data) {
        memcpy(sink->data + sink->size, bytes, size);
    }
    sink->size += size;
    return true;
}

/* A first pass only counts, because the sizes that an archive declares may be false. */
static bool unpack(const Packing *packing, const Bytes *file, size_t limit, Bytes *rom,
                   Error *error) {
    if (!packing->unpack) {
        return FAIL(error, "this is a %s archive; unpack it, or use zip or gzip", packing->name);
    }
    UnpackSink counted = {.limit = limit};
    if (!packing->unpack(file, &counted, error)) {
        return false;
    }
    if (counted.size == 0) {
        return FAIL(error, "the unpacked ROM is empty");
    }
    *rom = (Bytes){malloc(counted.size), counted.size};
    if (!rom->data) {
        return FAIL(error, "out of memory");
    }
    if (!packing->unpack(file, &(UnpackSink){.data = rom->data, .limit = rom->size}, error)) {
        return false;
    }
    const Packing *inner = packing_of(rom);
    return !inner || FAIL(error, "it holds a %s archive, not a ROM; unpack it first", inner->name);
}

bool rom_file_read(const char *path, size_t limit, Bytes *rom, Error *error) {
    if (!input_read_all(path, limit, rom, error)) {
        return false;
    }
    const Packing *packing = packing_of(rom);
    if (!packing) {
        return true;
    }
    const Bytes file = *rom;
    *rom = (Bytes){0};
    const bool ok = unpack(packing, &file, limit, rom, error);
    free(file.data);
    if (!ok) {
        error_prefix(error, "%s: ", path);
        free(rom->data);
        *rom = (Bytes){0};
    }
    return ok;
}
