/* Codes a bus cycle as its difference from what the same instruction did last time. A running
 * program becomes mostly zeros, for zstd to remove. Any change here is a new format version. */
#ifndef TRACE_PREDICTOR_H
#define TRACE_PREDICTOR_H

#include <stddef.h>

#include "trace/cycle.h"

enum { PREDICTOR_LONGEST_CODE = 7, PREDICTOR_STEPS = 8, PREDICTOR_ADDRESSES = 0x10000 };

/* What happened last at one step after one anchor. */
typedef struct {
    uint16_t address;
    uint16_t stride;
    uint8_t shape;
    uint8_t data;
    uint8_t idle_states;
} PredictorSite;

/* Starts as all zeros. */
typedef struct {
    uint32_t site;
    uint16_t address;
    uint16_t refresh;
    uint8_t loaded;
    uint8_t memory[4][PREDICTOR_ADDRESSES];
    PredictorSite sites[PREDICTOR_ADDRESSES * PREDICTOR_STEPS];
} Predictor;

/* Both return the end of the code. The cycle to encode must be valid. */
uint8_t *predictor_encode(Predictor *predictor, const BusCycle *cycle, uint8_t *code);

/* Reads up to PREDICTOR_LONGEST_CODE bytes, whatever they hold. NULL if they make no valid cycle.
 */
const uint8_t *predictor_decode(Predictor *predictor, const uint8_t *code, BusCycle *cycle);

#endif
