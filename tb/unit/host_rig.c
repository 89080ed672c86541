#include "host_rig.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

void host_file(char path[HOST_PATH_SIZE], const void *bytes, size_t size) {
    const int descriptor = memfd_create("host", 0);
    assert_int_equal(write(descriptor, bytes, size), size);
    snprintf(path, HOST_PATH_SIZE, "/proc/self/fd/%d", descriptor);
}

static uint8_t log_cycle(void *context, const BusCycle *cycle) {
    static const unsigned lengths[CYCLE_KIND_COUNT] = {
        [CYCLE_FETCH] = 5,   [CYCLE_MEMORY_READ] = 3, [CYCLE_MEMORY_WRITE] = 3,
        [CYCLE_IO_READ] = 4, [CYCLE_IO_WRITE] = 4,    [CYCLE_INTERRUPT] = 6};
    HostRig *rig = context;
    assert_int_equal(msx_t_states(rig->msx), rig->states);
    if (rig->count < HOST_LOG_SIZE) {
        rig->starts[rig->count] = rig->states;
        rig->cycles[rig->count++] = *cycle;
    }
    rig->states += lengths[cycle->kind] + cycle->idle_states;
    return HOST_ANSWER;
}

HostRig *host_start(MsxGeneration generation, const KeyScript *keys, const uint8_t *code,
                    size_t size) {
    return host_start_with((MsxConfig){.generation = generation, .keys = keys}, code, size);
}

HostRig *host_start_with(MsxConfig config, const uint8_t *code, size_t size) {
    static HostRig rig;
    uint8_t bios[0x8000] = {0};
    char path[HOST_PATH_SIZE];
    /* Byte 2Dh must say MSX1 and byte 2Bh 60 Hz, so longer code is jumped to. */
    const size_t origin = size > 0x2B ? 0x100 : 0;
    if (origin) {
        bios[0] = 0xC3;
        bios[2] = (uint8_t)(origin >> 8);
    }
    memcpy(bios + origin, code, size);
    host_file(path, bios, sizeof bios);
    msx_destroy(rig.msx);
    config.bios_path = path;
    config.bus = log_cycle;
    config.bus_context = &rig;
    Error error;
    rig.states = rig.count = 0;
    rig.msx = msx_create(&config, &error);
    assert_non_null(rig.msx);
    return &rig;
}

void host_run(HostRig *rig, uint64_t t_states) {
    msx_run_until(rig->msx, t_states);
    assert_int_equal(rig->states, msx_t_states(rig->msx));
}

void host_expect_cycles(const HostRig *rig, size_t first, const char *expected) {
    char seen[1024] = "";
    char *end = seen;
    assert_true(strlen(expected) + CYCLE_TEXT_SIZE + 2 < sizeof seen);
    for (size_t i = first; i < rig->count && strlen(seen) < strlen(expected); i++) {
        BusCycle cycle = rig->cycles[i];
        cycle.other = false;
        cycle_format(&cycle, stpcpy(end, i > first ? ", " : ""));
        end += strlen(end);
    }
    assert_string_equal(seen, expected);
}

size_t host_find(const HostRig *rig, size_t first, CycleKind kind) {
    while (first < rig->count && rig->cycles[first].kind != kind) {
        first++;
    }
    assert_true(first < rig->count);
    return first;
}

void host_expect_inputs(const HostRig *rig, const uint8_t *expected, size_t count) {
    for (size_t i = 0, at = 0; i < count; i++, at++) {
        at = host_find(rig, at, CYCLE_IO_READ);
        assert_true(rig->cycles[at].other);
        assert_int_equal(rig->cycles[at].data, expected[i]);
    }
}

void host_expect_error(const Error *error, const char *part) {
    if (!strstr(error->text, part)) {
        fail_msg("'%s' is missing from '%s'", part, error->text);
    }
}
