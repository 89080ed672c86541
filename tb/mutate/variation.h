/* Random traffic made from a directed case. It stays near the case's addresses, and so reaches
 * registers that traffic with no knowledge of the mapper seldom finds. */
#ifndef MUTATE_VARIATION_H
#define MUTATE_VARIATION_H

#include <stddef.h>

#include "trace/cycle.h"

/* Repeats the first `count` cycles, with changes and no expected values, up to `total`. */
void variation_append(BusCycle *cycles, size_t count, size_t total);

#endif
