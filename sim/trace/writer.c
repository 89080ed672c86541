#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/output_file.h"
#include "trace/format.h"

struct TraceWriter {
    OutputFile *output;
    const WriteFormat *format;
    void *state;
    uint64_t cycles;
    char path[];
};

static const WriteFormat *format_for(const char *path) {
    const char *suffix = strrchr(path, '.');
    return suffix && strcasecmp(suffix, ".trace") == 0 ? &text_write_format : &binary_write_format;
}

static bool refuse(const TraceWriter *writer, Error *error) {
    error_prefix(error, "%s: ", writer->path);
    return false;
}

static bool start_writing(TraceWriter *writer, const TraceHeader *header, Error *error) {
    if (!format_check_header(header, error)) {
        return refuse(writer, error);
    }
    writer->output = output_open(writer->path, error);
    if (!writer->output) {
        return false;
    }
    writer->format = format_for(writer->path);
    writer->state = writer->format->start(output_stream(writer->output), header, error);
    return writer->state || refuse(writer, error);
}

TraceWriter *trace_create(const char *path, const TraceHeader *header, Error *error) {
    const size_t path_size = strlen(path) + 1;
    TraceWriter *writer = format_allocate(sizeof *writer + path_size, error);
    if (!writer) {
        return NULL;
    }
    memcpy(writer->path, path, path_size);
    if (!start_writing(writer, header, error)) {
        trace_discard(writer);
        return NULL;
    }
    return writer;
}

bool trace_write(TraceWriter *writer, const BusCycle *cycle, Error *error) {
    if (!cycle_is_valid(cycle)) {
        return FAIL(error, "%s: bus cycle %" PRIu64 " has a field that its kind does not allow",
                    writer->path, writer->cycles + 1);
    }
    return (format_check_cycle_count(++writer->cycles, error) &&
            writer->format->write(writer->state, cycle, error)) ||
           refuse(writer, error);
}

bool trace_commit(TraceWriter *writer, Error *error) {
    bool done = (format_check_cycle_count(writer->cycles, error) &&
                 writer->format->finish(writer->state, error)) ||
                refuse(writer, error);
    if (done) {
        done = output_commit(writer->output, error);
        writer->output = NULL;
    }
    trace_discard(writer);
    return done;
}

void trace_discard(TraceWriter *writer) {
    if (!writer) {
        return;
    }
    if (writer->state) {
        writer->format->release(writer->state);
    }
    output_discard(writer->output);
    free(writer);
}
