#include "cli/progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Progress progress_start(void) {
    return (Progress){.due = seconds_now() + 1, .on_terminal = isatty(STDERR_FILENO)};
}

void progress_update(Progress *progress, double fraction, uint64_t cycles) {
    const double now = seconds_now();
    if (now < progress->due) {
        return;
    }
    /* A terminal's line is rewritten; a log gets a new one, and fewer. */
    progress->due = now + (progress->on_terminal ? 0.25 : 5);
    progress->line_open = progress->on_terminal;
    if (fraction > 0) {
        fprintf(stderr, "%3.0f%%, ", 100 * fraction);
    }
    fprintf(stderr, "%" PRIu64 " bus cycles%c", cycles, progress->on_terminal ? '\r' : '\n');
}

void progress_end(Progress *progress) {
    if (progress->line_open) {
        fputs("\033[K", stderr);
    }
}
