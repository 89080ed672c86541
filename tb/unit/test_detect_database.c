#include <string.h>

#include "detect/database.h"
#include "file_rig.h"

#define HASH(digit) digit "123456789abcdef0123456789abcdef01234567"

typedef struct {
    size_t count;
    DatabaseDump dumps[8];
} Seen;

static void keep(void *context, const DatabaseDump *dump) {
    Seen *seen = context;
    assert_true(seen->count < COUNT_OF(seen->dumps));
    seen->dumps[seen->count++] = *dump;
}

static void walk(const char *text, Seen *seen) {
    Error error;
    assert_true(database_walk(bytes_in_file("db.xml", text, strlen(text)), keep, seen, &error));
}

static void expect_dump(const DatabaseDump *dump, const char *title, const char *type,
                        const char *sha1) {
    assert_string_equal(dump->title, title);
    assert_string_equal(dump->type, type);
    assert_string_equal(dump->sha1, sha1);
}

/* clang-format off */
static void walks_the_layout_of_elements(void **state) {
    (void)state;
    Seen seen = {0};
    walk("<?xml version='1.0' encoding='iso-8859-1'?><!DOCTYPE softwaredb SYSTEM 'absent.dtd'>"
         "<softwaredb><![CDATA[credits]]>"
         "<software><title>\r\n Caf\xE9 &amp; Co </title><system>MSX</system>"
         "<dump><rom><start>0x8000</start><type>Normal</type><hash>" HASH("A") "</hash></rom></dump>"
         "<dump><original value='true'/><rom><hash> " HASH("1") "\n</hash></rom></dump>"
         "</software><software><title>Two</title>"
         "<dump><megarom><type>GenericKonami</type><hash>" HASH("2") "</hash></megarom></dump>"
         "<dump><megarom><hash>" HASH("3") "</hash></megarom></dump>"
         "</software></softwaredb>", &seen);
    assert_int_equal(seen.count, 4);
    expect_dump(&seen.dumps[0], "Café & Co", "Normal8000", HASH("a"));
    expect_dump(&seen.dumps[1], "Café & Co", "Mirrored", HASH("1"));
    expect_dump(&seen.dumps[2], "Two", "8kB", HASH("2"));
    expect_dump(&seen.dumps[3], "Two", "", HASH("3"));
    assert_string_equal(seen.dumps[1].system, "MSX");
    assert_string_equal(seen.dumps[2].system, "");
}

static void walks_the_layout_of_attributes(void **state) {
    (void)state;
    Seen seen = {0};
    walk("<softwaredb><software title='One' system='MSX2'>"
         "<rom sha1='" HASH("0") "' type='ASCII8' remark='x'/>"
         "<rom sha1='" HASH("1") "'/>"
         "<rom sha1='too short' type='Konami'/><rom type='Konami'/>"
         "</software></softwaredb>", &seen);
    assert_int_equal(seen.count, 2);
    expect_dump(&seen.dumps[0], "One", "ASCII8", HASH("0"));
    expect_dump(&seen.dumps[1], "One", "", HASH("1"));
}
/* clang-format on */

static void count_typed(void *count, const DatabaseDump *dump) {
    *(size_t *)count += *dump->type && *dump->title;
}

static void walks_the_installed_copy(void **state) {
    (void)state;
    char path[PATH_MAX];
    database_installed_path(path);
    size_t count = 0;
    Error error;
    assert_true(database_walk(path, count_typed, &count, &error));
    assert_true(count >= 6275); /* the <hash> elements of release 18.0 */
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(walks_the_layout_of_elements),
        IN_SCRATCH(walks_the_layout_of_attributes),
        cmocka_unit_test(walks_the_installed_copy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
