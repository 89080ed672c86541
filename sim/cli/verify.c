/* verify and record: the Z80 runs the bytes that the RTL returns. */
#include "base/names.h"
#include "base/units.h"
#include "cli/commands.h"
#include "cli/comparison.h"
#include "cli/json_output.h"
#include "cli/progress.h"
#include "host/msx.h"

enum { DEFAULT_SECONDS = 8, MOST_SECONDS = 3600, STATES_PER_SLICE = MSX_CLOCK_HZ / 20 };

typedef struct {
    Comparison comparison;
    KeyScript *keys;
    Msx *msx;
    TraceWriter *writer;
    bool write_failed;
    Error *error;
} Boot;

static uint8_t compare_cycle(void *context, const BusCycle *cycle) {
    return harness_run(context, cycle, 0);
}

static uint8_t record_cycle(void *context, const BusCycle *cycle) {
    Boot *boot = context;
    const uint8_t seen = harness_run(boot->comparison.harness, cycle, 0);
    BusCycle recorded = *cycle;
    if (cycle_is_read(cycle) && !cycle->other) {
        recorded.expect = EXPECT_VALUE;
        recorded.data = seen;
    }
    if (!boot->write_failed && !trace_write(boot->writer, &recorded, boot->error)) {
        boot->write_failed = true;
        msx_stop(boot->msx);
    }
    return seen;
}

static bool choose_generation(const Arguments *arguments, MsxGeneration *generation, Error *error) {
    const char *name = arguments->value[FLAG_MACHINE];
    if (name && !names_equal(name, "msx1") && !names_equal(name, "msx2")) {
        return FAIL(error, "--machine takes msx1 or msx2, not '%.40s'", name);
    }
    *generation = name && names_equal(name, "msx1") ? MSX_1 : MSX_2;
    return true;
}

static bool set_up(Boot *boot, const Arguments *arguments, Error *error) {
    const char *keys_path = arguments->value[FLAG_KEYS];
    const char *trace_path = arguments->value[FLAG_OUTPUT];
    MsxConfig config = {.bios_path = arguments->value[FLAG_BIOS],
                        .sub_rom_path = arguments->value[FLAG_SUB_ROM]};
    if (!choose_generation(arguments, &config.generation, error) ||
        !comparison_open(&boot->comparison, arguments, arguments->operand, NULL, error)) {
        return false;
    }
    if (keys_path && !(boot->keys = key_script_load(keys_path, error))) {
        return false;
    }
    if (trace_path &&
        !(boot->writer = trace_create(trace_path, &boot->comparison.loaded.identity, error))) {
        return false;
    }
    config.keys = boot->keys;
    config.bus = trace_path ? record_cycle : compare_cycle;
    config.bus_context = trace_path ? (void *)boot : boot->comparison.harness;
    boot->msx = msx_create(&config, error);
    return boot->msx != NULL;
}

static bool run_machine(Boot *boot, double seconds, Error *error) {
    const uint64_t end = (uint64_t)(seconds * MSX_CLOCK_HZ);
    Progress progress = progress_start();
    uint64_t now = 0;
    while (now < end && msx_verdict(boot->msx) == PROGRAM_SILENT && !boot->write_failed) {
        msx_run_until(boot->msx, end - now > STATES_PER_SLICE ? now + STATES_PER_SLICE : end);
        now = msx_t_states(boot->msx);
        progress_update(&progress, (double)now / (double)end,
                        harness_tally(boot->comparison.harness)->cycles);
    }
    progress_end(&progress);
    if (boot->write_failed || !comparison_finish(&boot->comparison, error)) {
        return false;
    }
    TraceWriter *writer = boot->writer;
    boot->writer = NULL;
    return !writer || trace_commit(writer, error);
}

static Status report(const Boot *boot) {
    static const char *const verdicts[] = {
        [PROGRAM_SILENT] = "silent", [PROGRAM_PASSED] = "passed", [PROGRAM_FAILED] = "failed"};
    const ProgramVerdict verdict = msx_verdict(boot->msx);
    const double seconds = (double)msx_t_states(boot->msx) / MSX_CLOCK_HZ;
    Error failure = {""};
    if (verdict == PROGRAM_FAILED) {
        error_set(&failure, "the program's own check failed: %s", msx_verdict_detail(boot->msx));
    } else if (harness_tally(boot->comparison.harness)->cartridge_fetches == 0) {
        error_set(&failure,
                  "the ROM never ran in %.2f s. C-BIOS takes up to 4.4 s to start one, and needs "
                  "an \"AB\" header at 4000 or 8000; check --seconds and --mapper",
                  seconds);
    } else if (verdict == PROGRAM_PASSED) {
        fprintf(stderr, "The program's own check passed after %.2f s.\n", seconds);
    }
    return comparison_report(
        &boot->comparison, *failure.text ? failure.text : NULL,
        json_pack("{s:f, s:s}", "seconds", seconds, "program", verdicts[verdict]));
}

static Status run(const Arguments *arguments, Error *error) {
    double seconds = DEFAULT_SECONDS;
    Boot boot = {.error = error};
    Status status = STATUS_BAD_INPUT;
    if (arguments_number(arguments, FLAG_SECONDS, 0.001, MOST_SECONDS, &seconds, error) &&
        set_up(&boot, arguments, error) && run_machine(&boot, seconds, error)) {
        status = report(&boot);
    }
    trace_discard(boot.writer);
    msx_destroy(boot.msx);
    key_script_free(boot.keys);
    comparison_close(&boot.comparison);
    return status;
}

#define BOOT_FLAGS                                                                                 \
    (COMPARISON_FLAGS | TAKES(SECONDS) | TAKES(MACHINE) | TAKES(BIOS) | TAKES(SUB_ROM) |           \
     TAKES(KEYS))

const Command verify_command = {
    .name = "verify",
    .operand = "ROM",
    .summary = "Boot a ROM from the RTL on a simulated MSX, comparing every pin with the model",
    .details = "It fails on a mismatch, and if the ROM never runs.\n"
               "Example: cartcore verify game.rom --mapper konami",
    .flags = BOOT_FLAGS,
    .run = run,
};

const Command record_command = {
    .name = "record",
    .operand = "ROM",
    .summary = "Do as verify does, and write every bus cycle to a trace",
    .details = "Example: cartcore record game.rom --mapper konami -o game.cct",
    .flags = BOOT_FLAGS | TAKES(OUTPUT),
    .required = TAKES(OUTPUT),
    .run = run,
};
