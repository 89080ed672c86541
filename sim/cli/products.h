/* The files that a build leaves in its folder, and how to get them into a board. */
#ifndef CLI_PRODUCTS_H
#define CLI_PRODUCTS_H

#include <jansson.h>

#include "cli/arguments.h"
#include "synth/flow.h"

typedef enum {
    PRODUCT_BITSTREAM,
    PRODUCT_FLASH,
    PRODUCT_SPI,
    PRODUCT_MAIN_ROM,
    PRODUCT_CHR_ROM,
    PRODUCT_REPORT,
    PRODUCT_COUNT
} Product;

Path product_path(const char *folder, Product product);

/* Makes the folder of --out, unless a product would replace an input. */
bool products_prepare(const Arguments *arguments, Error *error);

bool products_write(const char *folder, const Plan *plan, const Bytes *bitstream,
                    const json_t *report, Error *error);

/* Takes away a failed build's predecessor, whose files would pass for this one's. */
void products_remove(const char *folder);

/* Ends with the command that flashes the board. */
void products_print_steps(const char *folder, const Plan *plan, FILE *stream);

#endif
