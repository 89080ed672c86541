/* The text of --channel: "RD=Channel 3,A0-A15=D0-D15". */
#ifndef CAPTURE_CHANNEL_OPTION_H
#define CAPTURE_CHANNEL_OPTION_H

#include "base/error.h"
#include "capture/signals.h"

/* The channel that the user named for each signal, or "". */
typedef struct {
    char name[SIGNAL_COUNT][CHANNEL_NAME_SIZE];
} ChannelChoices;

bool channel_option_parse(const char *text, ChannelChoices *choices, Error *error);

#endif
