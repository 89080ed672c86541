/* Timed key and joystick presses, to get past a title screen. docs/machine.md gives the format. */
#ifndef HOST_KEY_SCRIPT_H
#define HOST_KEY_SCRIPT_H

#include "base/error.h"

typedef struct KeyScript KeyScript;

KeyScript *key_script_load(const char *path, Error *error);
void key_script_free(KeyScript *script);

#endif
