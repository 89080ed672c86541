#include "cli/report_file.h"

#include <string.h>

#include "base/units.h"

bool report_file_open(ReportFile *report, const Arguments *arguments, const LoadedCartridge *loaded,
                      const Wave *wave, Error *error) {
    *report = (ReportFile){.activity = activity_create(&loaded->cartridge, wave),
                           .arguments = arguments,
                           .loaded = loaded};
    if (!report->activity) {
        return FAIL(error, "out of memory");
    }
    report->file = output_open(arguments->value[FLAG_REPORT], error);
    return report->file != NULL;
}

void report_file_close(ReportFile *report) {
    output_discard(report->file);
    activity_destroy(report->activity);
}

bool report_file_store(ReportFile *report, const Tally *tally, const char *source,
                       const char *failure, const json_t *extra, Error *error) {
    const Arguments *arguments = report->arguments;
    const LoadedCartridge *loaded = report->loaded;
    const size_t listed = strlen(arguments->channels); /* with a comma at its end */
    char channels[sizeof arguments->channels];
    snprintf(channels, sizeof channels, "%.*s", listed ? (int)listed - 1 : 0, arguments->channels);
    const ReportFact facts[] = {
        {"Title", loaded->detection.dump.title},
        {"Mapper", loaded->identity.mapper},
        {"Options", loaded->identity.options},
        {"RTL", loaded->cartridge.universal ? "universal" : NULL},
        {"ROM", arguments->value[FLAG_ROM]},
        {"ROM's SHA-1", loaded->identity.rom_sha1},
        {"Channels", channels},
        {"Program", json_string_value(json_object_get(extra, "program"))},
        {"Program's words", json_string_value(json_object_get(extra, "program_words"))},
    };
    const Report page = {report->activity, &loaded->cartridge, tally, source, failure, facts,
                         COUNT_OF(facts)};
    if (!report_write(&page, output_stream(report->file), error)) {
        return false;
    }
    OutputFile *file = report->file;
    report->file = NULL;
    return output_commit(file, error);
}
