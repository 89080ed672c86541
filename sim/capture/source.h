/* A capture's file format: it names its channels, then yields samples in order of time. */
#ifndef CAPTURE_SOURCE_H
#define CAPTURE_SOURCE_H

#include "base/input_file.h"
#include "capture/channels.h"

#define CAPTURE_SIZE_LIMIT (UINT64_C(4) << 30)
enum { CAPTURE_CHANNEL_LIMIT = 1024 }; /* of a session or a CSV file */

typedef enum { SAMPLE_READ, SAMPLE_END, SAMPLE_ERROR } SampleStatus;

/* Errors name the file. `open` gets zeroed state, and `close` follows it even if it fails. */
typedef struct {
    size_t state_size;
    /* Resolves the channels. Leaves *tick_seconds at 0 if the file has no time base. */
    bool (*open)(void *state, InputFile *input, Channels *channels, double *tick_seconds,
                 Error *error);
    SampleStatus (*next)(void *state, Sample *sample, Error *error);
    void (*close)(void *state);
} Source;

extern const Source sigrok_source, vcd_source, csv_source;

bool sigrok_recognises(InputBytes start);
bool vcd_recognises(InputBytes start);
bool csv_recognises(InputBytes start);

/* Cuts the next line off a file's first bytes, keeping only its printable ASCII and tabs, which
 * makes every encoding alike. False at the end. */
bool source_sniff_line(InputBytes *rest, char *line, size_t size);

/* "20 MHz" in hertz, or 0. */
double source_parse_rate(const char *text);

#endif
