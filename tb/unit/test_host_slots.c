/* A second cartridge, and a machine whose RAM is the device on the bus. */
#include "host_rig.h"

typedef struct {
    unsigned reads, writes, resets;
    uint16_t written_address;
    uint8_t written_data;
} Spy;

/* Every byte is the high byte of its address. */
static uint8_t spy_read(void *context, uint16_t address) {
    ((Spy *)context)->reads++;
    return (uint8_t)(address >> 8);
}

static void spy_write(void *context, uint16_t address, uint8_t data) {
    Spy *spy = context;
    spy->writes++;
    spy->written_address = address;
    spy->written_data = data;
}

static void spy_reset(void *context) {
    ((Spy *)context)->resets++;
}

/* The memory cycles left to the bus are exactly those at these addresses. */
static void expect_on_the_bus(const HostRig *rig, const uint16_t *addresses, size_t count) {
    size_t seen = 0;
    for (size_t i = 0; i < rig->count; i++) {
        if (rig->cycles[i].kind <= CYCLE_MEMORY_WRITE && !rig->cycles[i].other) {
            assert_int_equal(rig->cycles[i].address, seen < count ? addresses[seen] : -1);
            seen++;
        }
    }
    assert_int_equal(seen, count);
}

static void the_second_cartridge_answers_slot_2_alone(void **state) {
    (void)state;
    Spy spy = {0};
    const SlotDevice device = {
        .read = spy_read, .write = spy_write, .reset = spy_reset, .context = &spy};
    /* Slot 1 at 4000 and slot 2 above it; then RAM at C000. */
    HostRig *rig = host_start_with((MsxConfig){.generation = MSX_2, .second_cartridge = &device},
                                   CODE(OUT(0xA8, 0xA4), STORE(0x9234, 5), STORE(0x4000, 6),
                                        SHOW(0x8100), SHOW(0x4001), SHOW(0xFFFF), OUT(0xA8, 0xE4),
                                        STORE(0xFFFF, 0x80), STORE(0xC000, 7), SHOW(0xC000)));
    host_run(rig, 600);
    host_expect_inputs(rig, CODE(0x81, HOST_ANSWER, 0xFF, 7));
    expect_on_the_bus(rig, (const uint16_t[]){0x4000, 0x4001}, 2);
    assert_int_equal(spy.reads, 2);
    assert_int_equal(spy.writes, 1);
    assert_int_equal(spy.written_address, 0x9234);
    assert_int_equal(spy.written_data, 5);
    assert_int_equal(spy.resets, 0);
    msx_reset(rig->msx);
    assert_int_equal(spy.resets, 1);
}

static void code_runs_from_the_second_cartridge(void **state) {
    (void)state;
    Spy spy = {0};
    const SlotDevice device = {
        .read = spy_read, .write = spy_write, .reset = spy_reset, .context = &spy};
    HostRig *rig = host_start_with((MsxConfig){.second_cartridge = &device},
                                   CODE(OUT(0xA8, 0x08), 0xC3, 0xFF, 0x40));
    host_run(rig, 50);
    host_expect_cycles(rig, 8, "M1 40FF 40, M1 4100 41");
    expect_on_the_bus(rig, NULL, 0);
}

static void the_bus_can_be_an_msx1s_ram(void **state) {
    (void)state;
    HostRig *rig = host_start_with(
        (MsxConfig){.generation = MSX_1, .bus_is_main_ram = true},
        CODE(OUT(0xA8, 0xF4), STORE(0x8000, 1), SHOW(0x8000), SHOW(0x4000), SHOW(0xFFFF)));
    host_run(rig, 500);
    host_expect_inputs(rig, CODE(HOST_ANSWER, 0xFF, HOST_ANSWER));
    expect_on_the_bus(rig, (const uint16_t[]){0x8000, 0x8000, 0xFFFF}, 3);
}

static void an_msx2_keeps_its_subslot_register_over_such_ram(void **state) {
    (void)state;
    HostRig *rig =
        host_start_with((MsxConfig){.generation = MSX_2, .bus_is_main_ram = true},
                        CODE(OUT(0xA8, 0xF4), SHOW(0x8000), STORE(0xFFFF, 0xA0), SHOW(0x8001),
                             SHOW(0xFFFE), SHOW(0xFFFF), STORE(0xFFFF, 0x80), SHOW(0x4000)));
    host_run(rig, 500);
    host_expect_inputs(rig, CODE(0xFF, HOST_ANSWER, HOST_ANSWER, 0x5F, 0xFF));
    expect_on_the_bus(rig, (const uint16_t[]){0x8001, 0xFFFE}, 2);
}

static void such_ram_has_the_mapper_ports_to_itself(void **state) {
    (void)state;
    HostRig *rig = host_start_with((MsxConfig){.generation = MSX_2, .bus_is_main_ram = true},
                                   CODE(IN(0xFC), IN(0xFD), IN(0xFE), IN(0xFF)));
    host_run(rig, 100);
    for (size_t port = 0, at = 0; port < 4; port++, at++) {
        at = host_find(rig, at, CYCLE_IO_READ);
        assert_false(rig->cycles[at].other);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_second_cartridge_answers_slot_2_alone),
        cmocka_unit_test(code_runs_from_the_second_cartridge),
        cmocka_unit_test(the_bus_can_be_an_msx1s_ram),
        cmocka_unit_test(an_msx2_keeps_its_subslot_register_over_such_ram),
        cmocka_unit_test(such_ram_has_the_mapper_ports_to_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
