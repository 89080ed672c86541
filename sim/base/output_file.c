#include "base/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/doomed_files.h"

enum { MOST_LINKS = 40, NAME_ATTEMPTS = 1000, NEW_FILE_MODE = 0666, PROC_PATH_SIZE = 32 };

/* The helpers here fail with errno set; the public functions put it into words. */
struct OutputFile {
    FILE *stream;
    bool direct;              /* a device or a pipe: nothing to rename */
    char target[PATH_MAX];    /* links followed */
    char temporary[PATH_MAX]; /* "" while the file has no name */
    char path[];
};

static bool fail_with(int number) {
    errno = number;
    return false;
}

static const char *last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The path of `name` in the folder that holds `path`. */
static bool sibling(const char *path, const char *name, char result[PATH_MAX]) {
    const int folder = name[0] == '/' ? 0 : (int)(last_name(path) - path);
    return snprintf(result, PATH_MAX, "%.*s%s", folder, path, name) < PATH_MAX ||
           fail_with(ENAMETOOLONG);
}

/* Unlike realpath, this follows a link whose target does not exist yet. */
static bool follow_links(const char *path, char target[PATH_MAX]) {
    if (!sibling("", path, target)) {
        return false;
    }
    for (int links = 0; links < MOST_LINKS; links++) {
        char link[PATH_MAX];
        char next[PATH_MAX];
        const ssize_t size = readlink(target, link, sizeof link - 1);
        if (size < 0) {
            return true;
        }
        link[size] = '\0';
        if (!sibling(target, link, next)) {
            return false;
        }
        memcpy(target, next, strlen(next) + 1);
    }
    return fail_with(ELOOP);
}

static bool same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static void proc_path(int descriptor, char path[PROC_PATH_SIZE]) {
    snprintf(path, PROC_PATH_SIZE, "/proc/self/fd/%d", descriptor);
}

/* A file with no name leaves nothing behind, even after SIGKILL. Naming it takes /proc. */
static int open_unnamed(const OutputFile *file) {
    char folder[PATH_MAX];
    if (access("/proc/self/fd", X_OK) != 0 || !sibling(file->target, ".", folder)) {
        return -1;
    }
    return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
}

static int create_at(const char *path, int unnamed) {
    if (unnamed < 0) {
        return open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, NEW_FILE_MODE);
    }
    char source[PROC_PATH_SIZE];
    proc_path(unnamed, source);
    return linkat(AT_FDCWD, source, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0 ? unnamed : -1;
}

/* Gives a free temporary name to the file `unnamed`, or to a new file if that is -1. */
static int take_temporary_name(OutputFile *file, int unnamed) {
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".cartcore-%ld-%d.tmp", (long)getpid(), attempt);
        if (!sibling(file->target, name, file->temporary)) {
            break;
        }
        const int descriptor = create_at(file->temporary, unnamed);
        if (descriptor >= 0) {
            return descriptor;
        }
        if (errno != EEXIST) {
            break;
        }
    }
    file->temporary[0] = '\0';
    return -1;
}

static int open_named(OutputFile *file) {
    if (!doomed_files_add(file->temporary)) {
        errno = EMFILE;
        return -1;
    }
    const sigset_t held = fatal_signals_hold();
    const int descriptor = take_temporary_name(file, -1);
    fatal_signals_release(&held);
    return descriptor;
}

static bool attach_stream(OutputFile *file, int descriptor) {
    if (descriptor < 0) {
        return false;
    }
    file->stream = fdopen(descriptor, "wb");
    if (!file->stream) {
        close(descriptor);
    }
    return file->stream != NULL;
}

static bool open_replacement(OutputFile *file, const struct stat *existing) {
    if (!follow_links(file->path, file->target) || (existing && access(file->target, W_OK) != 0)) {
        return false;
    }
    const int unnamed = open_unnamed(file);
    if (!attach_stream(file, unnamed >= 0 ? unnamed : open_named(file))) {
        return false;
    }
    /* FAT, as on a flash cartridge's card, has no modes to keep. */
    return !existing || fchmod(fileno(file->stream), existing->st_mode & 0777) == 0 ||
           errno == EPERM || errno == ENOTSUP || errno == ENOSYS;
}

static bool open_stream(OutputFile *file) {
    struct stat existing;
    if (strcmp(file->path, "/dev/stdout") == 0) { /* even if redirected to a file, as by >> */
        file->direct = true;
        return attach_stream(file, fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0));
    }
    if (stat(file->path, &existing) != 0) {
        return errno == ENOENT && *last_name(file->path) && open_replacement(file, NULL);
    }
    if (S_ISREG(existing.st_mode)) {
        return open_replacement(file, &existing);
    }
    file->direct = true; /* a directory fails here, with EISDIR */
    return attach_stream(file, open(file->path, O_WRONLY | O_CLOEXEC | O_NOCTTY));
}

static void explain(const char *path, Error *error) {
    error_set(error, "%s: cannot write: %s", path,
              errno == ENOENT ? "its folder does not exist" : strerror(errno));
}

OutputFile *output_open(const char *path, Error *error) {
    if (path[0] == '\0') {
        error_set(error, "the name of the output file is empty");
        return NULL;
    }
    const size_t path_size = strlen(path) + 1;
    OutputFile *file = calloc(1, sizeof *file + path_size);
    if (file) {
        memcpy(file->path, path, path_size);
    }
    if (!file || !open_stream(file)) {
        explain(path, error);
        output_discard(file);
        return NULL;
    }
    return file;
}

FILE *output_stream(OutputFile *file) {
    return file->stream;
}

static bool flush(const OutputFile *file) {
    const int earlier = errno;
    if (fflush(file->stream) != 0) {
        return false;
    }
    if (ferror(file->stream)) { /* stdio keeps no cause, but errno may still have it */
        const bool telling =
            earlier == ENOSPC || earlier == EDQUOT || earlier == EFBIG || earlier == EPIPE;
        return fail_with(telling ? earlier : EIO);
    }
    return file->direct || fsync(fileno(file->stream)) == 0 || errno == EINVAL;
}

static bool close_stream(OutputFile *file) {
    FILE *stream = file->stream;
    file->stream = NULL;
    return fclose(stream) == 0;
}

static bool replace_target(OutputFile *file) {
    if ((!file->temporary[0] && take_temporary_name(file, fileno(file->stream)) < 0) ||
        !close_stream(file) || rename(file->temporary, file->target) != 0) {
        return false;
    }
    file->temporary[0] = '\0';
    return true;
}

bool output_commit(OutputFile *file, Error *error) {
    const bool flushed = flush(file);
    const sigset_t held = fatal_signals_hold();
    const bool done = flushed && (file->direct ? close_stream(file) : replace_target(file));
    if (!done) {
        explain(file->path, error);
    }
    output_discard(file);
    fatal_signals_release(&held);
    return done;
}

void output_discard(OutputFile *file) {
    if (!file) {
        return;
    }
    if (file->stream) {
        fclose(file->stream);
    }
    if (file->temporary[0]) {
        unlink(file->temporary);
    }
    doomed_files_forget(file->temporary);
    free(file);
}

bool output_write_all(const char *path, const void *bytes, size_t size, Error *error) {
    OutputFile *file = output_open(path, error);
    if (!file) {
        return false;
    }
    if (size > 0) {
        fwrite(bytes, 1, size, file->stream); /* the commit reports a failure */
    }
    return output_commit(file, error);
}

static bool find_folder(const char *path, char target[PATH_MAX], struct stat *status) {
    char folder[PATH_MAX];
    return follow_links(path, target) && sibling(target, ".", folder) && stat(folder, status) == 0;
}

bool paths_are_same_file(const char *a, const char *b) {
    struct stat status_a;
    struct stat status_b;
    if (stat(a, &status_a) == 0 && stat(b, &status_b) == 0) {
        return same_inode(&status_a, &status_b) && !S_ISCHR(status_a.st_mode);
    }
    char target_a[PATH_MAX];
    char target_b[PATH_MAX];
    if (!find_folder(a, target_a, &status_a) || !find_folder(b, target_b, &status_b)) {
        return strcmp(a, b) == 0;
    }
    return same_inode(&status_a, &status_b) &&
           strcmp(last_name(target_a), last_name(target_b)) == 0;
}
