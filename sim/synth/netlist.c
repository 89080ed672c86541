#include "synth/netlist.h"

#include <string.h>

/* The module's first line lists its ports: `input \slot_a[3] , output slot_wait`. Pins that the
 * logic never uses are not among them. */
bool netlist_split(Netlist *netlist, char *verilog, Error *error) {
    char *ports = strstr(verilog, "module " NETLIST_MODULE " (");
    char *end = ports ? strstr(ports, ");") : NULL;
    if (!end) {
        return FAIL(error, "icebox_vlog wrote no module");
    }
    *end = '\0';
    *netlist = (Netlist){.body = end + 2};
    ports = strchr(ports, '(') + 1;
    for (size_t i = 0; i < PCF_MOST_PINS; netlist->count = ++i) {
        netlist->direction[i] = strtok_r(NULL, " ,", &ports);
        netlist->name[i] = strtok_r(NULL, " ,", &ports);
        if (!netlist->name[i]) {
            break;
        }
    }
    return true;
}

/* The body declares the ports' nets again, which is legal only after a header of bare names. */
void netlist_print_module(const Netlist *netlist, FILE *stream) {
    fprintf(stream, "module " NETLIST_MODULE " (");
    for (size_t i = 0; i < netlist->count; i++) {
        fprintf(stream, "%s%s ", i ? ", " : "", netlist->name[i]);
    }
    fprintf(stream, ");\n");
    for (size_t i = 0; i < netlist->count; i++) {
        fprintf(stream, "%s %s ;\n", netlist->direction[i], netlist->name[i]);
    }
    fprintf(stream, "%s\n", netlist->body);
}

void netlist_print_instance(const Netlist *netlist, FILE *stream) {
    fprintf(stream, NETLIST_MODULE " fpga (");
    for (size_t i = 0; i < netlist->count; i++) {
        const char *name = netlist->name[i];
        fprintf(stream, "%s.%s (%s)", i ? ",\n" : "", name, name + (*name == '\\'));
    }
    fprintf(stream, ");\n");
}
