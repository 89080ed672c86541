#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/output_file.h"
#include "base/units.h"
#include "cli/commands.h"
#include "cli/json_output.h"
#include "cli/loaded_cartridge.h"
#include "synth/flash_image.h"
#include "synth/flow.h"

enum { BITSTREAM, FLASH, MAIN_ROM, CHR_ROM, REPORT, PRODUCT_COUNT };

typedef struct {
    const Arguments *arguments;
    LoadedCartridge loaded;
    TimingGoal goal;
    Board board;
    Plan plan;
    Path products[PRODUCT_COUNT];
    FlowResult result;
} Build;

static void announce(const char *stage) {
    fprintf(stderr, "%s...\n", stage);
}

static bool make_folder(const char *folder, Error *error) {
    Path path;
    for (size_t end = 1; end <= strlen(folder) && end < sizeof path.text; end++) {
        if (folder[end] == '/' || folder[end] == '\0') {
            snprintf(path.text, sizeof path.text, "%.*s", (int)end, folder);
            if (mkdir(path.text, 0777) != 0 && errno != EEXIST) {
                break;
            }
        }
    }
    snprintf(path.text, sizeof path.text, "%s/.", folder);
    return access(path.text, W_OK) == 0 ||
           FAIL(error, "%s: cannot write into this folder: %s", folder, strerror(errno));
}

static bool prepare_products(Build *build, Error *error) {
    static const char *const names[PRODUCT_COUNT] = {"bitstream.bin", "flash.bin", "prg.bin",
                                                     "chr.bin", "report.json"};
    const char *folder = build->arguments->value[FLAG_OUT];
    for (size_t i = 0; i < PRODUCT_COUNT; i++) {
        snprintf(build->products[i].text, sizeof(Path), "%s/%s", folder, names[i]);
        if (!arguments_allow_output(build->arguments, build->products[i].text, error)) {
            return false;
        }
    }
    return make_folder(folder, error);
}

static json_t *make_report(const Build *build) {
    const Timing *timing = &build->result.timing;
    json_t *report = json_of_cartridge(&build->plan.cartridge);
    json_object_set_new(report, "board", json_text(build->board.name));
    json_set_count(report, "rom_size", build->plan.cartridge.rom_size);
    json_object_update_new(report, json_pack("{s:i, s:f, s:f, s:b}", "logic_cells",
                                             timing->logic_cells, "fmax_mhz", timing->fmax_mhz,
                                             "pin_to_pin_ns", timing->pin_to_pin_ns, "timing_met",
                                             timing_meets(timing, &build->goal)));
    return report;
}

static bool write_products(const Build *build, Error *error) {
    const Cartridge *cartridge = &build->plan.cartridge;
    Bytes contents[PRODUCT_COUNT] = {
        [BITSTREAM] = build->result.bitstream,
        [MAIN_ROM] = {(uint8_t *)cartridge->main_rom, cartridge->main_rom_size},
        [CHR_ROM] = {(uint8_t *)cartridge->chr_rom, cartridge->chr_rom_size}};
    json_t *report = make_report(build);
    char *text = json_dumps(report, JSON_STYLE);
    json_decref(report);
    contents[REPORT] = (Bytes){(uint8_t *)text, text ? strlen(text) : 0};
    bool ok = flash_image_make(&build->plan, &contents[BITSTREAM], &contents[FLASH], error);
    for (size_t i = 0; ok && i < PRODUCT_COUNT; i++) {
        ok = !contents[i].data ||
             output_write_all(build->products[i].text, contents[i].data, contents[i].size, error);
    }
    free(contents[FLASH].data);
    free(text);
    return ok;
}

static Status conclude(const Build *build, Error *error) {
    const Timing *timing = &build->result.timing;
    const bool met = timing_meets(timing, &build->goal);
    if (met && !write_products(build, error)) {
        return STATUS_BAD_INPUT;
    }
    if (build->arguments->value[FLAG_JSON]) {
        json_print(make_report(build));
    } else {
        printf("%s on %s: %d logic cells, Fmax %.1f MHz, %.1f ns pin to pin\n",
               build->plan.cartridge.mapper->name, build->board.name, timing->logic_cells,
               timing->fmax_mhz, timing->pin_to_pin_ns);
    }
    if (!met) {
        /* An earlier build's files must not pass for this one's. */
        for (size_t i = 0; i < PRODUCT_COUNT; i++) {
            unlink(build->products[i].text);
        }
        fprintf(stderr, "cartcore: timing failed: the goal is %g MHz and %g ns. No bitstream.\n",
                build->goal.fmax_mhz, build->goal.pin_to_pin_ns);
    }
    return met ? STATUS_AGREED : STATUS_FAILED_CHECK;
}

static Status run(const Arguments *arguments, Error *error) {
    Workspace workspace;
    if (!workspace_open(&workspace, error)) {
        return STATUS_BAD_INPUT;
    }
    const char *board = arguments->value[FLAG_BOARD] ? arguments->value[FLAG_BOARD] : DEFAULT_BOARD;
    Build build = {.arguments = arguments, .goal = {.fmax_mhz = 75, .pin_to_pin_ns = 20}};
    Status status = STATUS_BAD_INPUT;
    if (arguments_number(arguments, FLAG_MIN_FMAX, 55, 1000, &build.goal.fmax_mhz, error) &&
        loaded_cartridge_open(&build.loaded, arguments, arguments->operand, NULL, error) &&
        board_load(&build.board, &workspace, board, error) &&
        plan_make(&build.plan, &build.loaded.cartridge, &build.board, error) &&
        prepare_products(&build, error) &&
        flow_run(&workspace, &build.plan, &build.goal, announce, &build.result, error)) {
        status = conclude(&build, error);
    }
    free(build.result.bitstream.data);
    loaded_cartridge_free(&build.loaded);
    workspace_close(&workspace);
    return status;
}

const Command build_command = {
    .name = "build",
    .operand = "[ROM]",
    .summary = "Synthesize a cartridge for an iCE40 board",
    .details = "Writes bitstream.bin, flash.bin and report.json. With no ROM, it builds for the\n"
               "largest one that fits.\n"
               "Example: cartcore build game.rom --mapper konami --out cart",
    .flags = TAKES(OUT) | TAKES(MAPPER) | TAKES(OPTION) | TAKES(BOARD) | TAKES(MIN_FMAX),
    .required = TAKES(OUT),
    .run = run,
};
