/* The 8255 at ports A8h to ABh: primary slots and the keyboard matrix. */
#ifndef HOST_PPI_H
#define HOST_PPI_H

#include "host/key_script.h"
#include "host/slots.h"

typedef struct {
    Slots *slots;
    const KeyScript *keys;
    uint8_t port_c;
} Ppi;

/* `port` is 0 to 3; the last cannot be read. */
uint8_t ppi_read(const Ppi *ppi, unsigned port, uint64_t now);
void ppi_write(Ppi *ppi, unsigned port, uint8_t value);

#endif
