/* cartcore.h as an emulator uses it. */
#include <stdlib.h>

#include "model_rig.h"

static void expect_refusal(const CartcoreConfig *config, const char *reason) {
    char message[200] = "";
    max_align_t block;
    assert_int_equal(cartcore_size(config, message, sizeof message), 0);
    assert_string_equal(message, reason);
    assert_int_equal(cartcore_size(config, NULL, 0), 0);
    assert_null(cartcore_init(&block, config));
}

static void a_bad_config_is_refused_with_its_reason(void **state) {
    (void)state;
    static const uint8_t rom[64 * KIB + 1];
    expect_refusal(NULL, "the config is NULL");
    expect_refusal(&(CartcoreConfig){0}, "unknown mapper ''; `cartcore list` names them all");
    expect_refusal(&(CartcoreConfig){.mapper = "konmai"},
                   "unknown mapper 'konmai'; did you mean 'konami'?");
    expect_refusal(&(CartcoreConfig){.mapper = "r-type", .options = "mirror=none"},
                   "r-type has no option 'mirror'; it takes none");
    expect_refusal(&(CartcoreConfig){"plain", NULL, rom, sizeof rom},
                   "the image has 65537 bytes, and plain holds at most 64K");
    expect_refusal(&(CartcoreConfig){"plain", NULL, NULL, 5}, "rom is NULL, but rom_size is 5");
    assert_null(cartcore_init(NULL, &(CartcoreConfig){.mapper = "plain"}));
}

static void a_message_is_cut_to_its_buffer(void **state) {
    (void)state;
    char message[8];
    assert_int_equal(cartcore_size(&(CartcoreConfig){.mapper = "?"}, message, sizeof message), 0);
    assert_string_equal(message, "unknown");
}

static void a_cartridge_stays_inside_its_block(void **state) {
    (void)state;
    const CartcoreConfig config = {"plain", NULL, (const uint8_t *)"AB", 2};
    const size_t size = cartcore_size(&config, NULL, 0);
    uint8_t *block = test_malloc(size); /* filled with junk, and guarded at both ends */
    Cartcore *cart = cartcore_init(block, &config);
    assert_int_equal(cartcore_step(cart, 0), 0);
    assert_int_equal(CARTCORE_READ_DATA(cartcore_step(cart, RIG_READ(0x4001))), 'B');
    assert_int_equal(CARTCORE_READ_DATA(cartcore_step(cart, RIG_READ(0x5FFF))), 0xFF);
    test_free(block);
}

static void memory_gives_the_padded_chip_itself(void **state) {
    (void)state;
    Cartcore *cart = rig_new("ascii8", NULL, 24 * KIB);
    size_t size = 1;
    assert_null(cartcore_memory(cart, CARTCORE_RAM, &size));
    assert_int_equal(size, 0);
    uint8_t *rom = cartcore_memory(cart, CARTCORE_ROM, &size);
    assert_int_equal(size, 32 * KIB);
    assert_int_equal(rom[0x4000], 2);
    assert_int_equal(rom[0x6000], 0xFF);
    rom[0x10] = 0xC9;
    assert_int_equal(CARTCORE_READ_DATA(cartcore_step(cart, RIG_READ(0x4010))), 0xC9);
    free(cart);
}

static void cartridges_share_nothing(void **state) {
    (void)state;
    Cartcore *first = rig_new("ascii8", NULL, 64 * KIB);
    Cartcore *second = rig_new("ascii8", NULL, 64 * KIB);
    rig_write(first, 0x6000, 3);
    assert_int_equal(cartcore_step(first, RIG_READ(0x4000)), rig_rom_word(0x6000));
    assert_int_equal(cartcore_step(second, RIG_READ(0x4000)), rig_rom_word(0));
    free(first);
    free(second);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_config_is_refused_with_its_reason),
        cmocka_unit_test(a_message_is_cut_to_its_buffer),
        cmocka_unit_test(a_cartridge_stays_inside_its_block),
        cmocka_unit_test(memory_gives_the_padded_chip_itself),
        cmocka_unit_test(cartridges_share_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
