// Two threads that watch over the run. One shows progress whatever the main thread is doing. On an
// interrupt the other removes all that is unfinished before the signal ends the process.
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier): asks macOS for mkdtemp
#include "host/host.h"

#include "base/numbers.h"
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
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
    if (*monitor->unfinished)
        nftw(monitor->unfinished, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    monitor->child = 0;
    *monitor->unfinished = '\0';
}

void monitor_discard(Monitor *monitor) {
    pthread_mutex_lock(&monitor->lock);
    discard_while_locked(monitor);
    pthread_mutex_unlock(&monitor->lock);
}

static int64_t milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void show_progress(const Monitor *monitor) {
    int64_t elapsed = monitor->start ? milliseconds() - monitor->start : 0;
    pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (elapsed < PATIENCE_MS || (foreground > 0 && foreground != getpgrp()))
        return;
    flockfile(stderr);
    int width = fprintf(stderr, "hasse: %s", monitor->stage);
    if (monitor->total > 0)
        width += fprintf(stderr, ", %.0f%%", 100 * (double)monitor->done / (double)monitor->total);
    width += fprintf(stderr, " (%d s)", (int)(elapsed / 1000));
    fflush(stderr);
    // What wipes the line waits in the stream's buffer, so it goes out ahead of whatever is next.
    fprintf(stderr, "\r%*s\r", width, "");
    funlockfile(stderr);
}

static void mask_signal(int how, int signal_number) {
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, signal_number);
    pthread_sigmask(how, &only, NULL);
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
    mask_signal(SIG_UNBLOCK, signal_number);
    raise(signal_number);
    _exit(128 + signal_number); // the first process of a container is immune to its own signals
}

// A thread of its own, since macOS and OpenBSD cannot wait for a signal with a time limit.
static void *tick(void *state) {
    Monitor *monitor = state;
    for (;;) {
        nanosleep(&(struct timespec){.tv_nsec = TICK_MS * 1000000L}, NULL);
        pthread_mutex_lock(&monitor->lock);
        show_progress(monitor);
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

void monitor_start(Monitor *monitor) {
    *monitor = (Monitor){.on_terminal = isatty(STDERR_FILENO), .lock = PTHREAD_MUTEX_INITIALIZER};
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    signal(SIGCHLD, SIG_DFL); // ignored, it would take TeX's exit status away
    pthread_sigmask(SIG_BLOCK, NULL, &monitor->inherited_mask);
    mask_signal(SIG_BLOCK, SIGPIPE); // so these two become errors that write() returns
    mask_signal(SIG_BLOCK, SIGXFSZ);
}

// A run from a file to a pipe does without. A signal that came in ignored, as under nohup, stays
// so.
static void start_threads(Monitor *monitor) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU};
    if (monitor->watching)
        return;
    monitor->watching = true;
    sigemptyset(&monitor->interrupts);
    struct sigaction action;
    for (int i = 0; i < COUNT_OF(signals); i++)
        if (sigaction(signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&monitor->interrupts, signals[i]);
    pthread_sigmask(SIG_BLOCK, &monitor->interrupts, NULL);
    if (!start_thread(await_interrupt, monitor))
        pthread_sigmask(SIG_UNBLOCK, &monitor->interrupts, NULL);
    else if (monitor->on_terminal)
        start_thread(tick, monitor);
}

// Not mkstemp, whose files ignore the umask and the folder's default permissions.
int monitor_create(Monitor *monitor, char *path, bool folder) {
    start_threads(monitor);
    pthread_mutex_lock(&monitor->lock);
    int made = !folder         ? open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)
               : mkdtemp(path) ? 0
                               : NONE;
    if (made != NONE)
        snprintf(monitor->unfinished, PATH_MAX, "%s", path);
    pthread_mutex_unlock(&monitor->lock);
    return made;
}

void progress_begin(Monitor *monitor) {
    if (monitor->on_terminal)
        start_threads(monitor);
    progress_update(monitor, "working", 0, 0);
    monitor->start = milliseconds();
}

void progress_update(void *state, const char *stage, int64_t done, int64_t total) {
    Monitor *monitor = state;
    pthread_mutex_lock(&monitor->lock);
    monitor->stage = stage;
    monitor->done = done;
    monitor->total = total;
    pthread_mutex_unlock(&monitor->lock);
}

void progress_end(Monitor *monitor) {
    pthread_mutex_lock(&monitor->lock);
    monitor->start = 0;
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
