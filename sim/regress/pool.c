#include "regress/pool.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"

enum { REPORT_SIZE = 16384, POLL_MICROSECONDS = 2000 };

/* One shared mapping: the counters, the results, then a report's room for each job. Pages that no
 * job writes cost nothing. */
typedef struct {
    atomic_size_t next;
    atomic_size_t done;
    JobResult results[];
} Shared;

static size_t shared_size(size_t count) {
    return sizeof(Shared) + count * (sizeof(JobResult) + REPORT_SIZE);
}

static void run_job(const PoolWork *work, Shared *shared, size_t count, size_t index) {
    char *text = NULL;
    size_t length = 0;
    FILE *report = open_memstream(&text, &length);
    if (!report) {
        return;
    }
    JobResult result = {0};
    const double start = clock_seconds();
    work->run(work->context, index, &result, report);
    result.seconds = clock_seconds() - start;
    fclose(report);
    if (length > 0) {
        result.report = (char *)&shared->results[count] + index * REPORT_SIZE;
        snprintf(result.report, REPORT_SIZE, "%s", text);
    }
    free(text);
    shared->results[index] = result;
    shared->done++;
}

static bool start_worker(const PoolWork *work, Shared *shared, size_t count) {
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        for (size_t index = shared->next++; index < count; index = shared->next++) {
            run_job(work, shared, count, index);
        }
        _exit(0);
    }
    return child > 0;
}

JobResult *pool_run(const PoolWork *work, size_t count, int workers, Error *error) {
    Shared *shared = mmap(NULL, shared_size(count), PROT_READ | PROT_WRITE,
                          MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (shared == MAP_FAILED) {
        error_set(error, "out of memory");
        return NULL;
    }
    int running = 0;
    do {
        /* This also replaces a worker that has crashed. */
        while (running < workers && shared->next < count && start_worker(work, shared, count)) {
            running++;
        }
        if (waitpid(-1, NULL, WNOHANG) != 0) {
            running--;
        } else {
            usleep(POLL_MICROSECONDS);
            work->show_progress(work->context, shared->done);
        }
    } while (running > 0 || (running == 0 && shared->next < count));
    return shared->results;
}

void pool_free(JobResult *results, size_t count) {
    if (results) {
        munmap((char *)results - offsetof(Shared, results), shared_size(count));
    }
}
