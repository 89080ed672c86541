#ifndef CLI_JSON_OUTPUT_H
#define CLI_JSON_OUTPUT_H

#include <jansson.h>
#include <stdint.h>

#include "catalogue/cartridge.h"

#define JSON_STYLE (JSON_INDENT(2) | JSON_REAL_PRECISION(9))

/* A string from any bytes, such as a file name that is not UTF-8. */
json_t *json_text(const char *text);

void json_set_count(json_t *object, const char *key, uint64_t count);

/* A new object with the keys "mapper" and "options". */
json_t *json_of_cartridge(const Cartridge *cartridge);

/* Prints the object on standard output, and frees it. */
void json_print(json_t *object);

#endif
