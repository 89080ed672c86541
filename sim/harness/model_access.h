/* Whole MSX bus cycles on the model alone, for runs that compare nothing. */
#ifndef HARNESS_MODEL_ACCESS_H
#define HARNESS_MODEL_ACCESS_H

#include "base/pins.h"
#include "model/model.h"

/* Returns the outputs during the strobe, and CARTCORE_BANK_WRITE if its end loaded a register. */
static inline uint64_t model_pulse(Cartcore *cart, uint64_t pins) {
    const uint64_t outputs = cartcore_step(cart, pins);
    return outputs | (cartcore_step(cart, 0) & CARTCORE_BANK_WRITE);
}

static inline uint64_t model_read(Cartcore *cart, uint16_t address) {
    return model_pulse(cart,
                       CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_RD | CARTCORE_ADDRESS(address));
}

static inline uint64_t model_write(Cartcore *cart, uint16_t address, uint8_t data) {
    return model_pulse(cart, CARTCORE_SLTSL | CARTCORE_MREQ | CARTCORE_WR |
                                 CARTCORE_ADDRESS(address) | CARTCORE_DATA(data));
}

static inline uint8_t model_byte_seen(uint64_t outputs) {
    return outputs & CARTCORE_DRIVE ? CARTCORE_READ_DATA(outputs) : OPEN_BUS;
}

#endif
