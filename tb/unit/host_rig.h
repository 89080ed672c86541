/* An MSX whose BIOS is a few bytes of a test's own, with a log of its bus cycles. */
#ifndef UNIT_HOST_RIG_H
#define UNIT_HOST_RIG_H

#include <setjmp.h>
#include <stdarg.h>

#include "host/msx.h"

#include <cmocka.h>

/* A pointer and a size, as two arguments. */
#define CODE(...) (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})

/* Z80 code that makes one I/O cycle. */
#define OUT(port, value) 0x3E, value, 0xD3, port
#define IN(port) 0xDB, port

#define STORE(address, value) 0x3E, value, 0x32, (address)&0xFF, (address) >> 8
/* Reads memory, and shows the byte by passing it through the PPI's port C. */
#define SHOW(address) 0x3A, (address)&0xFF, (address) >> 8, 0xD3, 0xAA, IN(0xAA)

enum { HOST_LOG_SIZE = 1 << 17, HOST_PATH_SIZE = 32, HOST_ANSWER = 0x3C /* INC A */ };

/* Whatever the machine leaves to the bus reads as HOST_ANSWER. */
typedef struct {
    Msx *msx;
    uint64_t states; /* of all cycles so far, by the lengths in trace/cycle.h */
    size_t count;
    BusCycle cycles[HOST_LOG_SIZE];
    uint64_t starts[HOST_LOG_SIZE];
} HostRig;

/* A file that lasts as long as the test program. */
void host_file(char path[HOST_PATH_SIZE], const void *bytes, size_t size);

/* Short code sits at 0000, and NOPs follow it. Each call replaces the machine before it. */
HostRig *host_start(MsxGeneration generation, const KeyScript *keys, const uint8_t *code,
                    size_t size);

/* The same for any machine. The rig fills in the BIOS and the bus. */
HostRig *host_start_with(MsxConfig config, const uint8_t *code, size_t size);

/* Also checks that the cycles add up to the machine's clock. */
void host_run(HostRig *rig, uint64_t t_states);

/* The log from `first` on starts with these text-trace lines, given without "other" and joined
 * by ", ". */
void host_expect_cycles(const HostRig *rig, size_t first, const char *expected);

/* The index of the first cycle of this kind, from `first` on. */
size_t host_find(const HostRig *rig, size_t first, CycleKind kind);

/* The machine answered all I/O reads so far, with these bytes. */
void host_expect_inputs(const HostRig *rig, const uint8_t *expected, size_t count);

void host_expect_error(const Error *error, const char *part);

#endif
