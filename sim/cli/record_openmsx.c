#include "cli/record_openmsx.h"

#include <inttypes.h>

#include "base/names.h"
#include "cli/computer.h"
#include "cli/json_output.h"
#include "cli/loaded_cartridge.h"
#include "cli/progress.h"
#include "openmsx/recorder.h"

#define OPENMSX_FLAGS                                                                              \
    (TAKES(WITH) | TAKES(OUTPUT) | TAKES(MAPPER) | TAKES(OPTION) | TAKES(SECONDS) |                \
     TAKES(MACHINE) | TAKES(KEYS) | TAKES(JSON))

typedef struct {
    LoadedCartridge loaded;
    KeyScript *keys;
    OpenmsxJob job;
    OpenmsxRecorder *recorder;
    char version[24];
    uint64_t cycles, fetches;
} Recording;

static bool check_flags(const Arguments *arguments, Error *error) {
    if (!names_equal(arguments->value[FLAG_WITH], "openmsx")) {
        return FAIL(error, "--with takes openmsx, not '%.40s'", arguments->value[FLAG_WITH]);
    }
    return arguments_refuse_any(arguments, ~OPENMSX_FLAGS, "a recording with openMSX", error) &&
           (arguments->operand || FAIL(error, "a recording with openMSX needs a ROM"));
}

static bool plan_job(Recording *recording, const Arguments *arguments, Error *error) {
    OpenmsxJob *job = &recording->job;
    const char *keys_path = arguments->value[FLAG_KEYS];
    if (!computer_generation(arguments->value[FLAG_MACHINE], &job->generation, error) ||
        !loaded_cartridge_open(&recording->loaded, arguments, arguments->operand, NULL, error)) {
        return false;
    }
    job->cartridge = &recording->loaded.cartridge;
    job->rom_type = openmsx_rom_type(job->cartridge, error);
    if (job->rom_type && keys_path) {
        job->keys = recording->keys = key_script_load(keys_path, error);
    }
    return job->rom_type && (!keys_path || job->keys);
}

static bool start_openmsx(Recording *recording, Error *error) {
    recording->recorder = openmsx_open(&recording->job, error);
    if (!recording->recorder) {
        return false;
    }
    LoadedCartridge *loaded = &recording->loaded;
    const OpenmsxVersion version = openmsx_version(recording->recorder);
    snprintf(recording->version, sizeof recording->version, "%u.%u", version.major, version.minor);
    if (openmsx_match_version(&loaded->cartridge, version)) {
        cartridge_options_text(&loaded->cartridge, loaded->identity.options,
                               sizeof loaded->identity.options);
        fprintf(stderr, "Recording with %s, which is what openMSX %s does.\n",
                loaded->identity.options, recording->version);
    }
    return true;
}

static bool write_trace(Recording *recording, const char *path, Error *error) {
    TraceWriter *writer = trace_create(path, &recording->loaded.identity, error);
    Progress progress = progress_start("bus cycles");
    BusCycle cycle;
    TraceStatus status = TRACE_ERROR;
    while (writer && (status = openmsx_read(recording->recorder, &cycle, error)) == TRACE_CYCLE &&
           trace_write(writer, &cycle, error)) {
        recording->fetches += cycle.kind == CYCLE_FETCH;
        if (++recording->cycles % PROGRESS_CYCLES == 0) {
            const double done = openmsx_seconds(recording->recorder) / recording->job.seconds;
            progress_update(&progress, done, recording->cycles);
        }
    }
    progress_end(&progress);
    if (status != TRACE_END) {
        trace_discard(writer);
        return false;
    }
    return trace_commit(writer, error);
}

static Status report(const Recording *recording, const Arguments *arguments) {
    const OpenmsxJob *job = &recording->job;
    Error failure = {""};
    if (recording->fetches == 0) {
        computer_explain_no_start(BUS_MSX, job->seconds, &failure);
        fprintf(stderr, "%s\n", failure.text);
    }
    if (arguments->value[FLAG_JSON]) {
        json_t *result = json_of_cartridge(job->cartridge);
        json_object_update_new(result, json_pack("{s:s, s:s, s:f, s:s*}", "openmsx_version",
                                                 recording->version, "openmsx_type", job->rom_type,
                                                 "seconds", job->seconds, "failure",
                                                 *failure.text ? failure.text : NULL));
        json_set_count(result, "cycles", recording->cycles);
        json_set_count(result, "cartridge_fetches", recording->fetches);
        json_print(result);
    } else {
        printf("%s: %" PRIu64 " bus cycles and %" PRIu64
               " cartridge fetches from openMSX %s (%s). Replay it to compare.\n",
               arguments->value[FLAG_OUTPUT], recording->cycles, recording->fetches,
               recording->version, job->rom_type);
    }
    return *failure.text ? STATUS_FAILED_CHECK : STATUS_AGREED;
}

Status record_with_openmsx(const Arguments *arguments, double seconds, double most_seconds,
                           Error *error) {
    Recording recording = {.job.seconds = seconds};
    const bool recorded = check_flags(arguments, error) &&
                          arguments_number(arguments, FLAG_SECONDS, 0.001, most_seconds,
                                           &recording.job.seconds, error) &&
                          plan_job(&recording, arguments, error) &&
                          start_openmsx(&recording, error) &&
                          write_trace(&recording, arguments->value[FLAG_OUTPUT], error);
    const Status status = recorded ? report(&recording, arguments) : STATUS_BAD_INPUT;
    openmsx_close(recording.recorder);
    key_script_free(recording.keys);
    loaded_cartridge_free(&recording.loaded);
    return status;
}
