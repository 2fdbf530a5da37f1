// Makes a Document from names and pairs of them. The importers share it.
#ifndef HASSE_INPUT_IMPORT_BUILDER_H
#define HASSE_INPUT_IMPORT_BUILDER_H

#include "base/name_table.h"
#include "input/input.h"
#include "input/relations.h"

// Start with (Builder){.ctx = ctx}. Labels and styles may be set in `elements` directly.
typedef struct {
    Context *ctx;
    NameTable names; // numbered as the elements are
    VECTOR(Element) elements;
    Relations relations;
    bool failed;            // an error was reported, so reading on is of no use
    char *line;             // scratch
    bool without_relations; // so that it may have up to MAX_ELEMENTS
} Builder;

// The element with this name, made at its first mention. It is bare where the language allows
// that, else quoted, and never TeX; line ends in it become spaces. Returns NONE after reporting an
// empty name or one element too many.
int builder_element(Builder *builder, const char *text, size_t length, Span at);
// States lower < upper; does nothing if either is NONE. `at` may be NOWHERE.
void builder_relate(Builder *builder, int lower, int upper, Span at);
// Returns false if the builder has failed, or after reporting a cycle.
bool builder_finish(Builder *builder, Document *document);

// Text from a file as a label, by the rules for an element's name. Empty text gives a dot.
Name imported_label(Context *ctx, const char *text, size_t length);

// The bytes in the curly double (or single) quote at `text`, as word processors set them for the
// straight one; zero if there is none.
int curly_quote_length(const char *text, char straight);

// For formats whose elements have numbers and no names.
void add_numbered_element(Builder *builder, int number, Span at);

// In UTF-8. Returns false, with nothing written, for a number that is no printable character.
bool write_code_point(Writer *out, long code);

#endif
