// Whole files, and the parts of their names.
#ifndef HASSE_CLI_FILES_H
#define HASSE_CLI_FILES_H

#include "base/writer.h"

// Reads all of a file, or of standard input if `path` is NULL, into `content` (a memory writer).
// Returns zero or an errno; EFBIG past `limit` bytes.
int load_file(const char *path, size_t limit, Writer *content);

// The folder with its last slash: empty for a name without one.
char *folder_of(Context *ctx, const char *path);
// Without the dot; empty if there is none.
const char *extension_of(const char *path);

#endif
