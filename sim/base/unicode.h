/* Characters in the encodings that editors and spreadsheets save. */
#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include <stddef.h>
#include <stdint.h>

typedef enum { ENCODING_UTF8, ENCODING_UTF16_LE, ENCODING_UTF16_BE } Encoding;

enum { UNICODE_LONGEST = 4, UNICODE_REPLACEMENT = 0xFFFD };

Encoding unicode_detect(const uint8_t *start, size_t size);

/* Decodes one character and returns its size: 0 if there is none, or only half a UTF-16 unit.
 * A byte that is not valid UTF-8 is taken as Latin-1. */
size_t unicode_decode(Encoding encoding, const uint8_t *bytes, size_t size, uint32_t *character);

/* Writes UTF-8 and returns its size. */
size_t unicode_encode(uint32_t character, char text[UNICODE_LONGEST]);

#endif
