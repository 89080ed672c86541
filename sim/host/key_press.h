/* One line of a key script. */
#ifndef HOST_KEY_PRESS_H
#define HOST_KEY_PRESS_H

#include <stdint.h>

#include "host/keys.h"

typedef struct {
    uint64_t start, end; /* T-states */
    uint8_t rows[KEY_ROWS];
} KeyPress;

/* Changes the line. One with only blanks or a comment gives a press whose `end` is 0. */
bool key_press_parse(char *line, KeyPress *press, Error *error);

#endif
