#include "openmsx/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { EVENT_DESCRIPTOR = 3 };

static bool redirect(int from, int to) {
    return from >= 0 && dup2(from, to) == to && fcntl(to, F_SETFD, 0) == 0;
}

/* Settings and saves are found through the environment, so all of those lead to the workspace. */
static bool isolate(const Workspace *workspace) {
    static const char *const folders[] = {"HOME", "TMPDIR", "OPENMSX_HOME", "OPENMSX_USER_DATA"};
    bool ok = chdir(workspace->folder) == 0 && setenv("SDL_VIDEODRIVER", "dummy", 1) == 0 &&
              setenv("SDL_AUDIODRIVER", "dummy", 1) == 0;
    for (size_t i = 0; ok && i < sizeof folders / sizeof *folders; i++) {
        ok = setenv(folders[i], ".", 1) == 0;
    }
    return ok;
}

static _Noreturn void become(const Workspace *workspace, const char *const *command, int events) {
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && isolate(workspace) &&
        redirect(events, EVENT_DESCRIPTOR) &&
        redirect(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) &&
        redirect(open(WORKSPACE_LOG, O_WRONLY | O_CREAT | O_CLOEXEC, 0600), STDOUT_FILENO) &&
        redirect(STDOUT_FILENO, STDERR_FILENO)) {
        execvp(command[0], (char *const *)command);
    }
    dprintf(STDERR_FILENO, "cannot run it: %s; is it installed?\n", strerror(errno));
    _exit(EXIT_FAILURE);
}

bool process_start(Process *process, const Workspace *workspace, const char *const *command,
                   double patience, Error *error) {
    *process = (Process){workspace, command[0], patience, .id = -1, .pipe = -1};
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return FAIL(error, "cannot run %s: %s", process->name, strerror(errno));
    }
    process->pipe = ends[0];
    process->id = fork();
    if (process->id == 0) {
        become(workspace, command, ends[1]);
    }
    const int cause = errno;
    close(ends[1]);
    return process->id > 0 || FAIL(error, "cannot run %s: %s", process->name, strerror(cause));
}

static bool refill(Process *process, Error *error) {
    struct pollfd wanted = {.fd = process->pipe, .events = POLLIN};
    if (poll(&wanted, 1, (int)(process->patience * 1000)) == 0) {
        return FAIL(error, "%s hung: it sent nothing for %g s", process->name, process->patience);
    }
    const ssize_t count = read(process->pipe, process->buffer, sizeof process->buffer);
    if (count <= 0) {
        error_set(error, "%s failed", process->name);
        workspace_quote_log(process->workspace, error);
        return false;
    }
    process->taken = 0;
    process->filled = (size_t)count;
    return true;
}

bool process_read(Process *process, uint8_t *bytes, size_t count, Error *error) {
    for (size_t i = 0; i < count; i++) {
        if (process->taken == process->filled && !refill(process, error)) {
            return false;
        }
        bytes[i] = process->buffer[process->taken++];
    }
    return true;
}

void process_stop(Process *process) {
    if (process->id > 0) {
        kill(process->id, SIGKILL);
        waitpid(process->id, NULL, 0);
    }
    if (process->pipe >= 0) {
        close(process->pipe);
    }
}
