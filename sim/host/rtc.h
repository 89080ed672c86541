/* The MSX2's RP5C01 clock at ports B4h and B5h. It starts at midnight on 1 January 1980 and follows
 * simulated time, so that every run is the same. */
#ifndef HOST_RTC_H
#define HOST_RTC_H

#include <stdint.h>

enum { RTC_BLOCKS = 4, RTC_BLOCK_SIZE = 13 };

typedef struct {
    uint8_t selected;
    uint8_t mode;
    uint64_t seconds_counted;
    uint8_t nibbles[RTC_BLOCKS][RTC_BLOCK_SIZE];
} Rtc;

void rtc_power_on(Rtc *rtc);
void rtc_select(Rtc *rtc, uint8_t number);
uint8_t rtc_read(Rtc *rtc, uint64_t now);
void rtc_write(Rtc *rtc, uint8_t value, uint64_t now);

#endif
