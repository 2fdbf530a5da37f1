// Whole files, and the parts of their names.
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier): asks macOS for st_mtimespec
#include "host/host.h"

#include "base/numbers.h"
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

enum { CHUNK = 1 << 14 };

static int load_descriptor(int descriptor, size_t limit, Writer *content) {
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        if ((uintmax_t)status.st_size > limit)
            return EFBIG;
        writer_make_room(content, (size_t)status.st_size + CHUNK);
    }
    while (content->length <= limit) {
        // The buffer doubles, but not past the limit: a refusal must not need twice the memory.
        if (content->capacity - content->length < CHUNK) {
            size_t doubled = 2 * content->capacity;
            content->capacity = (doubled < limit ? doubled : limit) + CHUNK;
            content->buffer =
                mem_resize(content->ctx, content->buffer, (int64_t)content->capacity, 1);
        }
        ssize_t count = read(descriptor, content->buffer + content->length,
                             content->capacity - content->length);
        if (count > 0)
            content->length += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count ? errno : 0;
    }
    return EFBIG;
}

int load_file(const char *path, size_t limit, Writer *content) {
    int descriptor = path ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    int error = descriptor < 0 ? errno : load_descriptor(descriptor, limit, content);
    if (path && descriptor >= 0)
        close(descriptor);
    return error;
}

uint64_t file_fingerprint(const char *path) {
    struct stat status;
    if (!path || stat(path, &status) != 0)
        return 0;
    const int64_t facts[] = {(int64_t)status.st_ino, status.st_size,        status.st_mtim.tv_sec,
                             status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
    uint64_t hash = 0;
    for (int i = 0; i < COUNT_OF(facts); i++)
        hash = hash_pair(hash, (uint64_t)facts[i]);
    return hash | 1;
}

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *folder_of(Context *ctx, const char *path) {
    return mem_string(ctx, path, (size_t)(base_name(path) - path));
}

const char *extension_of(const char *path) {
    const char *name = base_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? dot + 1 : "";
}
