// The calls between the compiler and the page, whose side of them is page/program.ts.
#ifndef HASSE_WEB_COMPILER_PAGE_H
#define HASSE_WEB_COMPILER_PAGE_H

#include "compile/pipeline.h"

// Does one of the jobs that editor.c lists, and returns false after an error. The last four are for
// a file to convert: its extension, and the fields of CsvOptions.
bool editor_run(const char *job, const char *bytes, size_t length, const char *extension, int shape,
                int header, char separator);

// Adds a text to the page's list of that name.
void page_deliver(const char *list, const char *text, size_t length);
// Returns the length of the normal form, and writes it to `out` if it fits in `room`.
size_t page_normalize(const void *text, size_t length, bool compose, bool compatible,
                      bool fold_case, void *out, size_t room);

// The page counts places in UTF-16. This is what a byte of UTF-8 adds to them.
static inline int units_of(char byte) {
    return ((byte & 0xc0) != 0x80) + ((byte & 0xf0) == 0xf0);
}

// Leaves the writer empty for the next text.
static inline void deliver(const char *list, Writer *out) {
    page_deliver(list, out->buffer, out->length);
    out->length = 0;
}

// The decoded source as "text", and as JSON each "statement" without an error of syntax.
bool deliver_syntax(Writer *out, Compilation *run);
// Each "element", "region" and "cover" as JSON.
bool deliver_order(Writer *out, Compilation *run);

#endif
