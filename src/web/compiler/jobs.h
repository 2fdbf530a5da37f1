// What the files that answer the page share.
#ifndef HASSE_WEB_COMPILER_JOBS_H
#define HASSE_WEB_COMPILER_JOBS_H

#include "compile/pipeline.h"
#include "web/compiler/page.h"

// Leaves the writer empty for the next text.
static inline void deliver(const char *list, Writer *out) {
    page_deliver(list, out->buffer, out->length);
    out->length = 0;
}

// The work of editor_parse and of editor_read.
bool deliver_syntax(Context *ctx, Compilation *run);
bool deliver_order(Context *ctx, Compilation *run);

#endif
