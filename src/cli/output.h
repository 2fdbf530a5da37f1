// Where the result goes. A file is written under another name and renamed once it is whole.
#ifndef HASSE_CLI_OUTPUT_H
#define HASSE_CLI_OUTPUT_H

#include "base/writer.h"
#include "cli/monitor.h"

typedef struct {
    Writer writer;
    const char *path;   // as the user gave it; NULL for standard output
    const char *target; // what the unfinished file replaces; NULL for a device, pipe or stream
    bool opened;        // the descriptor is ours to close
} Output;

// Whether writing to `output` would change the file `input`. NULL is a standard stream.
bool output_overwrites(const char *output, const char *input);

// These return false after reporting an error.
bool output_open(Context *ctx, Monitor *monitor, const char *path, Output *output);
bool output_finish(Context *ctx, Monitor *monitor, Output *output);

// Leaves an existing file as it was. Harmless after output_finish, and on a zeroed Output.
void output_abandon(Monitor *monitor, Output *output);

#endif
