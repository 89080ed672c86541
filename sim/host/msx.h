/* A small MSX around libz80ex, with no picture and no sound. It knows no mapper: the cartridge in
 * slot 1 is whoever answers its bus cycles. */
#ifndef HOST_MSX_H
#define HOST_MSX_H

#include <stddef.h>

#include "base/error.h"
#include "host/key_script.h"
#include "trace/cycle.h"

/* Gets every bus cycle of the machine, in order, and returns the byte that the CPU sees on a
 * read. A read that the machine answers itself comes with `other` and its byte; any other read
 * comes with EXPECT_NOTHING. */
typedef uint8_t MsxBus(void *context, const BusCycle *cycle);

typedef enum { MSX_1, MSX_2 } MsxGeneration;

/* A cartridge that the host side answers. The bus sees its cycles as `other`. */
typedef struct {
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t data);
    void (*reset)(void *context); /* for the reset button, not for power-on */
    void *context;
} SlotDevice;

typedef struct {
    MsxGeneration generation;
    const char *bios_path;    /* NULL for C-BIOS */
    const char *sub_rom_path; /* an MSX2's; NULL for C-BIOS's */
    const KeyScript *keys;    /* may be NULL; must outlive the machine */
    MsxBus *bus;
    void *bus_context;
    const SlotDevice *second_cartridge; /* in slot 2; may be NULL; must outlive the machine */
    /* The bus's device takes the place of the RAM and of ports FC-FF, and slot 1 is empty. */
    bool bus_is_main_ram;
} MsxConfig;

/* What a self-checking program has told the host. */
typedef enum { PROGRAM_SILENT, PROGRAM_PASSED, PROGRAM_FAILED } ProgramVerdict;

typedef struct Msx Msx;

Msx *msx_create(const MsxConfig *config, Error *error);
void msx_destroy(Msx *msx);

/* Runs whole instructions until this many T-states since power-on, a verdict, or msx_stop. */
void msx_run_until(Msx *msx, uint64_t t_states);

/* For the bus callback: ends msx_run_until after the present instruction. */
void msx_stop(Msx *msx);

/* Presses the reset button: one CYCLE_RESET. RAM keeps its contents, and the verdict is cleared. */
void msx_reset(Msx *msx);

/* Inside the bus callback, the start of that cycle. A reset takes no time. */
uint64_t msx_t_states(const Msx *msx);
ProgramVerdict msx_verdict(const Msx *msx);

/* The words that the program sent after its verdict, as printable ASCII. */
const char *msx_verdict_detail(const Msx *msx);

#endif
