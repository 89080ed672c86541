/* A user's folder of traces, with their ROMs beside them. */
#ifndef CLI_TRACE_FOLDER_H
#define CLI_TRACE_FOLDER_H

#include "base/path.h"
#include "regress/matrix.h"

/* A job for each *.trace and *.cct, in the order of their names. A folder with none is an error. */
bool trace_folder_add(JobList *list, const char *folder, Error *error);

/* The file with this SHA-1; or, if that is "", the trace's namesake. "" if there is none. */
Path trace_folder_find_rom(const char *folder, const char *trace_path, const char *sha1);

#endif
