/* The sound chip's registers at ports A0h to A2h, and the joysticks behind them. No sound. */
#ifndef HOST_PSG_H
#define HOST_PSG_H

#include "host/key_script.h"

enum { PSG_REGISTERS = 16 };

typedef struct {
    const KeyScript *keys;
    uint8_t selected;
    uint8_t registers[PSG_REGISTERS];
} Psg;

void psg_select(Psg *psg, uint8_t number);
void psg_write(Psg *psg, uint8_t value);
uint8_t psg_read(const Psg *psg, uint64_t now);

#endif
