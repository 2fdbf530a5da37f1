// A second thread that watches over the run. It shows progress whatever the main thread is doing,
// and on an interrupt it removes all that is unfinished before the signal ends the process.
#ifndef HASSE_CLI_MONITOR_H
#define HASSE_CLI_MONITOR_H

#include "base/context.h"
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>

typedef struct {
    bool running; // the clock; it stands still while the run waits for its user
    struct timespec start;
    const char *stage;
    int64_t done, total;
} Progress;

typedef struct Monitor {
    sigset_t interrupts, inherited_mask;
    bool on_terminal, watching;
    // Guards what follows. Hold it while making or renaming an unfinished thing, so that an
    // interrupt comes wholly before or after.
    pthread_mutex_t lock;
    char unfinished_file[PATH_MAX]; // empty for none
    char scratch_folder[PATH_MAX];  // empty for none
    pid_t child;                    // zero for none
    Progress progress;
} Monitor;

// The monitor must live until the process exits.
void monitor_start(Monitor *monitor);
// Starts the thread, which a run from a file to a pipe can do without. Call it before making an
// unfinished thing.
void monitor_watch(Monitor *monitor);
void monitor_remove_scratch(Monitor *monitor);
// Removes the unfinished file and the scratch folder.
void monitor_discard(Monitor *monitor);

void progress_begin(Monitor *monitor);
// A ProgressHook whose state is the monitor.
void progress_update(void *state, const char *stage, int64_t done, int64_t total);
void progress_end(Monitor *monitor);

#endif
