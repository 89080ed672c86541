#include "file_rig.h"

#include <dirent.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char project[PATH_MAX];
static char scratch[PATH_MAX];

int scratch_enter(void **state) {
    (void)state;
    const char *parent = getenv("TMPDIR");
    snprintf(scratch, sizeof scratch, "%s/cartcore-test-XXXXXX", parent ? parent : P_tmpdir);
    return getcwd(project, sizeof project) && mkdtemp(scratch) ? chdir(scratch) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

int scratch_leave(void **state) {
    (void)state;
    return chdir(project) || nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

int scratch_entries(void) {
    DIR *folder = opendir(".");
    int count = -2; /* for . and .. */
    while (folder && readdir(folder)) {
        count++;
    }
    assert_true(folder && closedir(folder) == 0);
    return count;
}

const char *sample_path(const char *name) {
    static char path[2 * PATH_MAX];
    snprintf(path, sizeof path, "%s/tb/samples/%s", project, name);
    return path;
}

const char *bytes_in_file(const char *path, const void *bytes, size_t size) {
    unlink(path); /* truncating it instead would make ext4 wait for the disk */
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return path;
}

const char *bytes_in_pipe(const void *bytes, size_t size) {
    static int ends[2] = {-1, -1};
    static char path[32];
    if (ends[0] >= 0) {
        close(ends[0]);
    }
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], bytes, size), size);
    close(ends[1]);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    return path;
}

size_t file_contents(const char *path, void *bytes, size_t capacity) {
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    const size_t size = fread(bytes, 1, capacity - 1, file);
    assert_int_equal(fgetc(file), EOF);
    fclose(file);
    ((char *)bytes)[size] = '\0';
    return size;
}

void expect_error(const Error *error, const char *words) {
    if (!strstr(error->text, words)) {
        fail_msg("expected \"%s\" in \"%s\"", words, error->text);
    }
}
