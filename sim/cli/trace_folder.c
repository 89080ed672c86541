#include "cli/trace_folder.h"

#include <dirent.h>
#include <errno.h>
#include <sha1.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/rom_file.h"
#include "cli/regress_job.h"

static bool has_extension(const char *name, const char *extension) {
    const char *dot = strrchr(name, '.');
    return dot && strcasecmp(dot + 1, extension) == 0;
}

static int is_trace(const struct dirent *entry) {
    return entry->d_name[0] != '.' &&
           (has_extension(entry->d_name, "trace") || has_extension(entry->d_name, "cct"));
}

static int may_be_rom(const struct dirent *entry) {
    return entry->d_name[0] != '.' && !is_trace(entry);
}

bool trace_folder_add(JobList *list, const char *folder, Error *error) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_trace, alphasort);
    if (count < 0) {
        return FAIL(error, "%s: cannot read this folder: %s", folder, strerror(errno));
    }
    bool ok = count > 0 || FAIL(error, "%s: this folder has no *.trace or *.cct file", folder);
    for (int i = 0; i < count; i++) {
        Job job = {0};
        snprintf(job.name, sizeof job.name, TRACE_JOB_PREFIX "%s", entries[i]->d_name);
        ok = ok && job_list_add(list, &job, error);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

static bool has_hash(const char *path, const char *sha1) {
    struct stat status;
    Bytes rom = {0};
    Error ignored;
    char actual[SHA1_DIGEST_STRING_LENGTH];
    const bool same = stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                      rom_file_read(path, ROM_FILE_LIMIT, &rom, &ignored) &&
                      strcmp(SHA1Data(rom.data, rom.size, actual), sha1) == 0;
    free(rom.data);
    return same;
}

static bool is_namesake(const char *path, const char *trace_path) {
    static const char *const extensions[] = {"rom", "nes", "zip", "gz"};
    const size_t stem = (size_t)(strrchr(trace_path, '.') - trace_path);
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (strncmp(path, trace_path, stem + 1) == 0 && has_extension(path, extensions[i])) {
            return true;
        }
    }
    return false;
}

Path trace_folder_find_rom(const char *folder, const char *trace_path, const char *sha1) {
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, may_be_rom, alphasort);
    Path found = {""};
    for (int i = 0; i < count; i++) {
        const Path path = path_join(folder, entries[i]->d_name);
        if (!*found.text &&
            (*sha1 ? has_hash(path.text, sha1) : is_namesake(path.text, trace_path))) {
            found = path;
        }
        free(entries[i]);
    }
    free(entries);
    return found;
}
