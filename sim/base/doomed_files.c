#include "base/doomed_files.h"

#include <stdatomic.h>
#include <unistd.h>

#include "base/units.h"

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, SIGXFSZ};

static struct {
    _Atomic(const char *) path;
    _Atomic pid_t owner; /* a forked child must leave its parent's files alone */
} doomed[256];

static void remove_and_die(int number) {
    for (size_t i = 0; i < COUNT_OF(doomed); i++) {
        const char *path = doomed[i].path;
        if (path && doomed[i].owner == getpid()) {
            unlink(path);
        }
    }
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that the program ignores or handles itself is left to it. */
static void install_handlers(void) {
    const struct sigaction action = {.sa_handler = remove_and_die};
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
        struct sigaction current;
        if (sigaction(fatal_signals[i], NULL, &current) == 0 && current.sa_handler == SIG_DFL) {
            sigaction(fatal_signals[i], &action, NULL);
        }
    }
}

bool doomed_files_add(const char *path) {
    install_handlers();
    for (size_t i = 0; i < COUNT_OF(doomed); i++) {
        const char *vacant = NULL;
        if (atomic_compare_exchange_strong(&doomed[i].path, &vacant, path)) {
            doomed[i].owner = getpid();
            return true;
        }
    }
    return false;
}

void doomed_files_forget(const char *path) {
    for (size_t i = 0; i < COUNT_OF(doomed); i++) {
        if (doomed[i].path == path) {
            doomed[i].path = NULL;
        }
    }
}

sigset_t fatal_signals_hold(void) {
    sigset_t signals;
    sigset_t before;
    sigemptyset(&signals);
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
        sigaddset(&signals, fatal_signals[i]);
    }
    pthread_sigmask(SIG_BLOCK, &signals, &before);
    return before;
}

void fatal_signals_release(const sigset_t *held) {
    pthread_sigmask(SIG_SETMASK, held, NULL);
}
