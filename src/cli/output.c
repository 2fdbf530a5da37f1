#include "cli/output.h"

#include "base/diagnostics.h"
#include "base/numbers.h"
#include "cli/files.h"
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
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
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    if (strcmp(path, "/dev/stderr") == 0)
        return STDERR_FILENO;
    for (int i = 0; i < COUNT_OF(folders); i++) {
        size_t length = strlen(folders[i]);
        if (strncmp(path, folders[i], length) != 0)
            continue;
        char *end;
        long number = strtol(path + length, &end, 10);
        if (end > path + length && !*end && number >= 0 && number < INT_MAX)
            return (int)number;
    }
    return NONE;
}

// Unlike realpath, this also follows a link to a file that does not exist yet.
static const char *follow_links(Context *ctx, const char *path) {
    for (int i = 0; i < MAX_LINKS && named_descriptor(path) == NONE; i++) {
        char link[PATH_MAX];
        ssize_t length = readlink(path, link, sizeof link);
        if (length <= 0)
            break;
        Writer next = writer_to_memory(ctx);
        write_text(&next, link[0] == '/' ? "" : folder_of(ctx, path));
        write_bytes(&next, link, (size_t)length);
        path = writer_string(&next);
    }
    return path;
}

// Not mkstemp, whose files ignore the umask and the folder's default permissions.
static int create_unfinished_file(Monitor *monitor, const char *folder) {
    char *name = monitor->unfinished_file;
    int descriptor = NONE, error = EEXIST;
    monitor_watch(monitor);
    pthread_mutex_lock(&monitor->lock);
    for (int i = 0; i < MAX_NAME_TRIES && error == EEXIST; i++) {
        if (snprintf(name, PATH_MAX, "%s.hasse-%ld-%d", folder, (long)getpid(), i) >= PATH_MAX) {
            error = ENAMETOOLONG;
        } else {
            descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            error = descriptor < 0 ? errno : 0;
        }
    }
    if (error)
        *name = '\0';
    pthread_mutex_unlock(&monitor->lock);
    errno = error;
    return descriptor;
}

// Returns the descriptor, or NONE with errno set.
static int open_path(Context *ctx, Monitor *monitor, const char *target, Output *output) {
    struct stat old;
    bool exists = stat(output->path, &old) == 0;
    if (!exists && errno != ENOENT)
        return NONE;
    if (exists && !S_ISREG(old.st_mode)) {
        progress_end(monitor); // a FIFO waits for its reader
        return open(output->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
    }
    if (exists && access(target, W_OK) != 0)
        return NONE;
    output->target = target;
    int descriptor = create_unfinished_file(monitor, folder_of(ctx, target));
    if (descriptor >= 0 && exists) {
        // Only root may give a file away; anybody else may still keep its group.
        if (fchown(descriptor, geteuid() == 0 ? old.st_uid : (uid_t)-1, old.st_gid) != 0)
            old.st_mode &= ~(mode_t)S_IWGRP;
        fchmod(descriptor, old.st_mode & 0777);
    }
    return descriptor;
}

static bool refuse(Context *ctx, const Output *output, int error) {
    // A reader that has seen enough, such as `head`, is no news to anybody.
    if (error != EPIPE)
        report_error(ctx, NOWHERE, "cannot write %s: %s",
                     output->path ? output->path : "to standard output", strerror(error));
    return false;
}

bool output_open(Context *ctx, Monitor *monitor, const char *path, Output *output) {
    *output = (Output){.writer = writer_to_descriptor(ctx, STDOUT_FILENO), .path = path};
    int *descriptor = &output->writer.descriptor;
    if (path) {
        const char *target = follow_links(ctx, path);
        *descriptor = named_descriptor(target);
        if (*descriptor == NONE) {
            *descriptor = open_path(ctx, monitor, target, output);
            if (*descriptor < 0)
                return refuse(ctx, output, errno);
            output->opened = true;
        }
    }
    // A terminal, or a pager behind a pipe, needs the screen for itself.
    struct stat status;
    if (!identify(NULL, *descriptor, &status))
        progress_end(monitor);
    return true;
}

bool output_finish(Context *ctx, Monitor *monitor, Output *output) {
    writer_flush(&output->writer);
    int error = output->writer.error;
    if (output->opened && close(output->writer.descriptor) != 0 && !error)
        error = errno;
    output->opened = false;
    if (output->target && !error) {
        pthread_mutex_lock(&monitor->lock);
        if (rename(monitor->unfinished_file, output->target) == 0)
            *monitor->unfinished_file = '\0';
        else
            error = errno;
        pthread_mutex_unlock(&monitor->lock);
    }
    return !error || refuse(ctx, output, error);
}

void output_abandon(Monitor *monitor, Output *output) {
    if (output->opened)
        close(output->writer.descriptor);
    output->opened = false;
    monitor_discard(monitor);
}
