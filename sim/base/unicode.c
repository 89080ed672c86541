#include "base/unicode.h"

#include <stdbool.h>

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, LAST_CHARACTER = 0x10FFFF };

static bool is_surrogate(uint32_t unit) {
    return (unit & ~0x7FFU) == HIGH_SURROGATE;
}

static uint32_t utf16_unit(Encoding encoding, const uint8_t *bytes) {
    return encoding == ENCODING_UTF16_LE ? bytes[0] | bytes[1] << 8 : bytes[0] << 8 | bytes[1];
}

static bool is_ascii_text(uint8_t byte) {
    return (byte >= ' ' && byte <= '~') || (byte >= '\t' && byte <= '\r');
}

/* Without a BOM, UTF-16 shows in the zero bytes of its ASCII characters. */
Encoding unicode_detect(const uint8_t *start, size_t size) {
    size_t zeros[2] = {0, 0};
    if (size >= 2 && utf16_unit(ENCODING_UTF16_LE, start) == 0xFEFF) {
        return ENCODING_UTF16_LE;
    }
    if (size >= 2 && utf16_unit(ENCODING_UTF16_BE, start) == 0xFEFF) {
        return ENCODING_UTF16_BE;
    }
    for (size_t i = 0; i + 1 < size; i += 2) {
        zeros[0] += start[i] == 0 && is_ascii_text(start[i + 1]);
        zeros[1] += is_ascii_text(start[i]) && start[i + 1] == 0;
    }
    if (zeros[1] > size / 16 && zeros[1] > 2 * zeros[0]) {
        return ENCODING_UTF16_LE;
    }
    return zeros[0] > size / 16 && zeros[0] > 2 * zeros[1] ? ENCODING_UTF16_BE : ENCODING_UTF8;
}

static size_t decode_utf16(Encoding encoding, const uint8_t *bytes, size_t size,
                           uint32_t *character) {
    if (size < 2) {
        return 0;
    }
    const uint32_t first = utf16_unit(encoding, bytes);
    const uint32_t second = size >= 4 ? utf16_unit(encoding, bytes + 2) : 0;
    if ((first & ~0x3FFU) == HIGH_SURROGATE && (second & ~0x3FFU) == LOW_SURROGATE) {
        *character = 0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF));
        return 4;
    }
    *character = is_surrogate(first) ? UNICODE_REPLACEMENT : first;
    return 2;
}

static size_t utf8_size(uint32_t character) {
    return 1 + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
}

static size_t decode_utf8(const uint8_t *bytes, size_t size, uint32_t *character) {
    const size_t length = 1 + (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    *character = bytes[0];
    if (length == 1 || length > size || bytes[0] >= 0xF8) {
        return 1;
    }
    uint32_t value = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 1;
        }
        value = value << 6 | (bytes[i] & 0x3F);
    }
    if (utf8_size(value) != length || is_surrogate(value) || value > LAST_CHARACTER) {
        return 1;
    }
    *character = value;
    return length;
}

size_t unicode_decode(Encoding encoding, const uint8_t *bytes, size_t size, uint32_t *character) {
    if (size == 0) {
        return 0;
    }
    return encoding == ENCODING_UTF8 ? decode_utf8(bytes, size, character)
                                     : decode_utf16(encoding, bytes, size, character);
}

size_t unicode_encode(uint32_t character, char text[UNICODE_LONGEST]) {
    static const uint8_t lead_bits[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const size_t size = utf8_size(character);
    for (size_t i = size - 1; i > 0; i--) {
        text[i] = (char)(0x80 | (character & 0x3F));
        character >>= 6;
    }
    text[0] = (char)(lead_bits[size] | character);
    return size;
}
