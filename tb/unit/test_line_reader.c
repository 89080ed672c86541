#include <stdlib.h>
#include <string.h>

#include "base/line_reader.h"
#include "file_rig.h"

static char joined[4 * LINE_LIMIT];

/* Leaves the lines in `joined`, each followed by a bar. */
static bool read_lines(const char *path, uint64_t limit, Error *error) {
    LineReader *reader = line_reader_open(path, limit, error);
    LineStatus status = LINE_ERROR;
    char *end = stpcpy(joined, "");
    for (char *line; reader && (status = line_reader_next(reader, &line, error)) == LINE_READ;) {
        end = stpcpy(stpcpy(end, line), "|");
    }
    line_reader_close(reader);
    return status == LINE_END;
}

static void expect_lines(const char *bytes, size_t size, const char *lines) {
    Error error;
    assert_true(read_lines(bytes_in_file("in", bytes, size), MIB, &error));
    assert_string_equal(joined, lines);
    assert_true(read_lines(bytes_in_pipe(bytes, size), MIB, &error));
    assert_string_equal(joined, lines);
}

static void expect_refused(const char *path, uint64_t limit, const char *words) {
    Error error;
    assert_false(read_lines(path, limit, &error));
    expect_error(&error, words);
}

static void line_ends(void **state) {
    (void)state;
    expect_lines(LITERAL(""), "");
    expect_lines(LITERAL("a\nb\r\nc\rd"), "a|b|c|d|");
    expect_lines(LITERAL("a\r\n\r\n\nb\rc\n"), "a|||b|c|");
    expect_lines(LITERAL("a\r\n\x1A"), "a|");
    expect_lines(LITERAL("a\x1A\x1A\0\0\0\0"), "a|");
}

static void encodings(void **state) {
    (void)state;
    expect_lines(LITERAL("\xEF\xBB\xBFx\ty\n"), "x\ty|");
    expect_lines(LITERAL("\xFF\xFEx\0\r\0\n\0\xE9\0\x3D\xD8\x00\xDE"), "x|\u00E9\U0001F600|");
    expect_lines(LITERAL("\xFE\xFF\0x\0\n\x30\x42"), "x|\u3042|");
    expect_lines(LITERAL("x\0\n\0y\0\x1A"), "x|y|");
    expect_lines(LITERAL("\0x\0\n\0y"), "x|y|");
    expect_lines(LITERAL("caf\xE9\nx\xA0y\xC2\xA0z\u3000\u200B!"), "caf\u00E9|x y z !|");
}

static void control_characters_never_come_out(void **state) {
    (void)state;
    expect_lines(LITERAL("\x9B\xC2\x9B\x7F\f\u202E"), "\uFFFD\uFFFD\uFFFD |");
    expect_lines(LITERAL("\xC0\x9B"), "\u00C0\uFFFD|");
    expect_refused(bytes_in_file("in", LITERAL("a\nb\x1B[2J")), MIB,
                   "in:2: not a text file: it holds the control character 1B");
}

static void what_is_not_text(void **state) {
    (void)state;
    expect_refused(".", MIB, "is a directory");
    expect_refused("absent", MIB, "absent: cannot open");
    expect_refused(bytes_in_file("in", LITERAL("\0\0\0\0\0\0")), MIB, "in:1: not a text file");
    expect_refused(bytes_in_file("in", LITERAL("a\n\x1Amore")), MIB, "in:2: not a text file");
    expect_refused(bytes_in_file("in", LITERAL("\xFF\xFEx\0y")), MIB, "truncated");
}

static void limits(void **state) {
    (void)state;
    static char text[LINE_LIMIT + 2];
    Error error;
    memset(text, 'x', sizeof text);
    assert_true(read_lines(bytes_in_file("in", text, LINE_LIMIT), LINE_LIMIT, &error));
    expect_refused(bytes_in_file("in", text, LINE_LIMIT + 1), MIB, "in:1: the line is too long");
    expect_refused(bytes_in_file("in", text, 101), 100, "the limit is 100 bytes");
    expect_refused(bytes_in_pipe(text, 101), 100, "the limit is 100 bytes");
}

static void characters_split_between_buffers(void **state) {
    (void)state;
    static const char tail[] = "\u3042\r\ny";
    static char text[INPUT_LOOKAHEAD + sizeof tail];
    for (size_t start = INPUT_LOOKAHEAD - 8; start < INPUT_LOOKAHEAD - 2; start++) {
        Error error;
        memset(text, 'x', start);
        memcpy(text + start, tail, sizeof tail);
        assert_true(read_lines(bytes_in_file("in", text, strlen(text)), MIB, &error));
        assert_string_equal(joined + start, "\u3042|y|");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(line_ends),
        IN_SCRATCH(encodings),
        IN_SCRATCH(control_characters_never_come_out),
        IN_SCRATCH(what_is_not_text),
        IN_SCRATCH(limits),
        IN_SCRATCH(characters_split_between_buffers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
