#include "cli/products.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/output_file.h"
#include "base/shell.h"
#include "cli/json_output.h"
#include "synth/flash_image.h"

static const char *const names[PRODUCT_COUNT] = {"bitstream.bin", "flash.bin", "spi.bin",
                                                 "prg.bin",       "chr.bin",   "report.json"};

Path product_path(const char *folder, Product product) {
    return path_join(folder, names[product]);
}

bool products_prepare(const Arguments *arguments, Error *error) {
    const char *folder = arguments->value[FLAG_OUT];
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        if (!arguments_allow_output(arguments, product_path(folder, product).text, error)) {
            return false;
        }
    }
    return path_make_folder(folder, error);
}

/* What the board's own SPI flash must hold. */
static Product spi_product(const Plan *plan) {
    return plan->copies_rom            ? PRODUCT_FLASH
           : plan->cartridge.universal ? PRODUCT_SPI
                                       : PRODUCT_BITSTREAM;
}

static bool make_images(const Plan *plan, Bytes *contents, Error *error) {
    const Product spi = spi_product(plan);
    return (spi == PRODUCT_FLASH || flash_image_parallel(plan, &contents[PRODUCT_FLASH], error)) &&
           (spi == PRODUCT_BITSTREAM ||
            flash_image_spi(plan, &contents[PRODUCT_BITSTREAM], &contents[spi], error));
}

bool products_write(const char *folder, const Plan *plan, const Bytes *bitstream,
                    const json_t *report, Error *error) {
    const Cartridge *cartridge = &plan->cartridge;
    char *text = json_dumps(report, JSON_STYLE);
    Bytes contents[PRODUCT_COUNT] = {
        [PRODUCT_BITSTREAM] = *bitstream,
        [PRODUCT_MAIN_ROM] = {(uint8_t *)cartridge->main_rom, cartridge->main_rom_size},
        [PRODUCT_CHR_ROM] = {(uint8_t *)cartridge->chr_rom, cartridge->chr_rom_size},
        [PRODUCT_REPORT] = {(uint8_t *)text, text ? strlen(text) : 0}};
    bool ok = text ? make_images(plan, contents, error) : FAIL(error, "out of memory");
    for (Product product = 0; ok && product < PRODUCT_COUNT; product++) {
        ok = !contents[product].data ||
             output_write_all(product_path(folder, product).text, contents[product].data,
                              contents[product].size, error);
    }
    free(contents[PRODUCT_FLASH].data);
    free(contents[PRODUCT_SPI].data);
    free(text);
    return ok;
}

void products_remove(const char *folder) {
    static const Product with_logic[] = {PRODUCT_BITSTREAM, PRODUCT_FLASH, PRODUCT_SPI,
                                         PRODUCT_REPORT};
    /* With no report beside them, files of these names are not ours. */
    const bool ours = access(product_path(folder, PRODUCT_REPORT).text, F_OK) == 0;
    for (size_t i = 0; ours && i < sizeof with_logic / sizeof *with_logic; i++) {
        unlink(product_path(folder, with_logic[i]).text);
    }
}

void products_print_steps(const char *folder, const Plan *plan, FILE *stream) {
    if (!plan->copies_rom && plan->cartridge.rom_size > 0) {
        fprintf(stream, "Write flash.bin to the parallel flash chip with a device programmer.\n");
    }
    if (plan->cartridge.main_rom) {
        fprintf(stream, "The main ROM takes prg.bin, and the CHR ROM chr.bin.\n");
    }
    fprintf(stream, "None of this has been tried on hardware. To flash the board:\n  %s",
            plan->board->programmer);
    shell_print_path(product_path(folder, spi_product(plan)).text, stream);
    fputc('\n', stream);
}
