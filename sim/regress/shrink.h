/* Cuts a failing run down to a few cycles that fail in the same way. */
#ifndef REGRESS_SHRINK_H
#define REGRESS_SHRINK_H

#include "harness/harness.h"

/* `cycles` ends with the one in which `failure` happened. Returns how many are left at the front
 * of the array, or 0 if they do not fail like that to begin with. */
size_t shrink(const HarnessConfig *config, const Mismatch *failure, BusCycle *cycles, size_t count);

#endif
