#include "host/ppi.h"

#include "host/keys.h"

enum { PORT_SLOTS, PORT_KEYS, PORT_C, PORT_CONTROL };
enum { CONTROL_SETS_MODE = 0x80, ROW_MASK = 0x0F };

uint8_t ppi_read(const Ppi *ppi, unsigned port, uint64_t now) {
    if (port == PORT_KEYS) {
        const unsigned row = ppi->port_c & ROW_MASK;
        return row < KEYBOARD_ROWS ? (uint8_t)~key_script_held(ppi->keys, row, now) : 0xFF;
    }
    return port == PORT_SLOTS ? ppi->slots->primary : ppi->port_c;
}

void ppi_write(Ppi *ppi, unsigned port, uint8_t value) {
    if (port == PORT_SLOTS) {
        slots_select_primary(ppi->slots, value);
    } else if (port == PORT_C) {
        ppi->port_c = value;
    } else if (port == PORT_CONTROL && !(value & CONTROL_SETS_MODE)) {
        const unsigned bit = 1U << ((value >> 1) & 7);
        ppi->port_c = (uint8_t)(value & 1 ? ppi->port_c | bit : ppi->port_c & ~bit);
    }
}
