/* openMSX's softwaredb.xml, in the layout of release 18.0 (elements) or of later ones
 * (attributes). */
#ifndef DETECT_DATABASE_H
#define DETECT_DATABASE_H

#include <limits.h>

#include "base/error.h"

enum { DATABASE_NAME_SIZE = 64, DATABASE_TITLE_SIZE = 256 };

typedef struct {
    char title[DATABASE_TITLE_SIZE];
    char system[DATABASE_NAME_SIZE]; /* "MSX", "MSX2", "ColecoVision" and so on */
    /* openMSX's present name, with any start address joined on ("Normal8000"), in the file's
     * letter case. "" where the file gives none. */
    char type[DATABASE_NAME_SIZE];
    char sha1[DATABASE_NAME_SIZE]; /* 40 digits, in lower case */
} DatabaseDump;

typedef void DatabaseVisitor(void *context, const DatabaseDump *dump);

/* Visits every dump that has a valid hash, in the file's order. Errors name the file. */
bool database_walk(const char *path, DatabaseVisitor *visit, void *context, Error *error);

/* Where openMSX keeps its copy. The file may not exist. */
void database_installed_path(char path[PATH_MAX]);

#endif
