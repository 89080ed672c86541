#include "chips/flash.h"

#include <string.h>

#include "base/pins.h"
#include "base/units.h"

enum { COMMAND_LINES = 0x7FFF, FIRST_KEY = 0x5555, SECOND_KEY = 0x2AAA, SECTOR_SIZE = 0x1000 };
enum { ERASE_CHIP = 0x10, ERASE_SECTOR = 0x30, ENTER_ID = 0x90, LEAVE_ID = 0xF0 };
enum { MAKER_ID = 0xBF, ERASED = 0xFF, DQ6 = 0x40 };

/* The maximum times, but for chip erase: the RC755's own flasher may wait only 83 of its 100 ms,
 * so that is the typical time. */
enum { PROGRAM_NS = 20000, SECTOR_ERASE_NS = 25000000, CHIP_ERASE_NS = 70000000 };

/* The writes that lead further into a command. */
static const struct {
    FlashPhase from;
    uint16_t address;
    uint8_t data;
    FlashPhase to;
} advances[] = {
    {FLASH_IDLE, FIRST_KEY, 0xAA, FLASH_UNLOCKING},
    {FLASH_UNLOCKING, SECOND_KEY, 0x55, FLASH_UNLOCKED},
    {FLASH_UNLOCKED, FIRST_KEY, 0xA0, FLASH_AWAITING_BYTE},
    {FLASH_UNLOCKED, FIRST_KEY, 0x80, FLASH_ERASE_ARMED},
    {FLASH_ERASE_ARMED, FIRST_KEY, 0xAA, FLASH_ERASE_UNLOCKING},
    {FLASH_ERASE_UNLOCKING, SECOND_KEY, 0x55, FLASH_ERASE_UNLOCKED},
};

static bool is_write_of(const Flash *flash, uint16_t address, uint8_t data) {
    return (flash->address & COMMAND_LINES) == address && flash->data == data;
}

static FlashPhase next_phase(const Flash *flash) {
    for (size_t i = 0; i < COUNT_OF(advances); i++) {
        if (advances[i].from == flash->phase &&
            is_write_of(flash, advances[i].address, advances[i].data)) {
            return advances[i].to;
        }
    }
    return FLASH_IDLE;
}

/* DQ7 is the inverse of the byte on its way in. The bits below DQ6 mean nothing, and are inverted
 * too, so that software which trusts them fails here. */
static void become_busy(Flash *flash, uint8_t byte, uint64_t until) {
    flash->status = (uint8_t)~byte & (uint8_t)~DQ6;
    flash->busy_until = until;
}

static void erase(Flash *flash, size_t size, uint64_t until) {
    memset(flash->cells + flash->address / size * size, ERASED, size);
    become_busy(flash, ERASED, until);
}

/* The last write of a command, or a wrong one. Either way the chip leaves ID mode, unless that is
 * the command. */
static void end_command(Flash *flash, uint64_t now) {
    flash->shows_id = flash->phase == FLASH_UNLOCKED && is_write_of(flash, FIRST_KEY, ENTER_ID);
    if (flash->phase == FLASH_AWAITING_BYTE) {
        flash->cells[flash->address] &= flash->data;
        become_busy(flash, flash->data, now + PROGRAM_NS);
    } else if (flash->phase == FLASH_ERASE_UNLOCKED && flash->data == ERASE_SECTOR) {
        erase(flash, SECTOR_SIZE, now + SECTOR_ERASE_NS);
    } else if (flash->phase == FLASH_ERASE_UNLOCKED && is_write_of(flash, FIRST_KEY, ERASE_CHIP)) {
        erase(flash, flash->size, now + CHIP_ERASE_NS);
    }
}

static void take_write(Flash *flash, uint64_t now) {
    if (now < flash->busy_until) {
        return;
    }
    const FlashPhase next = next_phase(flash);
    const bool is_stray = flash->phase == FLASH_IDLE && flash->data != LEAVE_ID;
    if (next == FLASH_IDLE && !is_stray) {
        end_command(flash, now);
    }
    flash->phase = next;
}

static uint8_t device_id(const Flash *flash) {
    if (flash->size == 128 * KIB) {
        return 0xB5;
    }
    return flash->size == 256 * KIB ? 0xB6 : 0xB7;
}

static uint8_t byte_shown(const Flash *flash, uint64_t now) {
    if (now < flash->busy_until) {
        return flash->status;
    }
    if (flash->shows_id) {
        return flash->address & 1 ? device_id(flash) : MAKER_ID;
    }
    return flash->cells[flash->address];
}

static void follow_read(Flash *flash, uint32_t address, uint64_t now) {
    if (!flash->reading) {
        flash->status ^= DQ6;
    }
    if (!flash->reading || address != flash->address) {
        flash->address = address;
        flash->data = byte_shown(flash, now);
    }
}

static void follow_write(Flash *flash, uint32_t address, uint8_t data) {
    if (!flash->writing) {
        flash->address = address;
    }
    flash->data = data;
}

uint8_t flash_drive(Flash *flash, uint64_t pins, uint64_t now) {
    const uint32_t address = CARTCORE_MEMORY_ADDRESS(pins) & (uint32_t)(flash->size - 1);
    const bool reading = pins_all(pins, CARTCORE_ROM_CE | CARTCORE_MEMORY_OE);
    /* A low /OE inhibits writing. */
    const bool writing = !reading && pins_all(pins, CARTCORE_ROM_CE | CARTCORE_MEMORY_WE);
    if (writing) {
        follow_write(flash, address, CARTCORE_MEMORY_DATA(pins));
    } else if (flash->writing) {
        take_write(flash, now);
    }
    if (reading) {
        follow_read(flash, address, now);
    }
    flash->reading = reading;
    flash->writing = writing;
    return reading ? flash->data : OPEN_BUS;
}
