/* Short runs of a ROM on the simulated MSX, and what was seen in each. The BIOS starts once, and
 * every run goes on from the moment at which it looks for a cartridge. */
#ifndef DETECT_TRIAL_H
#define DETECT_TRIAL_H

#include "catalogue/cartridge.h"

enum { TRIAL_MOST_WRITES = 256 };

typedef struct {
    uint16_t address;
    bool loaded_bank;
    uint8_t highest_bank; /* of the values written there, leaving out the one that wakes an SCC */
} TrialWrite;

typedef struct {
    bool started;
    bool started_astray; /* its first instruction was in a page that has no header */
    bool crashed;        /* it ran into padding, restarted, wrote all over ROM, or said FAIL */
    bool lost_its_code;  /* a bank write changed the very instructions that were to come next */
    bool read_a_double;  /* it read the bank at 4000 through another window, which it never set */
    size_t write_count;
    TrialWrite writes[TRIAL_MOST_WRITES]; /* one for each address in the cartridge */
} TrialReport;

typedef struct Trials Trials;

Trials *trials_create(Error *error);
void trials_destroy(Trials *trials);
bool trials_run(Trials *trials, const Cartridge *cartridge, TrialReport *report, Error *error);

#endif
