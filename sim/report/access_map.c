/* How often each part of the CPU's address space, and of each chip, was accessed. */
#include "report/html.h"
#include "report/sections.h"

static const struct {
    const char *label;
    const char *class;
} lanes[ACCESS_COUNT] = {
    {"Fetches", "fetch"}, {"Reads", "read"}, {"Writes", "write"}, {"Elsewhere", "elsewhere"}};

static int address_digits(const Space *space) {
    return space->size > 0x100000 ? 6 : space->size > 0x10000 ? 5 : 4;
}

static uint64_t largest_count(const Space *space, Access access) {
    uint64_t most = 0;
    for (size_t bin = 0; bin < MAP_BINS; bin++) {
        most = space->counts[access][bin] > most ? space->counts[access][bin] : most;
    }
    return most;
}

static void write_lane(const Space *space, Access access, uint64_t most, FILE *stream) {
    const int digits = address_digits(space);
    const size_t bin_size = space->size / MAP_BINS;
    const double width = 100.0 / MAP_BINS;
    html_begin_lane(lanes[access].label, BAR_LANE_HEIGHT, stream);
    for (size_t bin = 0; bin < MAP_BINS; bin++) {
        const uint64_t count = space->counts[access][bin];
        if (count) {
            /* A little wider, so that rounding leaves no seam between neighbours. */
            html_begin_bar(lanes[access].class, width * (double)bin, width + 0.01, count, most,
                           stream);
            fprintf(stream, "%0*zX-%0*zX: %s", digits, bin * bin_size, digits,
                    (bin + 1) * bin_size - 1, words_of_count(count).text);
            html_end_bar(stream);
        }
    }
    html_end_lane(stream);
}

static void write_axis(const Space *space, FILE *stream) {
    Words labels[AXIS_LABELS];
    for (size_t i = 0; i < AXIS_LABELS; i++) {
        const size_t address = space->size * i / (AXIS_LABELS - 1);
        snprintf(labels[i].text, sizeof labels[i].text, "%0*zX", address_digits(space),
                 address - (address == space->size));
    }
    html_axis(labels, stream);
}

static void write_map(const Space *space, FILE *stream) {
    uint64_t most = 0;
    for (Access access = 0; access < ACCESS_COUNT; access++) {
        const uint64_t count = largest_count(space, access);
        most = count > most ? count : most;
    }
    fprintf(stream, "<h3>%s, %s</h3>\n<div id='map-%s'>\n", space->name,
            words_of_size(space->size).text, space->name);
    for (Access access = 0; access < ACCESS_COUNT; access++) {
        if (largest_count(space, access)) {
            write_lane(space, access, most, stream);
        }
    }
    if (most) {
        write_axis(space, stream);
    } else {
        fputs("<p class='note'>No access.</p>\n", stream);
    }
    fputs("</div>\n", stream);
}

void write_access_maps(const Report *report, FILE *stream) {
    fputs("<h2>Access map</h2>\n<p class='note'>The cartridge's accesses by address, on a "
          "logarithmic scale. &#8220;Elsewhere&#8221; is the memory cycles in which it took no "
          "part. Point at a bar for its count.</p>\n",
          stream);
    write_map(&report->activity->cpu, stream);
    for (Memory memory = 0; memory < MEMORY_COUNT; memory++) {
        if (report->activity->memories[memory].size) {
            write_map(&report->activity->memories[memory], stream);
        }
    }
}
