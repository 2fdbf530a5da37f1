// What the importers share. They stop at the first error, by a jump.
#ifndef HASSE_INPUT_IMPORT_IMPORT_H
#define HASSE_INPUT_IMPORT_IMPORT_H

#include "base/name_table.h"
#include "base/numbers.h"
#include "base/scan.h"
#include "input/input.h"
#include "input/outcome.h"
#include "text/tokens.h"
#include <stdlib.h>
#include <strings.h>

// reading.c. Steps through the text.

// `text` points into ctx->source.
static inline Span span_at(const Context *ctx, const char *text, ptrdiff_t length) {
    return (Span){(int)(text - ctx->source.text), (int)length};
}

static inline const char *skip(const char *text, const char *signs) {
    return text + strspn(text, signs);
}

// Whether the text is one of these words, in either case. Bars stand between them.
bool spells_one_of(const char *text, size_t length, const char *words);

static inline bool is_one_of(const char *text, const char *words) {
    return spells_one_of(text, strlen(text), words);
}

// What follows the first of these patterns with which the text starts, or NULL. Bars stand between
// them, and # for a number.
const char *after(const char *text, const char *patterns);

// The bytes in the double (or single) quote at `text`, be it straight or curly, as word processors
// set it; zero if there is none.
int quote_length(const char *text, char straight);

// session.c. What stands around a value that was copied from a terminal.

// Whether the line that starts here holds only dashes, as between the rows of Macaulay2's output.
bool is_rule(const char *line);

// Passes blanks, comments, and whole lines that are no part of a value: "sage: ...", "o3 : List".
const char *skip_session_lines(const char *text);

// Passes what introduces a value: "o3 =", "covers :=", "Out[3]:", "Out[3]//InputForm=".
const char *skip_value_label(const char *text);

// Macaulay2 prints exponents and subscripts on lines of their own, and without them x² would read
// as x. Such a line is an error.
void check_flat_output(Context *ctx);

// builder.c. Makes a Document from names and pairs of them.

// Start with (Builder){.ctx = ctx}. Labels and styles may be set in `elements` directly.
typedef struct {
    Context *ctx;
    NameTable names; // numbered as the elements are
    VECTOR(Element) elements;
    Relations relations;
    bool without_relations; // so that it may have up to MAX_ELEMENTS
} Builder;

// The element with this name, made at its first mention. It is bare where the language allows
// that, else quoted, and never TeX; line ends in it become spaces.
int builder_element(Builder *builder, const char *text, Span at);
// For formats whose elements have numbers and no names.
void add_numbered_element(Builder *builder, int number, Span at);
// States lower < upper; does nothing if they are the same, or either is NONE.
void builder_relate(Builder *builder, int lower, int upper, Span at);
// Returns false after reporting a cycle.
bool builder_finish(Builder *builder, Document *document);

// A copy with spaces for its line ends.
char *one_line(Context *ctx, const char *text);
// Another tool's `_7` is text like any other, and is printed.
Name imported_name(const char *text);
// A copy of the text as a label, by the rules for an element's name. Empty text gives a dot.
Name imported_label(Context *ctx, const char *text);

// formal_context.c. Objects, attributes and which has which.

typedef struct {
    int objects, attributes;
    VECTOR(Element) headings; // names and places of the objects, then of the attributes
    BitMatrix crosses;        // a row for each object
} FormalContext;

// Returns false after reporting that it is too large.
bool make_concept_lattice(Context *ctx, const FormalContext *context, ConceptOptions options,
                          Document *document);

#endif
