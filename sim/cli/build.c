#include <stdlib.h>

#include "cli/build_report.h"
#include "cli/commands.h"
#include "cli/json_output.h"
#include "cli/loaded_cartridge.h"
#include "cli/products.h"

typedef struct {
    const Arguments *arguments;
    Workspace workspace;
    LoadedCartridge loaded;
    TimingGoal goal;
    Board board;
    Plan plan;
    FlowResult result;
} Build;

static void announce(const char *stage) {
    fprintf(stderr, "%s...\n", stage);
}

static void suggest_boards(const Build *build, Error *error) {
    Board board;
    Plan plan;
    Error ignored;
    const char *lead = "; it fits with --board ";
    for (size_t i = 0; board_name_at(i, board.name, sizeof board.name); i++) {
        const Board named = board;
        if (board_load(&board, &build->workspace, named.name, &ignored) &&
            plan_make(&plan, &build->loaded.cartridge, &board, &ignored)) {
            error_append(error, "%s%s", lead, board.name);
            lead = " or ";
        }
    }
}

static bool make_plan(Build *build, Error *error) {
    const Arguments *arguments = build->arguments;
    const char *board = arguments->value[FLAG_BOARD] ? arguments->value[FLAG_BOARD] : DEFAULT_BOARD;
    if (!arguments_number(arguments, FLAG_MIN_FMAX, 55, 1000, &build->goal.fmax_mhz, error) ||
        !board_load(&build->board, &build->workspace, board, error) ||
        !loaded_cartridge_open(&build->loaded, arguments, arguments->operand, NULL, error)) {
        return false;
    }
    if (!plan_make(&build->plan, &build->loaded.cartridge, &build->board, error)) {
        suggest_boards(build, error);
        return false;
    }
    return true;
}

static bool get_bitstream(Build *build, Error *error) {
    const char *earlier = build->arguments->value[FLAG_REUSE];
    if (earlier) {
        return build_report_reuse(earlier, &build->plan, &build->result, error) &&
               products_prepare(build->arguments, error);
    }
    return products_prepare(build->arguments, error) &&
           flow_run(&build->workspace, &build->plan, &build->goal, announce, &build->result, error);
}

static Status conclude(const Build *build, json_t *report, Error *error) {
    const char *folder = build->arguments->value[FLAG_OUT];
    const bool as_json = build->arguments->value[FLAG_JSON];
    const Timing *timing = &build->result.timing;
    const bool met = build->result.bitstream.size > 0;
    if (met && !products_write(folder, &build->plan, &build->result.bitstream, report, error)) {
        return STATUS_BAD_INPUT;
    }
    if (as_json) {
        json_print(json_incref(report));
    } else {
        printf("%s%s on %s: %d logic cells, Fmax %.1f MHz, %.1f ns pin to pin\n",
               build->plan.cartridge.mapper->name,
               build->plan.cartridge.universal ? " (universal)" : "", build->board.name,
               timing->logic_cells, timing->fmax_mhz, timing->pin_to_pin_ns);
    }
    if (met) {
        products_print_steps(folder, &build->plan, as_json ? stderr : stdout);
        return STATUS_AGREED;
    }
    products_remove(folder);
    fprintf(stderr, "cartcore: timing failed: the goal is %g MHz and %g ns. No bitstream.\n",
            build->goal.fmax_mhz, build->goal.pin_to_pin_ns);
    return STATUS_FAILED_CHECK;
}

static Status run(const Arguments *arguments, Error *error) {
    Build build = {.arguments = arguments, .goal = timing_usual_goal};
    if (!workspace_open(&build.workspace, error)) {
        return STATUS_BAD_INPUT;
    }
    Status status = STATUS_BAD_INPUT;
    if (make_plan(&build, error) && get_bitstream(&build, error)) {
        json_t *report = build_report_make(&build.plan, &build.result);
        status = conclude(&build, report, error);
        json_decref(report);
    }
    free(build.result.bitstream.data);
    loaded_cartridge_free(&build.loaded);
    workspace_close(&build.workspace);
    return status;
}

const Command build_command = {
    .name = "build",
    .operand = "[ROM]",
    .summary = "Synthesize a cartridge for an iCE40 board",
    .details = "Writes bitstream.bin, flash.bin and report.json. With no ROM, it builds for the\n"
               "largest one that fits. The boards are olimex-hx8k, lattice-hx8k and hx1k-tq144.\n"
               "Example: cartcore build game.rom --out cart",
    .flags = TAKES(OUT) | TAKES(MAPPER) | TAKES(OPTION) | TAKES(BOARD) | TAKES(UNIVERSAL) |
             TAKES(REUSE) | TAKES(MIN_FMAX),
    .required = TAKES(OUT),
    .run = run,
};
