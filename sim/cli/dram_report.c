#include "cli/dram_report.h"

static void append_lost_rows(const DramReport *report, Error *failure) {
    for (unsigned first = 0; first < DRAM_REFRESH_ROWS; first++) {
        if (!report->row_lost[first]) {
            continue;
        }
        unsigned last = first;
        while (last + 1 < DRAM_REFRESH_ROWS && report->row_lost[last + 1]) {
            last++;
        }
        error_append(failure, " %02X", first);
        if (last > first) {
            error_append(failure, "-%02X", last);
        }
        first = last;
    }
}

bool dram_report_check(const DramOutcome *outcome, Error *failure) {
    if (outcome->rows_lost) {
        error_set(failure, "the DRAM lost data in %u rows that went 4 ms without refresh:",
                  outcome->rows_lost);
        append_lost_rows(outcome->chips, failure);
        return false;
    }
    const DramTiming *worst = outcome->worst_timing;
    return !worst || worst->margin_ns >= 0 ||
           FAIL(failure, "the DRAM's %s was broken by %.1f ns", worst->name, -worst->margin_ns);
}

void dram_report_print(const DramOutcome *outcome) {
    const DramReport *report = outcome->chips;
    printf("DRAM: the oldest row reached %.3f ms of the 4 allowed", report->worst_row_age_ns / 1e6);
    if (outcome->slowest_read_ns > 0) {
        printf(", and the slowest read took %.0f ns", outcome->slowest_read_ns);
    }
    printf(".\nSmallest margins, in ns:");
    for (size_t i = 0; i < report->timing_count; i++) {
        if (report->timings[i].measured) {
            printf(" %s %.0f", report->timings[i].name, report->timings[i].margin_ns);
        }
    }
    putchar('\n');
}

json_t *dram_report_json(const DramOutcome *outcome) {
    const DramReport *report = outcome->chips;
    json_t *rows = json_array();
    for (int row = 0; row < DRAM_REFRESH_ROWS; row++) {
        if (report->row_lost[row]) {
            json_array_append_new(rows, json_integer(row));
        }
    }
    json_t *margins = json_object();
    for (size_t i = 0; i < report->timing_count; i++) {
        const DramTiming *timing = &report->timings[i];
        if (timing->measured) {
            json_object_set_new(margins, timing->name, json_real(timing->margin_ns));
        }
    }
    return json_pack("{s:f, s:o, s:o, s:o?}", "worst_row_age_ms", report->worst_row_age_ns / 1e6,
                     "lost_rows", rows, "margins_ns", margins, "slowest_read_ns",
                     outcome->slowest_read_ns > 0 ? json_real(outcome->slowest_read_ns) : NULL);
}
