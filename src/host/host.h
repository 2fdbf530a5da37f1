// All that touches the operating system: files, signals, the terminal, and running TeX.
#ifndef HASSE_HOST_HOST_H
#define HASSE_HOST_HOST_H

#include "base/diagnostics.h"
#include "text/tex_run.h"
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>

// files.c

// Reads all of a file, or of standard input if `path` is NULL, into `content` (a memory writer).
// Returns zero or an errno; EFBIG past `limit` bytes.
int load_file(const char *path, size_t limit, Writer *content);
// Changes whenever the file does; zero while there is none, and for NULL.
uint64_t file_fingerprint(const char *path);
// The folder with its last slash: empty for a name without one.
char *folder_of(Context *ctx, const char *path);
// Without the dot; empty if there is none.
const char *extension_of(const char *path);

// monitor.c

typedef struct {
    sigset_t interrupts, inherited_mask;
    bool on_terminal, watching;
    // Guards what follows. Hold it while making or renaming an unfinished thing, so that an
    // interrupt comes wholly before or after.
    pthread_mutex_t lock;
    char unfinished[PATH_MAX]; // the output file, or before that TeX's folder; empty for none
    pid_t child;               // zero for none
    _Atomic int64_t start;     // in milliseconds; zero while the run waits for its user
    const char *stage;
    int64_t done, total;
} Monitor;

// The monitor must live until the process exits.
void monitor_start(Monitor *monitor);
// Makes a new file and returns its descriptor, or a folder as mkdtemp does; or else NONE and errno.
int monitor_create(Monitor *monitor, char *path, bool folder);
// Removes what it has made.
void monitor_discard(Monitor *monitor);

void progress_begin(Monitor *monitor);
// A ProgressHook whose state is the monitor.
void progress_update(void *state, const char *stage, int64_t done, int64_t total);
void progress_end(Monitor *monitor);
// A MessageHook that prints on standard error at once, and needs no state.
void print_message(void *state, const Diagnostic *diagnostic);

// output.c

typedef struct {
    Writer writer;
    Monitor *monitor;
    const char *path;   // as the user gave it; NULL for standard output
    const char *target; // what the unfinished file replaces; NULL for a device, pipe or stream
    int descriptor;
    int error;   // errno of the first failed write, after which output is dropped
    bool opened; // the descriptor is ours to close
} Output;

// Whether writing to `output` would change the file `input`. NULL is a standard stream.
bool output_overwrites(const char *output, const char *input);
// Start with `monitor`, `path` and zeros. Returns NULL after reporting an error.
Writer *output_open(Context *ctx, Output *output);
// Ends an output, open or not. Unless it is `whole`, an existing file stays as it was. Returns
// whether all was written, and reports why not if it was whole.
bool output_close(Output *output, bool whole);
// Writes a whole file in that way.
bool store_file(Context *ctx, Monitor *monitor, const char *path, const char *bytes, size_t length);

// tex.c

// Compiles a whole document beside the file `preamble`, or else in a scratch folder. The variable
// HASSE_LATEX overrides `engine`. Returns false after reporting an error, with TeX's own words.
bool run_tex(Context *ctx, Monitor *monitor, const char *preamble, const char *engine,
             const char *source, TexResult *result);

#endif
