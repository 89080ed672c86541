/* The Verilog that icebox_vlog makes of a bitstream, recast so that a simulator accepts it. */
#ifndef SYNTH_NETLIST_H
#define SYNTH_NETLIST_H

#include <stdio.h>

#include "synth/pcf.h"

#define NETLIST_MODULE "decompiled"

typedef struct {
    const char *direction[PCF_MOST_PINS];
    const char *name[PCF_MOST_PINS];
    size_t count;
    const char *body; /* the rest of the module */
} Netlist;

/* Cuts `verilog` up in place, and points into it. */
bool netlist_split(Netlist *netlist, char *verilog, Error *error);

void netlist_print_module(const Netlist *netlist, FILE *stream);

/* Joins each port to a wire of its name. */
void netlist_print_instance(const Netlist *netlist, FILE *stream);

#endif
