#include <inttypes.h>

#include "cli/commands.h"
#include "cli/comparison.h"
#include "cli/progress.h"

static bool replay_all(const char *path, TraceReader *reader, Harness *harness, Error *error) {
    Progress progress = progress_start("bus cycles");
    BusCycle cycle;
    TraceStatus status = TRACE_CYCLE;
    for (uint64_t n = 1; (status = trace_read(reader, &cycle, error)) == TRACE_CYCLE; n++) {
        if (!harness_accepts(harness, &cycle, error)) {
            error_prefix(error, "%s:%" PRIu64 ": ", path,
                         trace_line(reader) ? trace_line(reader) : n);
            break;
        }
        harness_run(harness, &cycle, trace_line(reader));
        if (n % PROGRESS_CYCLES == 0 || cycle.idle_states > PROGRESS_CYCLES) {
            progress_update(&progress, trace_progress(reader), n);
        }
    }
    progress_end(&progress);
    return status == TRACE_END;
}

static Status run(const Arguments *arguments, Error *error) {
    TraceReader *reader =
        trace_open_with(arguments->operand, (TraceOptions){arguments->channels, stderr}, error);
    if (!reader) {
        return STATUS_BAD_INPUT;
    }
    Comparison comparison;
    Status status = STATUS_BAD_INPUT;
    if (comparison_open(&comparison, arguments, arguments->value[FLAG_ROM], trace_header(reader),
                        error) &&
        replay_all(arguments->operand, reader, comparison.harness, error) &&
        comparison_finish(&comparison, error)) {
        status = comparison_report(&comparison,
                                   harness_tally(comparison.harness)->half_states
                                       ? NULL
                                       : "the trace takes no time, so nothing was compared",
                                   NULL, error);
    }
    comparison_close(&comparison);
    trace_close(reader);
    return status;
}

const Command replay_command = {
    .name = "replay",
    .operand = "TRACE",
    .summary = "Replay a bus trace or a capture against the RTL and the model",
    .details = "Both must also give the values that the trace's reads expect. A recorded trace\n"
               "names its own mapper and options.\n"
               "Example: cartcore replay game.cct --rom game.rom",
    .flags = COMPARISON_FLAGS | TAKES(ROM) | TAKES(CHANNEL),
    .run = run,
};
