/* A value change dump: vcd_header.c reads the declarations, and vcd.c the changes. */
#ifndef CAPTURE_VCD_H
#define CAPTURE_VCD_H

#include "base/line_reader.h"
#include "capture/source.h"

enum { VCD_ID_SIZE = 32 };

/* Where a signal is: one bit of a variable, counted from the right of its value. */
typedef struct {
    char id[VCD_ID_SIZE];
    unsigned bit;
} VcdWire;

typedef struct {
    LineReader *lines;
    char *rest;  /* of the current line */
    bool failed; /* the line reader did, and has set the error */
    VcdWire wires[SIGNAL_COUNT];
    /* Our own waves show the cartridge's byte apart from the host's. */
    char cartridge_id[VCD_ID_SIZE];
    uint64_t cartridge_low;
    uint64_t levels, unknown;
    uint64_t time, line;
    bool changed;
    char value[LINE_LIMIT + 1];
} Vcd;

/* The next word, valid until the next call. NULL at the end, or on failure. */
char *vcd_word(Vcd *vcd, Error *error);
bool vcd_skip_to_end(Vcd *vcd, Error *error);

/* Its errors lack the file and the line, unless `failed` is set. */
bool vcd_read_header(Vcd *vcd, Channels *channels, double *tick_seconds, Error *error);

#endif
