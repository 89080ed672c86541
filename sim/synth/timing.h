/* The size and speed of a routed design, from nextpnr's report. */
#ifndef SYNTH_TIMING_H
#define SYNTH_TIMING_H

#include "base/error.h"

typedef struct {
    int logic_cells;
    double fmax_mhz;
    double pin_to_pin_ns; /* the longest unclocked path, pads included */
} Timing;

typedef struct {
    double fmax_mhz;
    double pin_to_pin_ns;
} TimingGoal;

extern const TimingGoal timing_usual_goal;

bool timing_read(const char *report_path, Timing *timing, Error *error);

/* Whether the figures are ones that a design could have. */
bool timing_is_valid(const Timing *timing);
bool timing_meets(const Timing *timing, const TimingGoal *goal);

/* Whether another placement could make up the difference. */
bool timing_is_near(const Timing *timing, const TimingGoal *goal);

#endif
