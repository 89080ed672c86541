/* The 6502 of the NES's 2A03, which has no decimal mode. Every cycle is one bus access, the dummy
 * ones included. */
#ifndef HOST_M6502_H
#define HOST_M6502_H

#include "trace/cycle.h"

/* One cycle. Returns the byte on the data bus; `data` is 0 unless it is a write. */
typedef uint8_t M6502Bus(void *machine, CycleKind kind, uint16_t address, uint8_t data);

enum {
    STATUS_CARRY = 0x01,
    STATUS_ZERO = 0x02,
    STATUS_NO_IRQ = 0x04,
    STATUS_DECIMAL = 0x08,
    STATUS_BREAK = 0x10,  /* only on the stack */
    STATUS_UNUSED = 0x20, /* only on the stack */
    STATUS_OVERFLOW = 0x40,
    STATUS_NEGATIVE = 0x80
};

/* At power-on, all zeros but for the bus. */
typedef struct {
    M6502Bus *bus;
    void *machine;
    uint16_t pc;
    uint8_t a, x, y, s, p;
    uint8_t opcode;
    bool nmi_edge; /* the machine sets this when /NMI falls */
    bool nmi_due;  /* the edge came before the instruction's last cycle */
} M6502;

/* The seven cycles that follow a reset. */
void m6502_reset(M6502 *cpu);

/* Runs one instruction, or enters the NMI handler. False for an unofficial opcode, which is left
 * in `opcode` with `pc` at it. */
bool m6502_step(M6502 *cpu);

#endif
