/* A command line, with a zero byte after each word, for a command that takes every flag. */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "cli/arguments.h"
#include "rig.h"

enum { MOST_WORDS = 64 };

static void check_numbers(const Arguments *arguments) {
    Error error = {""};
    double seconds = 1;
    const bool timed = arguments_number(arguments, FLAG_SECONDS, 1, 60, &seconds, &error);
    fuzz_check(timed, &error);
    assert(!timed || (seconds >= 1 && seconds <= 60));

    int jobs = 1;
    const bool counted = arguments_count(arguments, FLAG_JOBS, 1, 8, &jobs, &error);
    assert(!counted || (jobs >= 1 && jobs <= 8));

    Shard shard;
    const bool shared = arguments_shard(arguments, &shard, &error);
    assert(!shared || (shard.index >= 0 && shard.index <= shard.count && shard.count >= 1));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const Command command = {
        .name = "fuzz", .operand = "ROM", .flags = UINT64_MAX, .required = TAKES(OUTPUT)};
    char *words[MOST_WORDS + 1] = {strdup(command.name)};
    int count = 1;
    for (size_t at = 0; at < size && count < MOST_WORDS; at += strlen(words[count++]) + 1) {
        words[count] = fuzz_text(data + at, size - at);
    }
    Arguments arguments;
    Error error = {""};
    optind = 0; /* makes getopt forget the last input */
    const bool parsed = arguments_parse(&arguments, &command, count, words, &error);
    fuzz_check(parsed, &error);
    if (parsed && !arguments.value[FLAG_HELP]) {
        assert(arguments.operand && *arguments.value[FLAG_OUTPUT]);
        check_numbers(&arguments);
    }
    for (int i = 0; i < count; i++) {
        free(words[i]);
    }
    return 0;
}
