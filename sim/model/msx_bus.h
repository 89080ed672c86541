/* The MSX slot: turns strobes into the bus cycles that a mapper sees. */
#ifndef MODEL_MSX_BUS_H
#define MODEL_MSX_BUS_H

#include "model/mapper.h"

/* With none of these in this step or the one before, the cartridge does nothing. */
#define MSX_BUS_STROBES (CARTCORE_RD | CARTCORE_WR | CARTCORE_IORQ | CARTCORE_RESET)

/* The output pins, but for the byte that a chip supplies. `before` is the last step's inputs. */
uint64_t msx_bus_step(Mapper *mapper, uint64_t before, uint64_t inputs);

#endif
