/* Plays a Z80's bus cycles to a board in real time, with the wait states that /WAIT asks for. */
#ifndef BOARD_SLOT_H
#define BOARD_SLOT_H

#include <stdio.h>

#include "board.h"
#include "trace/cycle.h"

typedef struct {
    Board *board;
    FILE *trace; /* gets the cartridge's own cycles, with the bytes that the CPU took */
    bool hurry;  /* the board's time stands still for most of a long run of others' cycles */
    uint64_t cycles_since_selected;
    uint64_t wait_states, fetches, driven_reads;
} Slot;

/* A HostBus, whose context is a Slot. */
uint8_t slot_cycle(void *context, const BusCycle *cycle);

void slot_hold_reset(Slot *slot, Picoseconds duration);

/* Holds /RESET until the board has released /WAIT. */
void slot_await_board(Slot *slot);

#endif
