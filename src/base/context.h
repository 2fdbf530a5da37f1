// What one run of the compiler shares: its memory, its messages and its progress display.
#ifndef HASSE_BASE_CONTEXT_H
#define HASSE_BASE_CONTEXT_H

#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

// Elements, nodes, segments and source offsets are all indexed by int.
#define NONE (-1)

typedef struct Block Block;
typedef struct Diagnostic Diagnostic;

// The input as clean UTF-8 with "\n" line ends, followed by two zero bytes.
typedef struct {
    const char *name;
    char *text;
    int length;
    int added_end; // of the statements of -e, which follow the zeros and a line end; or zero
} Source;

static inline int added_start(const Source *source) {
    return source->length + 3;
}

static inline bool is_added(const Source *source, int offset) {
    return source->added_end && offset >= added_start(source);
}

// The diagnostic lives only as long as the call.
typedef void MessageHook(void *state, const Diagnostic *diagnostic);
// `total` is zero where the amount of work is not known.
typedef void ProgressHook(void *state, const char *stage, int64_t done, int64_t total);

typedef struct {
    Block *blocks;         // every live allocation
    jmp_buf out_of_memory; // set by whoever owns the context, before the first allocation
    jmp_buf bad_input;     // set by a reader, which stops there after an error
    Source source;
    MessageHook *on_message; // NULL drops them all
    void *message_state;
    bool quiet;   // drop warnings and notes
    bool muted;   // the last message was dropped, so its hints are too
    int errors;   // reported so far
    int warnings; // reported so far
    ProgressHook *progress;
    void *progress_state;
} Context;

// Long loops call this now and then; the owner decides whether anything is shown.
static inline void context_progress(Context *ctx, const char *stage, int64_t done, int64_t total) {
    if (ctx->progress)
        ctx->progress(ctx->progress_state, stage, done, total);
}

#endif
