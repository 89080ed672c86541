/* Measures a 41256's pins against the data sheet's 150 ns grade. Times are in picoseconds. */
#ifndef CHIPS_DRAM_TIMING_H
#define CHIPS_DRAM_TIMING_H

#include "chips/dram.h"

enum { PS_PER_NS = 1000 };

typedef struct {
    int64_t margins[DRAM_MOST_TIMINGS];
    /* When each thing last happened. */
    int64_t ras_fell, ras_rose, cas_fell, cas_rose, we_fell, address_changed, data_changed;
    int64_t access_ras_fell, access_cas_fell, write_cas_fell;
    int64_t woke;           /* the end of the last cycle that power-up asks for */
    unsigned waking_cycles; /* those done so far */
    bool in_access;         /* /CAS is low, and fell while /RAS was */
} DramChecker;

void dram_checker_init(DramChecker *checker);
void dram_checker_apply(DramChecker *checker, DramPins before, DramPins pins, int64_t now);

/* When the latest access has its data ready. */
int64_t dram_checker_access_time(const DramChecker *checker);

/* Fills in the report's timings. */
void dram_checker_report(DramChecker *checker, DramPins pins, int64_t now, DramReport *report);

#endif
