#include "synth/workspace.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/doomed_files.h"
#include "synth/embedded.h"

Path workspace_path(const Workspace *workspace, const char *name) {
    return path_join(workspace->folder, name);
}

bool workspace_write(const Workspace *workspace, const char *name, const char *text, Error *error) {
    const Path path = workspace_path(workspace, name);
    FILE *file = fopen(path.text, "w");
    const bool written = file && fputs(text, file) >= 0;
    const bool closed = file && fclose(file) == 0;
    return (written && closed) || FAIL(error, "cannot write %s: %s", path.text, strerror(errno));
}

bool workspace_open(Workspace *workspace, Error *error) {
    const char *parent = getenv("TMPDIR");
    snprintf(workspace->folder, sizeof workspace->folder, "%s/cartcore-XXXXXX",
             parent && *parent ? parent : P_tmpdir);
    if (!mkdtemp(workspace->folder)) {
        return FAIL(error, "cannot make %s: %s", workspace->folder, strerror(errno));
    }
    doomed_files_add(workspace->folder);
    for (const EmbeddedFile *file = embedded_files; file->name; file++) {
        if (!workspace_write(workspace, file->name, file->text, error)) {
            workspace_close(workspace);
            return false;
        }
    }
    return true;
}

void workspace_close(Workspace *workspace) {
    doomed_files_remove(workspace->folder);
    doomed_files_forget(workspace->folder);
}

void workspace_quote_log(const Workspace *workspace, Error *error) {
    char line[512] = "";
    FILE *log = fopen(workspace_path(workspace, WORKSPACE_LOG).text, "r");
    while (log && fgets(line, sizeof line, log) && !strcasestr(line, "error")) {
    }
    if (log) {
        fclose(log);
    }
    error_append(error, ": %.*s", (int)strcspn(line, "\n"), line);
}

bool workspace_start(const Workspace *workspace, const char *const *command, int channel,
                     pid_t *child, Error *error) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, workspace->folder);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, WORKSPACE_LOG,
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, channel >= 0 ? channel : STDERR_FILENO,
                                     STDOUT_FILENO);
    if (channel >= 0) {
        posix_spawn_file_actions_adddup2(&actions, channel, STDIN_FILENO);
    }
    const int refusal =
        posix_spawnp(child, command[0], &actions, NULL, (char *const *)command, environ);
    posix_spawn_file_actions_destroy(&actions);
    return refusal == 0 ||
           FAIL(error, "cannot run %s: %s; is it installed?", command[0], strerror(refusal));
}

bool workspace_run(const Workspace *workspace, const char *const *command, Error *error) {
    pid_t child = 0;
    if (!workspace_start(workspace, command, -1, &child, error)) {
        return false;
    }
    int status = 0;
    if (waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        return true;
    }
    error_set(error, "%s failed", command[0]);
    workspace_quote_log(workspace, error);
    return false;
}
