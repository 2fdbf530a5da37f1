// Two threads that watch over the run. One shows progress whatever the main thread is doing. On an
// interrupt the other removes all that is unfinished before the signal ends the process.
#include "host/host.h"

#include "base/numbers.h"
#include <ftw.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 2000, TICK_MS = 250, THREAD_STACK = 256 * 1024, OPEN_FOLDERS = 4 };

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

static void discard_while_locked(Monitor *monitor) {
    if (monitor->child) {
        kill(monitor->child, SIGKILL);
        waitpid(monitor->child, NULL, 0);
    }
    if (*monitor->unfinished_file)
        unlink(monitor->unfinished_file);
    if (*monitor->scratch_folder)
        nftw(monitor->scratch_folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    monitor->child = 0;
    *monitor->unfinished_file = *monitor->scratch_folder = '\0';
}

void monitor_discard(Monitor *monitor) {
    pthread_mutex_lock(&monitor->lock);
    discard_while_locked(monitor);
    pthread_mutex_unlock(&monitor->lock);
}

static int64_t milliseconds_since(struct timespec start) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)(now.tv_sec - start.tv_sec) * 1000 + (now.tv_nsec - start.tv_nsec) / 1000000;
}

static void show_progress(ProgressLine *progress) {
    int64_t elapsed = milliseconds_since(progress->start);
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (!progress->running || elapsed < PATIENCE_MS || (foreground > 0 && foreground != getpgrp()))
        return;
    flockfile(stderr);
    int width = fprintf(stderr, "hasse: %s", progress->stage);
    if (progress->total > 0)
        width +=
            fprintf(stderr, ", %.0f%%", 100 * (double)progress->done / (double)progress->total);
    width += fprintf(stderr, " (%d s)", (int)(elapsed / 1000));
    fflush(stderr);
    // What wipes the line waits in the stream's buffer, so it goes out ahead of whatever is next.
    fprintf(stderr, "\r%*s\r", width, "");
    funlockfile(stderr);
}

static void die_of(int signal_number) {
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, signal_number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    raise(signal_number);
    _exit(128 + signal_number); // the first process of a container is immune to its own signals
}

static void *await_interrupt(void *state) {
    Monitor *monitor = state;
    int signal_number;
    while (sigwait(&monitor->interrupts, &signal_number) != 0)
        continue;
    pthread_mutex_lock(&monitor->lock);
    discard_while_locked(monitor);
    if (monitor->on_terminal)
        fflush(stderr);
    die_of(signal_number);
    return NULL;
}

// A thread of its own, since macOS and OpenBSD cannot wait for a signal with a time limit.
static void *tick(void *state) {
    Monitor *monitor = state;
    for (;;) {
        nanosleep(&(struct timespec){.tv_nsec = TICK_MS * 1000000L}, NULL);
        pthread_mutex_lock(&monitor->lock);
        show_progress(&monitor->progress);
        pthread_mutex_unlock(&monitor->lock);
    }
    return NULL;
}

static bool start_thread(void *(*work)(void *), Monitor *monitor) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    bool started = pthread_create(&thread, &attributes, work, monitor) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

// A signal that came in ignored, as under nohup, stays so.
static void choose_interrupts(sigset_t *interrupts) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU};
    sigemptyset(interrupts);
    for (int i = 0; i < COUNT_OF(signals); i++) {
        struct sigaction action;
        if (sigaction(signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(interrupts, signals[i]);
    }
}

void monitor_start(Monitor *monitor) {
    *monitor = (Monitor){.on_terminal = isatty(STDERR_FILENO), .lock = PTHREAD_MUTEX_INITIALIZER};
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    signal(SIGCHLD, SIG_DFL); // ignored, it would take TeX's exit status away

    // Blocked, these two become errors that write() returns.
    sigset_t write_faults;
    sigemptyset(&write_faults);
    sigaddset(&write_faults, SIGPIPE);
    sigaddset(&write_faults, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &write_faults, &monitor->inherited_mask);
}

void monitor_watch(Monitor *monitor) {
    if (monitor->watching)
        return;
    monitor->watching = true;
    choose_interrupts(&monitor->interrupts);
    pthread_sigmask(SIG_BLOCK, &monitor->interrupts, NULL);
    if (!start_thread(await_interrupt, monitor))
        pthread_sigmask(SIG_UNBLOCK, &monitor->interrupts, NULL);
    else if (monitor->on_terminal)
        start_thread(tick, monitor);
}

void progress_begin(Monitor *monitor) {
    if (monitor->on_terminal)
        monitor_watch(monitor);
    pthread_mutex_lock(&monitor->lock);
    monitor->progress = (ProgressLine){.running = true, .stage = "working"};
    clock_gettime(CLOCK_MONOTONIC, &monitor->progress.start);
    pthread_mutex_unlock(&monitor->lock);
}

void progress_update(void *state, const char *stage, int64_t done, int64_t total) {
    Monitor *monitor = state;
    pthread_mutex_lock(&monitor->lock);
    monitor->progress.stage = stage;
    monitor->progress.done = done;
    monitor->progress.total = total;
    pthread_mutex_unlock(&monitor->lock);
}

void progress_end(Monitor *monitor) {
    pthread_mutex_lock(&monitor->lock);
    monitor->progress.running = false;
    fflush(stderr);
    pthread_mutex_unlock(&monitor->lock);
}

static void to_stream(void *stream, const char *bytes, size_t length) {
    fwrite(bytes, 1, length, stream);
}

// The buffer is on the stack, since the message may be that memory has run out.
void print_message(void *state, const Diagnostic *diagnostic) {
    (void)state;
    char buffer[BUFSIZ];
    Writer out = {.sink = to_stream, .sink_state = stderr, .buffer = buffer, .capacity = BUFSIZ};
    flockfile(stderr);
    write_diagnostic(&out, diagnostic);
    writer_flush(&out);
    funlockfile(stderr);
}
