#include "chips/dram_timing.h"

#define NEVER INT64_MIN
#define UNMEASURED INT64_MAX

enum { ACCESS_FROM_RAS_NS = 150, ACCESS_FROM_CAS_NS = 75, WAKING_CYCLES = 8 };

typedef enum {
    CYCLE,
    RAS_LOW,
    RAS_LOW_MOST,
    RAS_PRECHARGE,
    CAS_LOW,
    RAS_TO_CAS,
    RAS_HOLD,
    CAS_HOLD,
    CAS_HIGH_TO_RAS,
    ROW_SET_UP,
    ROW_HOLD,
    COLUMN_SET_UP,
    COLUMN_HOLD,
    COLUMN_HOLD_FROM_RAS,
    WRITE_SET_UP,
    WRITE_HOLD,
    DATA_SET_UP,
    DATA_HOLD,
    POWER_UP_PAUSE,
    POWER_UP_CYCLES,
    TIMING_COUNT
} Timing;
_Static_assert((int)TIMING_COUNT <= (int)DRAM_MOST_TIMINGS, "the report has no room");

/* The set-up times are 0, so an address or a byte that comes late shows as a broken hold. */
static const struct {
    const char *name;
    int64_t ns;
} limits[TIMING_COUNT] = {
    [CYCLE] = {"tRC", 260},
    [RAS_LOW] = {"tRAS", 150},
    [RAS_LOW_MOST] = {"tRASmax", 10000},
    [RAS_PRECHARGE] = {"tRP", 100},
    [CAS_LOW] = {"tCAS", 75},
    [RAS_TO_CAS] = {"tRCD", 30},
    [RAS_HOLD] = {"tRSH", 75},
    [CAS_HOLD] = {"tCSH", 150},
    [CAS_HIGH_TO_RAS] = {"tCRP", 0},
    [ROW_SET_UP] = {"tASR", 0},
    [ROW_HOLD] = {"tRAH", 20},
    [COLUMN_SET_UP] = {"tASC", 0},
    [COLUMN_HOLD] = {"tCAH", 30},
    [COLUMN_HOLD_FROM_RAS] = {"tAR", 105},
    [WRITE_SET_UP] = {"tWCS", 0},
    [WRITE_HOLD] = {"tWCH", 45},
    [DATA_SET_UP] = {"tDS", 0},
    [DATA_HOLD] = {"tDH", 45},
    [POWER_UP_PAUSE] = {"power-up-pause", 200000},
    [POWER_UP_CYCLES] = {"power-up-cycles", 0},
};

void dram_checker_init(DramChecker *checker) {
    *checker = (DramChecker){.ras_fell = NEVER,
                             .ras_rose = NEVER,
                             .cas_rose = NEVER,
                             .access_ras_fell = NEVER,
                             .access_cas_fell = NEVER,
                             .write_cas_fell = NEVER};
    for (size_t i = 0; i < TIMING_COUNT; i++) {
        checker->margins[i] = UNMEASURED;
    }
}

static int64_t limit(Timing timing) {
    return limits[timing].ns * PS_PER_NS;
}

static void note(DramChecker *checker, Timing timing, int64_t margin) {
    if (margin < checker->margins[timing]) {
        checker->margins[timing] = margin;
    }
}

static void at_least(DramChecker *checker, Timing timing, int64_t from, int64_t to) {
    if (from != NEVER) {
        note(checker, timing, to - from - limit(timing));
    }
}

static void check_ras_is_not_stuck(DramChecker *checker, int64_t now) {
    note(checker, RAS_LOW_MOST, limit(RAS_LOW_MOST) - (now - checker->ras_fell));
}

static void address_changes(DramChecker *checker, int64_t now) {
    at_least(checker, ROW_HOLD, checker->ras_fell, now);
    at_least(checker, COLUMN_HOLD, checker->access_cas_fell, now);
    at_least(checker, COLUMN_HOLD_FROM_RAS, checker->access_ras_fell, now);
    checker->address_changed = now;
}

static void ras_falls(DramChecker *checker, bool cas_is_low, int64_t now) {
    at_least(checker, POWER_UP_PAUSE, 0, now);
    at_least(checker, CYCLE, checker->ras_fell, now);
    at_least(checker, RAS_PRECHARGE, checker->ras_rose, now);
    at_least(checker, ROW_SET_UP, checker->address_changed, now);
    if (cas_is_low) {
        /* Early parts have no CAS-before-RAS refresh, so it is a fault however short the lead. */
        note(checker, CAS_HIGH_TO_RAS, now > checker->cas_fell ? checker->cas_fell - now : -1);
    } else {
        at_least(checker, CAS_HIGH_TO_RAS, checker->cas_rose, now);
    }
    checker->ras_fell = now;
}

static void ras_rises(DramChecker *checker, int64_t now) {
    at_least(checker, RAS_LOW, checker->ras_fell, now);
    at_least(checker, RAS_HOLD, checker->access_cas_fell, now);
    check_ras_is_not_stuck(checker, now);
    if (checker->waking_cycles < WAKING_CYCLES && checker->ras_fell >= limit(POWER_UP_PAUSE)) {
        checker->waking_cycles++;
        checker->woke = now;
    }
    checker->ras_rose = now;
}

/* An access that comes too soon is early by the time that the missing cycles would take. */
static void check_awake(DramChecker *checker) {
    const int64_t missing = WAKING_CYCLES - checker->waking_cycles;
    note(checker, POWER_UP_CYCLES,
         missing ? -missing * limit(CYCLE) : checker->ras_fell - checker->woke);
}

static void access_starts(DramChecker *checker, bool writes, int64_t now) {
    check_awake(checker);
    at_least(checker, RAS_TO_CAS, checker->ras_fell, now);
    at_least(checker, COLUMN_SET_UP, checker->address_changed, now);
    if (writes) {
        at_least(checker, WRITE_SET_UP, checker->we_fell, now);
        at_least(checker, DATA_SET_UP, checker->data_changed, now);
        checker->write_cas_fell = now;
    }
    checker->access_ras_fell = checker->ras_fell;
    checker->access_cas_fell = now;
    checker->in_access = true;
}

static void cas_rises(DramChecker *checker, int64_t now) {
    if (checker->in_access) {
        at_least(checker, CAS_LOW, checker->access_cas_fell, now);
        at_least(checker, CAS_HOLD, checker->access_ras_fell, now);
    }
    checker->in_access = false;
    checker->cas_rose = now;
}

static void we_falls(DramChecker *checker, DramPins pins, int64_t now) {
    if (checker->in_access && pins.ras) {
        /* A late write: the chips have begun a read, and drive against the writer. */
        at_least(checker, WRITE_SET_UP, now, checker->access_cas_fell);
        checker->write_cas_fell = checker->access_cas_fell;
    }
    checker->we_fell = now;
}

/* The order here settles what counts as first among changes that come together. */
void dram_checker_apply(DramChecker *checker, DramPins before, DramPins pins, int64_t now) {
    if (pins.address != before.address) {
        address_changes(checker, now);
    }
    if (pins.data != before.data) {
        at_least(checker, DATA_HOLD, checker->write_cas_fell, now);
        checker->data_changed = now;
    }
    if (before.cas && !pins.cas) {
        cas_rises(checker, now);
    }
    if (pins.we && !before.we) {
        we_falls(checker, pins, now);
    } else if (before.we && !pins.we) {
        at_least(checker, WRITE_HOLD, checker->write_cas_fell, now);
    }
    if (pins.ras && !before.ras) {
        ras_falls(checker, before.cas && pins.cas, now);
    } else if (before.ras && !pins.ras) {
        ras_rises(checker, now);
    }
    if (pins.cas && !before.cas) {
        checker->cas_fell = now;
        if (pins.ras) {
            access_starts(checker, pins.we, now);
        }
    }
}

int64_t dram_checker_access_time(const DramChecker *checker) {
    const int64_t by_ras = checker->access_ras_fell + ACCESS_FROM_RAS_NS * PS_PER_NS;
    const int64_t by_cas = checker->access_cas_fell + ACCESS_FROM_CAS_NS * PS_PER_NS;
    return by_ras > by_cas ? by_ras : by_cas;
}

void dram_checker_report(DramChecker *checker, DramPins pins, int64_t now, DramReport *report) {
    if (pins.ras) {
        check_ras_is_not_stuck(checker, now);
    }
    report->timing_count = TIMING_COUNT;
    for (size_t i = 0; i < TIMING_COUNT; i++) {
        const bool measured = checker->margins[i] != UNMEASURED;
        report->timings[i] = (DramTiming){limits[i].name, measured,
                                          measured ? (double)checker->margins[i] / PS_PER_NS : 0};
    }
}
