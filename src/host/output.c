// Where the result goes. A file is written under another name and renamed once it is whole.
#include "host/host.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_NAME_TRIES = 100 };

static bool identify(const char *path, int stream, struct stat *status) {
    return (path ? stat(path, status) : fstat(stream, status)) == 0 && S_ISREG(status->st_mode);
}

bool output_overwrites(const char *output, const char *input) {
    struct stat written, source;
    return identify(output, STDOUT_FILENO, &written) && identify(input, STDIN_FILENO, &source) &&
           written.st_dev == source.st_dev && written.st_ino == source.st_ino;
}

// The descriptor that a name like /dev/stdout stands for, or NONE. Opening such a name anew would
// lose the shell's place in the file, and renaming over it would lose the file.
static int named_descriptor(const char *path) {
    int number = NONE, length = 0;
    if (strcmp(path, "/dev/stdout") == 0 || strcmp(path, "/dev/stderr") == 0)
        return strcmp(path, "/dev/stdout") == 0 ? STDOUT_FILENO : STDERR_FILENO;
    if (sscanf(path, "/dev/fd/%9d%n", &number, &length) < 1)
        sscanf(path, "/proc/self/fd/%9d%n", &number, &length);
    return number >= 0 && !path[length] ? number : NONE;
}

// Unlike realpath, this also follows a link to a file that does not exist yet.
static const char *follow_links(Context *ctx, const char *path) {
    for (int i = 0; i < MAX_LINKS && named_descriptor(path) == NONE; i++) {
        char link[PATH_MAX];
        ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            break;
        path = format_text(ctx, "%s%.*s", link[0] == '/' ? "" : folder_of(ctx, path), (int)length,
                           link);
    }
    return path;
}

// Returns the descriptor, or NONE with errno set.
static int open_path(Context *ctx, const char *target, Output *output) {
    struct stat old;
    bool exists = stat(output->path, &old) == 0;
    if (!exists && errno != ENOENT)
        return NONE;
    if (exists && !S_ISREG(old.st_mode)) {
        progress_end(output->monitor); // a FIFO waits for its reader
        return open(output->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    }
    if (exists && access(target, W_OK) != 0)
        return NONE;
    output->target = target;
    int descriptor = NONE;
    for (int i = 0; descriptor == NONE && i < MAX_NAME_TRIES && (i == 0 || errno == EEXIST); i++) {
        char *name = format_text(ctx, "%s.hasse-%ld-%d", folder_of(ctx, target), (long)getpid(), i);
        descriptor = monitor_create(output->monitor, name, false);
    }
    if (descriptor >= 0 && exists) {
        // Only root may give a file away; anybody else may still keep its group.
        if (fchown(descriptor, geteuid() == 0 ? old.st_uid : (uid_t)-1, old.st_gid) != 0)
            old.st_mode &= ~(mode_t)S_IWGRP;
        fchmod(descriptor, old.st_mode & 0777);
    }
    return descriptor;
}

static void report_failure(const Output *output, int error) {
    // A reader that has seen enough, such as `head`, is no news to anybody.
    if (error != EPIPE)
        report_error(output->writer.ctx, NOWHERE, "cannot write %s: %s",
                     output->path ? output->path : "to standard output", strerror(error));
}

static void to_descriptor(void *state, const char *bytes, size_t length) {
    Output *output = state;
    for (size_t done = 0; done < length && !output->error;) {
        ssize_t written = write(output->descriptor, bytes + done, length - done);
        done += written > 0 ? (size_t)written : 0;
        output->error = written < 0 && errno != EINTR ? errno : 0;
    }
}

Writer *output_open(Context *ctx, Output *output) {
    output->writer = writer_to_sink(ctx, to_descriptor, output);
    const char *target = output->path ? follow_links(ctx, output->path) : NULL;
    output->descriptor = target ? named_descriptor(target) : STDOUT_FILENO;
    if (output->descriptor == NONE)
        output->opened = (output->descriptor = open_path(ctx, target, output)) != NONE;
    if (output->descriptor == NONE) {
        report_failure(output, errno);
        return NULL;
    }
    // A terminal, or a pager behind a pipe, needs the screen for itself.
    if (!identify(NULL, output->descriptor, &(struct stat){0}))
        progress_end(output->monitor);
    return &output->writer;
}

bool output_close(Output *output, bool whole) {
    Monitor *monitor = output->monitor;
    if (whole)
        writer_flush(&output->writer);
    if (output->opened && close(output->descriptor) != 0 && !output->error)
        output->error = errno;
    if (whole && output->target && !output->error) {
        pthread_mutex_lock(&monitor->lock);
        if (rename(monitor->unfinished, output->target) == 0)
            *monitor->unfinished = '\0';
        else
            output->error = errno;
        pthread_mutex_unlock(&monitor->lock);
    }
    monitor_discard(monitor);
    if (whole && output->error)
        report_failure(output, output->error);
    return whole && !output->error;
}

bool store_file(Context *ctx, Monitor *monitor, const char *path, const char *bytes,
                size_t length) {
    Output output = {.monitor = monitor, .path = path};
    Writer *out = output_open(ctx, &output);
    if (out)
        write_bytes(out, bytes, length);
    return output_close(&output, out);
}
