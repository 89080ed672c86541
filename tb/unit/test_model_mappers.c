/* Each mapper against its published table. Layouts are in 8K banks, from 0000 up. */
#include <stdlib.h>

#include "model_rig.h"

#define ZZ RIG_OPEN

typedef struct {
    const char *mapper;
    const char *options;
    size_t rom_kib;
    struct {
        uint16_t address; /* 0 ends the list */
        uint8_t data;
    } writes[4];
    int banks[8];
} Layout;

static void check_layouts(const Layout *layouts, size_t count) {
    for (const Layout *layout = layouts; layout < layouts + count; layout++) {
        Cartcore *cart = rig_new(layout->mapper, layout->options, layout->rom_kib * KIB);
        for (size_t i = 0; i < COUNT_OF(layout->writes) && layout->writes[i].address; i++) {
            assert_true(rig_write(cart, layout->writes[i].address, layout->writes[i].data));
        }
        rig_expect_slot(cart, layout->banks);
        free(cart);
    }
}

static void power_on_banks_and_default_mirrors(void **state) {
    (void)state;
    static const Layout layouts[] = {
        {"konami", NULL, 128, {{0}}, {0, 1, 0, 1, 2, 3, 2, 3}},
        {"konami-scc", NULL, 128, {{0}}, {2, 3, 0, 1, 2, 3, 0, 1}},
        {"ascii8", NULL, 128, {{0}}, {ZZ, ZZ, 0, 0, 0, 0, ZZ, ZZ}},
        {"ascii16", NULL, 128, {{0}}, {ZZ, ZZ, 0, 1, 0, 1, ZZ, ZZ}},
        {"r-type", NULL, 384, {{0}}, {ZZ, ZZ, 0x2E, 0x2F, 0, 1, ZZ, ZZ}},
    };
    check_layouts(layouts, COUNT_OF(layouts));
}

static void mirrors_follow_the_windows(void **state) {
    (void)state;
    static const Layout layouts[] = {
        {"konami", "mirror=none", 128, {{0x8000, 9}}, {ZZ, ZZ, 0, 1, 9, 3, ZZ, ZZ}},
        {"konami", "mirror=opposite", 128, {{0x8000, 9}}, {9, 3, 0, 1, 9, 3, 0, 1}},
        {"konami-scc", "mirror=none", 128, {{0x5000, 9}}, {ZZ, ZZ, 9, 1, 2, 3, ZZ, ZZ}},
        {"konami-scc", "mirror=adjacent", 128, {{0x5000, 9}}, {9, 1, 9, 1, 2, 3, 2, 3}},
        {"ascii8", "mirror=adjacent", 128, {{0x6800, 5}, {0x7000, 6}}, {0, 5, 0, 5, 6, 0, 6, 0}},
        {"ascii8", "mirror=opposite", 128, {{0x6000, 5}, {0x7800, 6}}, {0, 6, 5, 0, 0, 6, 5, 0}},
        {"ascii16", "mirror=adjacent", 128, {{0x6000, 2}, {0x7000, 3}}, {4, 5, 4, 5, 6, 7, 6, 7}},
        {"ascii16", "mirror=opposite", 128, {{0x6000, 2}, {0x7000, 3}}, {6, 7, 4, 5, 6, 7, 4, 5}},
    };
    check_layouts(layouts, COUNT_OF(layouts));
}

static void banks_past_the_end(void **state) {
    (void)state;
    static const Layout layouts[] = {
        {"konami", NULL, 128, {{0x6000, 17}, {0x8000, 33}}, {0, ZZ, 0, ZZ, 1, 3, 1, 3}},
        {"konami", NULL, 256, {{0x6000, 31}, {0x8000, 40}}, {0, 31, 0, 31, 8, 3, 8, 3}},
        {"konami", NULL, 512, {{0x6000, 40}, {0x8000, 104}}, {0, 40, 0, 40, 40, 3, 40, 3}},
        {"konami", NULL, 16, {{0}}, {0, 1, 0, 1, ZZ, ZZ, ZZ, ZZ}},
        {"konami-scc", NULL, 128, {{0x5000, 17}, {0xB000, 255}}, {2, 15, 1, 1, 2, 15, 1, 1}},
        {"konami-scc", NULL, 512, {{0x7000, 104}}, {2, 3, 0, 40, 2, 3, 0, 40}},
        {"ascii8", NULL, 128, {{0x6000, 0x93}}, {ZZ, ZZ, 3, 0, 0, 0, ZZ, ZZ}},
        {"ascii8", NULL, 2048, {{0x7800, 255}}, {ZZ, ZZ, 0, 0, 0, 255, ZZ, ZZ}},
        {"ascii16", NULL, 128, {{0x6000, 9}}, {ZZ, ZZ, 2, 3, 0, 1, ZZ, ZZ}},
        {"ascii16", NULL, 4096, {{0x7000, 255}}, {ZZ, ZZ, 0, 1, 510, 511, ZZ, ZZ}},
        {"r-type", NULL, 512, {{0x4000, 0xEF}}, {ZZ, ZZ, 0x2E, 0x2F, 0x1E, 0x1F, ZZ, ZZ}},
        {"r-type", NULL, 512, {{0x4000, 0x19}}, {ZZ, ZZ, 0x2E, 0x2F, 0x22, 0x23, ZZ, ZZ}},
        {"r-type", NULL, 128, {{0x4000, 0x0A}}, {ZZ, ZZ, 14, 15, 4, 5, ZZ, ZZ}},
    };
    check_layouts(layouts, COUNT_OF(layouts));
}

static void plain_images_start_at_their_base(void **state) {
    (void)state;
    static const Layout layouts[] = {
        {"plain", NULL, 32, {{0}}, {ZZ, ZZ, 0, 1, 2, 3, ZZ, ZZ}},
        {"plain", NULL, 64, {{0}}, {0, 1, 2, 3, 4, 5, 6, 7}},
        {"plain", "base=A000", 8, {{0}}, {ZZ, ZZ, ZZ, ZZ, ZZ, 0, ZZ, ZZ}},
        {"plain", "base=C000", 32, {{0}}, {ZZ, ZZ, ZZ, ZZ, ZZ, ZZ, 0, 1}},
        {"plain", "base=4000", 48, {{0}}, {ZZ, ZZ, 0, 1, 2, 3, 4, 5}},
        {"plain", "base=4000,repeat=1", 32, {{0}}, {2, 3, 0, 1, 2, 3, 0, 1}},
        {"plain", "base=6000,repeat=1", 16, {{0}}, {1, 0, 1, 0, 1, 0, 1, 0}},
    };
    check_layouts(layouts, COUNT_OF(layouts));
}

typedef struct {
    const char *mapper;
    const char *options;
    uint32_t window_size;
    uint16_t select[4][2]; /* the first and last address that sets each window; zeros for none */
} Selects;

/* A write changes the one window whose range holds it, and no other. */
static void check_write(Cartcore *cart, const Selects *row, uint16_t address) {
    enum { BANK = 5 };
    cartcore_step(cart, CARTCORE_RESET);
    const bool loaded = rig_write(cart, address, BANK);
    bool selects_any = false;
    for (uint32_t window = 0; window < 0x8000 / row->window_size; window++) {
        const uint16_t *range = row->select[window];
        const bool selects = range[1] && range[0] <= address && address <= range[1];
        const uint64_t outputs = cartcore_step(cart, RIG_READ(0x4000 + window * row->window_size));
        if (selects != (outputs == rig_rom_word(BANK * row->window_size))) {
            fail_msg("%s: writing %04X, window %u", row->mapper, address, window);
        }
        selects_any |= selects;
    }
    assert_int_equal(loaded, selects_any);
}

static void every_address_selects_what_the_table_says(void **state) {
    (void)state;
    static const Selects rows[] = {
        {"plain", NULL, 0x2000, {{0}}},
        {"konami", NULL, 0x2000, {{0}, {0x6000, 0x7FFF}, {0x8000, 0x9FFF}, {0xA000, 0xBFFF}}},
        {"konami-scc",
         NULL,
         0x2000,
         {{0x5000, 0x57FF}, {0x7000, 0x77FF}, {0x9000, 0x97FF}, {0xB000, 0xB7FF}}},
        {"ascii8",
         "mirror=adjacent",
         0x2000,
         {{0x6000, 0x67FF}, {0x6800, 0x6FFF}, {0x7000, 0x77FF}, {0x7800, 0x7FFF}}},
        {"ascii16", "mirror=opposite", 0x4000, {{0x6000, 0x67FF}, {0x7000, 0x77FF}}},
        {"r-type", NULL, 0x4000, {{0}, {0x4000, 0x7FFF}}},
    };
    for (const Selects *row = rows; row < rows + COUNT_OF(rows); row++) {
        Cartcore *cart = rig_new(row->mapper, row->options, (row == rows ? 32 : 512) * KIB);
        for (uint32_t address = 0; address <= 0xFFFF; address++) {
            check_write(cart, row, (uint16_t)address);
        }
        free(cart);
    }
}

static void scc_sound_registers_hide_the_rom(void **state) {
    (void)state;
    Cartcore *cart = rig_new("konami-scc", NULL, 128 * KIB);
    for (unsigned value = 0; value <= 0xFF; value++) {
        const bool hidden = value == 0x3F || value == 0x7F || value == 0xBF || value == 0xFF;
        const uint32_t bank = value % 16 * 0x2000;
        rig_write(cart, 0x9000, (uint8_t)value);
        assert_int_equal(cartcore_step(cart, RIG_READ(0x97FF)), rig_rom_word(bank + 0x17FF));
        assert_int_equal(cartcore_step(cart, RIG_READ(0x1800)), rig_rom_word(bank + 0x1800));
        assert_int_equal(cartcore_step(cart, RIG_READ(0x9800)) == (CARTCORE_DRIVE | 0xFF), hidden);
        assert_int_equal(cartcore_step(cart, RIG_READ(0x9FFF)) == (CARTCORE_DRIVE | 0xFF), hidden);
    }
    cartcore_step(cart, CARTCORE_RESET);
    assert_int_equal(cartcore_step(cart, RIG_READ(0x9800)), rig_rom_word(0x5800));
    free(cart);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(power_on_banks_and_default_mirrors),
        cmocka_unit_test(mirrors_follow_the_windows),
        cmocka_unit_test(banks_past_the_end),
        cmocka_unit_test(plain_images_start_at_their_base),
        cmocka_unit_test(every_address_selects_what_the_table_says),
        cmocka_unit_test(scc_sound_registers_hide_the_rom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
