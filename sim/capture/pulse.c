#include "capture/pulse.h"

#include <math.h>

void pulse_hold(Pulse *pulse, uint64_t levels, double length) {
    levels &= ~PIN(CLK);
    if (pulse->count == 0 || pulse->history[(pulse->count - 1) % PULSE_HISTORY].levels != levels) {
        pulse->history[pulse->count % PULSE_HISTORY].levels = levels;
        pulse->history[pulse->count++ % PULSE_HISTORY].length = 0;
    }
    pulse->history[(pulse->count - 1) % PULSE_HISTORY].length += length;
    pulse->held += length;
}

uint64_t pulse_vote(const Pulse *pulse, double span) {
    const uint64_t latest = pulse->history[(pulse->count - 1) % PULSE_HISTORY].levels;
    double against[64] = {0};
    double total = 0;
    uint64_t disputed = 0;
    for (size_t age = 0; age < pulse->count && age < PULSE_HISTORY && total < span; age++) {
        const size_t index = (pulse->count - 1 - age) % PULSE_HISTORY;
        const double weight = fmin(pulse->history[index].length, span - total);
        const uint64_t different = pulse->history[index].levels ^ latest;
        for (uint64_t bits = different; bits; bits &= bits - 1) {
            against[__builtin_ctzll(bits)] += weight;
        }
        disputed |= different;
        total += weight;
    }
    uint64_t levels = latest;
    for (; disputed; disputed &= disputed - 1) {
        /* A tie goes to the earlier level, whatever the rounding: the later may be the next
         * cycle's. */
        const int signal = __builtin_ctzll(disputed);
        levels ^= against[signal] > 0.499 * total ? SIGNAL_BIT(signal) : 0;
    }
    return levels;
}
