#include "regress/junit.h"

#include <string.h>

#include "base/unicode.h"

/* File names may hold markup, control characters that XML forbids, and bytes that are not UTF-8. */
static void write_text(const char *text, size_t size, FILE *stream) {
    while (size > 0) {
        uint32_t character = 0;
        const size_t used = unicode_decode(ENCODING_UTF8, (const uint8_t *)text, size, &character);
        if ((character < ' ' && character != '\n' && character != '\t') || character == 0xFFFE ||
            character == 0xFFFF) {
            fputc('?', stream);
        } else if (character > '~' || strchr("<>&\"", (int)character)) {
            fprintf(stream, "&#%u;", character);
        } else {
            fputc((int)character, stream);
        }
        text += used;
        size -= used;
    }
}

static void write_case(const Job *job, const JobResult *result, FILE *stream) {
    fprintf(stream, "  <testcase classname=\"%s\" name=\"",
            job->mapper ? job->mapper->name : "traces");
    write_text(job->name, strlen(job->name), stream);
    fprintf(stream, "\" time=\"%.3f\">", result->seconds);
    if (result->status != JOB_PASSED) {
        const char *element = result->status == JOB_FAILED ? "failure" : "error";
        const char *report = job_report(result);
        fprintf(stream, "<%s message=\"", element);
        write_text(report, strcspn(report, "\n"), stream);
        fprintf(stream, "\">");
        write_text(report, strlen(report), stream);
        fprintf(stream, "</%s>", element);
    }
    fprintf(stream, "</testcase>\n");
}

void junit_write(const JobList *list, const JobResult *results, FILE *stream) {
    size_t failures = 0;
    size_t errors = 0;
    for (size_t i = 0; i < list->count; i++) {
        failures += results[i].status == JOB_FAILED;
        errors += results[i].status != JOB_FAILED && results[i].status != JOB_PASSED;
    }
    fprintf(stream, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    fprintf(stream, "<testsuite name=\"cartcore\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n",
            list->count, failures, errors);
    for (size_t i = 0; i < list->count; i++) {
        write_case(&list->jobs[i], &results[i], stream);
    }
    fprintf(stream, "</testsuite>\n");
}
