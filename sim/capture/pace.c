#include "capture/pace.h"

#include <math.h>
#include <stdlib.h>

#include "base/units.h"
#include "capture/phase.h"

enum { MOST_LENGTHS = 1024, ENOUGH_STROBES = 16 };

typedef struct {
    double length[MOST_LENGTHS];
    size_t count;
} Lengths;

static void add(Lengths *lengths, double length) {
    if (lengths->count < MOST_LENGTHS) {
        lengths->length[lengths->count++] = length;
    }
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Above the median, since glitches make many short ones and waits only a few long ones. */
static double usual(Lengths *lengths) {
    qsort(lengths->length, lengths->count, sizeof(double), compare);
    return lengths->count ? lengths->length[lengths->count * 2 / 3] : 0;
}

/* Gaps shorter than `bridge` do not end a strobe. */
static Lengths strobe_lengths(const Sample *samples, size_t count, uint64_t found, double bridge) {
    Lengths lengths = {0};
    Phase open = PHASE_QUIET;
    double start = 0;
    double end = 0;
    for (size_t i = 0; i < count; i++) {
        const Phase phase = phase_of(samples[i].levels, found);
        const double until = i + 1 < count ? samples[i + 1].time : INFINITY;
        if (open != PHASE_QUIET && phase != open && until - end > bridge) {
            add(&lengths, (end - start) * (open == PHASE_MEMORY_WRITE ? 2 : 1));
            open = PHASE_QUIET;
        }
        if (open == PHASE_QUIET && phase_moves_data(phase)) {
            open = phase;
            start = samples[i].time;
        }
        end = phase == open ? until : end;
    }
    return lengths;
}

static double clock_period(const Sample *samples, size_t count) {
    Lengths periods = {0};
    const Sample *last = NULL;
    for (size_t i = 1; i < count; i++) {
        if (samples[i - 1].levels & ~samples[i].levels & PIN(CLK)) {
            if (last) {
                add(&periods, samples[i].time - last->time);
            }
            last = &samples[i];
        }
    }
    return usual(&periods);
}

static double shortest_step(const Sample *samples, size_t count) {
    double step = INFINITY;
    for (size_t i = 1; i < count; i++) {
        step = fmin(step, samples[i].time - samples[i - 1].time);
    }
    return step;
}

static bool fits(double strobe, double state, double least, double most) {
    return state > 0 && strobe > least * state && strobe < most * state;
}

Pace pace_measure(const Sample *samples, size_t count, uint64_t found, double tick_seconds) {
    Lengths strobes = strobe_lengths(samples, count, found, 0);
    strobes = strobe_lengths(samples, count, found, 0.31 * usual(&strobes));
    Pace pace = {.strobe = usual(&strobes), .settled = strobes.count >= ENOUGH_STROBES};
    const double step = shortest_step(samples, count);
    const double period = clock_period(samples, count);
    const double msx_state = tick_seconds > 0 ? 1 / (tick_seconds * MSX_CLOCK_HZ) : 0;
    if (strobes.count == 0) { /* a long reset or wait, whose time counts all the same */
        const bool is_cpu_clock = msx_state == 0 || fits(period, msx_state, 0.3, 2.5);
        pace.strobe = 2.25 * (is_cpu_clock ? period : msx_state);
    }
    pace.once_a_clock = pace.strobe < 3.3 * step;
    /* An aliased clock looks too slow for the strobes, and a simulator's own too fast. */
    pace.clocked = !pace.once_a_clock && fits(pace.strobe, period, 1.3, 4.3);
    if (pace.clocked) {
        pace.state = period;
    } else if (fits(pace.strobe, msx_state, 0.6, 5.5)) {
        pace.state = msx_state;
    } else if (pace.once_a_clock) {
        pace.state = step;
    }
    return pace;
}
