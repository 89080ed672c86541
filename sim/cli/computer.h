/* The simulated computer that suits a cartridge, set up as the command line asks. */
#ifndef CLI_COMPUTER_H
#define CLI_COMPUTER_H

#include "catalogue/cartridge.h"
#include "cli/arguments.h"
#include "host/msx.h"
#include "host/nes.h"

#define COMPUTER_FLAGS (TAKES(MACHINE) | TAKES(BIOS) | TAKES(SUB_ROM) | TAKES(KEYS) | TAKES(SLOT2))

/* Starts zeroed. One of the two machines exists. */
typedef struct {
    Msx *msx;
    Nes *nes;
    KeyScript *keys;
    SlotDevice second_cartridge;
} Computer;

/* The value of --machine, which may be NULL. */
bool computer_generation(const char *name, MsxGeneration *generation, Error *error);

void computer_explain_no_start(Bus bus, double seconds, Error *failure);

/* After a failure too, computer_close cleans up. */
bool computer_open(Computer *computer, const Arguments *arguments, const Cartridge *cartridge,
                   HostBus *bus, void *bus_context, Error *error);
void computer_close(Computer *computer);

void computer_run_until(Computer *computer, double seconds);
void computer_reset(Computer *computer);
double computer_seconds(const Computer *computer);
uint64_t computer_second_cartridge_fetches(const Computer *computer);
ProgramVerdict computer_verdict(const Computer *computer);
const char *computer_verdict_detail(const Computer *computer);

#endif
