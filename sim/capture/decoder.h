/* Samples to pulses: it bridges and drops glitches, and keeps the time in T-states. */
#ifndef CAPTURE_DECODER_H
#define CAPTURE_DECODER_H

#include "capture/assembler.h"

/* Starts as zeros, but for the pace and the assembler's `found`. */
typedef struct {
    Pace pace;
    Assembler assembler;
    Pulse pulses[PHASE_QUIET];
    bool started;
    Sample last;
    double first_time;
    double mark_time, mark_state; /* the latest fall of the clock or, with no clock, sample */
    double access_end;
    Phase access_phase;
} Decoder;

bool decoder_add(Decoder *decoder, const Sample *sample, Error *error);
bool decoder_finish(Decoder *decoder, Error *error);

#endif
