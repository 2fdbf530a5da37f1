// Makes a Document from names and pairs of them. The importers share it.
#ifndef HASSE_INPUT_IMPORT_BUILDER_H
#define HASSE_INPUT_IMPORT_BUILDER_H

#include "base/name_table.h"
#include "input/import/reading.h"
#include "input/relations.h"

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

// A copy of the text as a label, by the rules for an element's name. Empty text gives a dot.
Name imported_label(Context *ctx, const char *text);

#endif
