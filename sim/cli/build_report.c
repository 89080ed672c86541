#include "cli/build_report.h"

#include <sha1.h>
#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "cli/json_output.h"
#include "cli/products.h"
#include "synth/flash_image.h"

static json_t *sha1_of(const Bytes *bytes) {
    char text[SHA1_DIGEST_STRING_LENGTH];
    return json_string(SHA1Data(bytes->data, bytes->size, text));
}

json_t *build_report_make(const Plan *plan, const FlowResult *result) {
    const Timing *timing = &result->timing;
    json_t *report = json_of_cartridge(&plan->cartridge);
    json_object_set_new(report, "board", json_text(plan->board->name));
    json_set_count(report, "rom_size", plan->cartridge.rom_size);
    json_object_update_new(report, json_pack("{s:i, s:f, s:f, s:b}", "logic_cells",
                                             timing->logic_cells, "fmax_mhz", timing->fmax_mhz,
                                             "pin_to_pin_ns", timing->pin_to_pin_ns, "timing_met",
                                             result->bitstream.size > 0));
    if (result->bitstream.size > 0) {
        json_object_set_new(report, "bitstream_sha1", sha1_of(&result->bitstream));
    }
    if (plan->cartridge.universal) {
        json_object_update_new(report,
                               json_pack("{s:i, s:i}", "header_version", FLASH_HEADER_VERSION,
                                         "universal_members", result->universal_members));
    }
    return report;
}

static bool check_earlier(json_t *report, const Plan *plan, FlowResult *result, Error *error) {
    Timing *timing = &result->timing;
    const char *board = NULL;
    int version = 0;
    if (json_unpack(report, "{s:s, s:i, s:i, s:i, s:F, s:F}", "board", &board, "header_version",
                    &version, "universal_members", &result->universal_members, "logic_cells",
                    &timing->logic_cells, "fmax_mhz", &timing->fmax_mhz, "pin_to_pin_ns",
                    &timing->pin_to_pin_ns) != 0 ||
        !timing_is_valid(timing)) {
        return FAIL(error, "this is not the report of a build with --universal");
    }
    if (strcmp(board, plan->board->name) != 0) {
        return FAIL(error, "that build is for another board than %s; pass its --board",
                    plan->board->name);
    }
    if (version != FLASH_HEADER_VERSION ||
        plan->cartridge.mapper->universal_member >= result->universal_members) {
        return FAIL(error, "that bitstream is from another release, and cannot be told to be %s",
                    plan->cartridge.mapper->name);
    }
    json_t *hash = sha1_of(&result->bitstream);
    const bool intact = json_equal(hash, json_object_get(report, "bitstream_sha1"));
    json_decref(hash);
    return intact || FAIL(error, "the bitstream.bin beside it is not the one that it describes");
}

bool build_report_reuse(const char *folder, const Plan *plan, FlowResult *result, Error *error) {
    const Path report_path = product_path(folder, PRODUCT_REPORT);
    Bytes text;
    bool ok = input_read_all(report_path.text, MIB, &text, error) &&
              input_read_all(product_path(folder, PRODUCT_BITSTREAM).text, MIB, &result->bitstream,
                             error);
    if (ok) {
        json_t *report = json_loadb((const char *)text.data, text.size, 0, NULL);
        ok = check_earlier(report, plan, result, error);
        json_decref(report);
        if (!ok) {
            error_prefix(error, "%s: ", report_path.text);
        }
    }
    free(text.data);
    return ok;
}
