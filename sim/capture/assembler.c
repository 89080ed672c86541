#include "capture/assembler.h"

#include <math.h>
#include <string.h>

#include "base/units.h"

enum { LONGEST_SECONDS = 3600, FIRST_MAPPER_PORT = 0xFC };

/* Of a strobe's length: late enough for slow memory, and long enough to outvote skew. */
#define DATA_SPAN 0.27

/* The T-states that a replay spends on each kind. */
static const int replayed_states[CYCLE_KIND_COUNT] = {
    [CYCLE_FETCH] = 5,    [CYCLE_MEMORY_READ] = 3, [CYCLE_MEMORY_WRITE] = 3, [CYCLE_IO_READ] = 4,
    [CYCLE_IO_WRITE] = 4, [CYCLE_INTERRUPT] = 6,   [CYCLE_RESET] = 4,
};

/* Each cycle is placed by an edge that follows a fall of the clock, so that sampling once a clock
 * delays them all alike. */
static const struct {
    CycleKind kind;
    bool by_end;
    double states_to_edge;
} forms[PHASE_QUIET] = {
    [PHASE_MEMORY_READ] = {CYCLE_MEMORY_READ, false, 0.5},
    [PHASE_MEMORY_WRITE] = {CYCLE_MEMORY_WRITE, false, 1.5},
    [PHASE_IO_READ] = {CYCLE_IO_READ, true, 3.5},
    [PHASE_IO_WRITE] = {CYCLE_IO_WRITE, true, 3.5},
    [PHASE_ACKNOWLEDGE] = {CYCLE_INTERRUPT, false, 2.5},
    [PHASE_RESET] = {CYCLE_RESET, false, 0},
};

static void choose_device(BusCycle *cycle, uint64_t levels, uint64_t found) {
    if (cycle->kind != CYCLE_IO_READ) {
        const bool elsewhere = found & PIN(SLTSL)
                                   ? (levels & PIN(SLTSL)) != 0
                                   : cycle->address < 0x4000 || cycle->address >= 0xC000;
        cycle->other = cycle_forms[cycle->kind].other && elsewhere;
    } else if (found & PIN(BUSDIR)) {
        cycle->other = levels & PIN(BUSDIR);
    } else if ((cycle->address & 0xFF) < FIRST_MAPPER_PORT) {
        cycle->other = true;
    } else { /* any memory mapper in the machine may have answered */
        cycle->expect = EXPECT_NOTHING;
    }
}

static bool describe(BusCycle *cycle, const Pulse *pulse, const Pace *pace, uint64_t found,
                     Error *error) {
    const uint64_t steady = pulse_vote(pulse, INFINITY);
    const uint64_t late = pulse_vote(pulse, DATA_SPAN * pace->strobe);
    if (steady & ADDRESS_UNKNOWN) {
        return FAIL(error, "the address is x or z during an access");
    }
    if (cycle->kind == CYCLE_MEMORY_READ && !(steady & PIN(M1))) {
        cycle->kind = CYCLE_FETCH;
    }
    cycle->address = (uint16_t)steady;
    choose_device(cycle, steady, found);
    if (cycle_forms[cycle->kind].data && (late & DATA_UNKNOWN)) {
        cycle->expect = EXPECT_NOTHING;
        return cycle_is_read(cycle) ||
               FAIL(error, "the data is x during a write to %04X", cycle->address);
    }
    if (cycle_forms[cycle->kind].data && cycle->expect == EXPECT_VALUE) {
        cycle->data = (uint8_t)(late >> SIGNAL_D0);
    }
    return true;
}

static void add_refresh(Assembler *assembler, const Pulse *pulse) {
    BusCycle *cycle = &assembler->held.cycle;
    if (!assembler->holding || assembler->held_refreshed) {
        return;
    }
    if (cycle->kind == CYCLE_MEMORY_READ && !(assembler->found & PIN(M1))) {
        cycle->kind = CYCLE_FETCH;
    }
    const uint64_t levels = pulse_vote(pulse, INFINITY);
    if (cycle_has_refresh(cycle) && !(levels & ADDRESS_UNKNOWN)) {
        cycle->refresh = (uint16_t)levels;
        assembler->held_refreshed = true;
    }
}

void assembler_flush(Assembler *assembler) {
    BusCycle *cycle = &assembler->held.cycle;
    if (!assembler->holding) {
        return;
    }
    if (cycle_has_refresh(cycle)) {
        cycle->refresh = assembler->held_refreshed ? cycle->refresh : assembler->next_refresh;
        assembler->next_refresh = cycle_next_refresh(cycle->refresh);
    } else if (cycle->kind == CYCLE_RESET) {
        assembler->next_refresh = 0;
    }
    assembler->ready[assembler->ready_count++] = assembler->held;
    assembler->holding = false;
}

bool assembler_add(Assembler *assembler, Phase phase, const Pulse *pulse, const Pace *pace,
                   Error *error) {
    if (phase == PHASE_REFRESH) {
        add_refresh(assembler, pulse);
        return true;
    }
    DecodedCycle next = {.cycle.kind = forms[phase].kind, .line = pulse->line};
    if (phase != PHASE_RESET && !describe(&next.cycle, pulse, pace, assembler->found, error)) {
        return false;
    }
    const double start =
        (forms[phase].by_end ? pulse->end_state : pulse->start_state) - forms[phase].states_to_edge;
    if (!(start < (double)LONGEST_SECONDS * MSX_CLOCK_HZ)) {
        return FAIL(error, "the capture is too long: the limit is %d s", LONGEST_SECONDS);
    }
    if (assembler->holding && pace->state > 0) {
        const double gap =
            start - assembler->held_start - replayed_states[assembler->held.cycle.kind];
        next.idle_before = (uint64_t)fmax(0, gap + 0.47); /* exact halves must round one way */
    }
    assembler_flush(assembler);
    assembler->held = next;
    assembler->held_start = start;
    assembler->held_refreshed = false;
    assembler->holding = true;
    return true;
}

bool assembler_take(Assembler *assembler, BusCycle *cycle, uint64_t *line) {
    DecodedCycle *first = assembler->ready;
    if (assembler->ready_count == 0) {
        return false;
    }
    *line = first->line;
    if (first->idle_before > 0) {
        const uint64_t states =
            first->idle_before < CYCLE_IDLE_LIMIT ? first->idle_before : CYCLE_IDLE_LIMIT;
        *cycle = (BusCycle){.kind = CYCLE_IDLE, .idle_states = (uint32_t)states};
        first->idle_before -= states;
        return true;
    }
    *cycle = first->cycle;
    memmove(first, first + 1, --assembler->ready_count * sizeof *first);
    return true;
}
