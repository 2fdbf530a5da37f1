// Polls by name. Unlike inotify, that works on every system and on shared folders, and it does not
// care whether an editor saves in place or by renaming.
#include "cli/cli.h"

#include "base/numbers.h"

enum { POLL_MS = 50 };

// Waits until the inputs differ from `drawn` and have come to rest, so that a save which is still
// under way is not read.
static uint64_t await_change(const Options *options, uint64_t drawn) {
    const struct timespec pause = {0, POLL_MS * 1000000L};
    for (uint64_t before = 0;; nanosleep(&pause, NULL)) {
        uint64_t source = file_fingerprint(options->input);
        uint64_t now = hash_pair(source, file_fingerprint(options->preamble)) | 1;
        if (source && now == before && now != drawn)
            return now;
        before = now;
    }
}

Status watch(Context *ctx, Monitor *monitor, const Options *options) {
    // One run says what is wrong.
    if (!file_fingerprint(options->input) || output_overwrites(options->output, options->input))
        return run_job(ctx, monitor, options, NULL);
    if (!options->quiet)
        fprintf(stderr, "hasse: watching %s; Ctrl-C stops\n", options->input);
    for (uint64_t drawn = 0;;) {
        drawn = await_change(options, drawn);
        Context own = {.on_message = print_message};
        Status status = run_job(&own, monitor, options, NULL);
        mem_free_all(&own);
        if (!options->quiet)
            fprintf(stderr,
                    status == STATUS_DONE ? "hasse: wrote %s\n" : "hasse: %s is unchanged\n",
                    options->output);
    }
}
