// The calls between the compiler and the page, whose side of them is page/program.ts.
#ifndef HASSE_WEB_COMPILER_PAGE_H
#define HASSE_WEB_COMPILER_PAGE_H

#include <stdbool.h>
#include <stddef.h>

// Delivers a "svg", a "json", a "tikz", the facts as "info" and "infoJson", and a "track" for each
// segment and link. Unless the figure is too large, it is "editable"; if it takes pins too, there
// follow the "step" of x and of y, and what --pin=loose writes, as "pinned". These calls return
// false after an error.
bool editor_draw(const char *source, size_t length);
// Delivers a whole LaTeX document as "text".
bool editor_document(const char *source, size_t length);
// Delivers the decoded "source", and as JSON each "statement" that has no error of syntax.
bool editor_parse(const char *source, size_t length);
// Delivers each "element", "region" and "cover" as JSON, with no layout.
bool editor_read(const char *source, size_t length);

// Delivers a source as "text". A file whose extension names no other format is only decoded. The
// last three are those of CsvOptions.
bool editor_convert(const char *bytes, size_t length, const char *extension, int shape, int header,
                    char separator);

// Delivers each "function", "setting", "attribute" and "command" of TeX: its name, then a line for
// its example or for each of its choices.
bool editor_vocabulary(void);

// Adds a text to the page's list of that name.
void page_deliver(const char *list, const char *text, size_t length);
// The line is zero for a message without a place. The column and length count characters.
void page_message(int severity, int line, int column, int length, const char *text);
void page_progress(const char *stage);

// Returns the length of the normal form, and writes it to `out` if it fits in `room`.
size_t page_normalize(const void *text, size_t length, bool compose, bool compatible,
                      bool fold_case, void *out, size_t room);

#endif
