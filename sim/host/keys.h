/* The names of the keys and joystick switches, and where each sits. */
#ifndef HOST_KEYS_H
#define HOST_KEYS_H

#include "base/error.h"

/* The joysticks are two more rows of eight switches, after the keyboard's. */
enum { KEYBOARD_ROWS = 11, JOYSTICK_1_ROW = KEYBOARD_ROWS, JOYSTICK_2_ROW, KEY_ROWS };
enum { KEYS_PER_ROW = 8, KEY_COUNT = KEY_ROWS * KEYS_PER_ROW };

/* *key is row * KEYS_PER_ROW + bit. */
bool key_find(const char *name, unsigned *key, Error *error);

#endif
