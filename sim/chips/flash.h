/* The SST39SF010A, 020A and 040 flash chips. */
#ifndef CHIPS_FLASH_H
#define CHIPS_FLASH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How far a command has come. */
typedef enum {
    FLASH_IDLE,
    FLASH_UNLOCKING,
    FLASH_UNLOCKED,
    FLASH_AWAITING_BYTE,
    FLASH_ERASE_ARMED,
    FLASH_ERASE_UNLOCKING,
    FLASH_ERASE_UNLOCKED,
} FlashPhase;

/* All zero but for `cells` and `size` at power-on. The chip has no reset pin. */
typedef struct {
    uint8_t *cells;
    size_t size; /* 128K, 256K or 512K, which names the part */
    FlashPhase phase;
    bool shows_id;
    uint64_t busy_until;
    uint8_t status; /* what a read gives while busy */
    bool reading;   /* /CE and /OE are low */
    bool writing;   /* /CE and /WE are low */
    uint32_t address;
    uint8_t data; /* of that read or write */
} Flash;

/* As chips_drive, for the chip on CARTCORE_ROM_CE. */
uint8_t flash_drive(Flash *flash, uint64_t pins, uint64_t now);

#endif
