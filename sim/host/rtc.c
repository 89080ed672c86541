#include "host/rtc.h"

#include "base/units.h"

enum { R_MODE = 13, MODE_RUNNING = 0x08, NIBBLE = 0x0F, UNDRIVEN_BITS = 0xF0 };
enum { TIME_BLOCK, ALARM_BLOCK };
enum { R_WEEKDAY = 6, R_DAY = 7, R_MONTH = 9, R_24_HOURS = 10, TUESDAY = 2 };

/* Seconds, minutes and hours are two decimal digits each, units first. The date stands still. */
static void count_second(uint8_t *digits) {
    static const int limits[] = {60, 60, 24};
    for (size_t i = 0; i < COUNT_OF(limits); i++, digits += 2) {
        const int value = (digits[1] * 10 + digits[0] + 1) % limits[i];
        digits[0] = (uint8_t)(value % 10);
        digits[1] = (uint8_t)(value / 10);
        if (value != 0) {
            return;
        }
    }
}

static void advance(Rtc *rtc, uint64_t now) {
    for (; rtc->seconds_counted < now / MSX_CLOCK_HZ; rtc->seconds_counted++) {
        if (rtc->mode & MODE_RUNNING) {
            count_second(rtc->nibbles[TIME_BLOCK]);
        }
    }
}

void rtc_power_on(Rtc *rtc) {
    *rtc = (Rtc){.mode = MODE_RUNNING,
                 .nibbles = {[TIME_BLOCK] = {[R_WEEKDAY] = TUESDAY, [R_DAY] = 1, [R_MONTH] = 1},
                             [ALARM_BLOCK] = {[R_24_HOURS] = 1}}};
}

void rtc_select(Rtc *rtc, uint8_t number) {
    rtc->selected = number & NIBBLE;
}

uint8_t rtc_read(Rtc *rtc, uint64_t now) {
    advance(rtc, now);
    if (rtc->selected < RTC_BLOCK_SIZE) {
        return UNDRIVEN_BITS | rtc->nibbles[rtc->mode % RTC_BLOCKS][rtc->selected];
    }
    return UNDRIVEN_BITS | (rtc->selected == R_MODE ? rtc->mode : NIBBLE);
}

void rtc_write(Rtc *rtc, uint8_t value, uint64_t now) {
    advance(rtc, now);
    if (rtc->selected < RTC_BLOCK_SIZE) {
        rtc->nibbles[rtc->mode % RTC_BLOCKS][rtc->selected] = value & NIBBLE;
    } else if (rtc->selected == R_MODE) {
        rtc->mode = value & NIBBLE;
    }
}
