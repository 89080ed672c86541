#include "regress/junit.h"

#include <string.h>

#include "base/markup.h"

static void write_case(const Job *job, const JobResult *result, FILE *stream) {
    fprintf(stream, "  <testcase classname=\"%s\" name=\"",
            job->mapper ? job->mapper->name : "traces");
    markup_write_text(job->name, strlen(job->name), stream);
    fprintf(stream, "\" time=\"%.3f\">", result->seconds);
    if (result->status != JOB_PASSED) {
        const char *element = result->status == JOB_FAILED ? "failure" : "error";
        const char *report = job_report(result);
        fprintf(stream, "<%s message=\"", element);
        markup_write_text(report, strcspn(report, "\n"), stream);
        fprintf(stream, "\">");
        markup_write_text(report, strlen(report), stream);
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
