/* A temporary folder that holds the embedded files, and in which outside tools run. They see only
 * names that we chose, so no user's path or text reaches their scripts. */
#ifndef SYNTH_WORKSPACE_H
#define SYNTH_WORKSPACE_H

#include <sys/types.h>

#include "base/path.h"

#define WORKSPACE_LOG "tool.log" /* all that the last tool printed */

typedef struct {
    char folder[PATH_MAX / 2];
} Workspace;

/* It must stay where it is until it is closed. A fatal signal removes the folder too. */
bool workspace_open(Workspace *workspace, Error *error);
void workspace_close(Workspace *workspace);

Path workspace_path(const Workspace *workspace, const char *name);
bool workspace_write(const Workspace *workspace, const char *name, const char *text, Error *error);

/* Appends the first line of the log that says "error", or else the last. */
void workspace_quote_log(const Workspace *workspace, Error *error);

/* Runs a tool to its end. If it fails, the error quotes what it said. */
bool workspace_run(const Workspace *workspace, const char *const *command, Error *error);

/* Starts a tool with `channel` as its standard input and output, and does not wait for it. */
bool workspace_start(const Workspace *workspace, const char *const *command, int channel,
                     pid_t *child, Error *error);

#endif
