/* Takes the place of harness/simulator.c, so that any program with a harness runs the design in the
 * shared object $CARTCORE_PLUGIN. Its mutant is $CARTCORE_MUTANT until another is chosen. With
 * $CARTCORE_TOP_LEVEL set, the design is a board's, and is treated as a bitstream would be. */
#ifndef MUTATE_PLUGIN_H
#define MUTATE_PLUGIN_H

#include <stdbool.h>

/* For the harnesses that are created next. Mutant 0 is the design unchanged. */
void plugin_choose(unsigned mutant, bool rough_bus);

#endif
