// Objects, attributes and which has which, as a .cxt file or a cross table gives them.
#ifndef HASSE_INPUT_IMPORT_FORMAL_CONTEXT_H
#define HASSE_INPUT_IMPORT_FORMAL_CONTEXT_H

#include "input/import/builder.h"

typedef struct {
    Name name;
    Span at;
} Heading;

typedef struct {
    int objects, attributes;
    VECTOR(Heading) headings; // of the objects, then of the attributes
    BitMatrix crosses;        // a row for each object
} FormalContext;

// Returns false after reporting that it is too large.
bool make_concept_lattice(Context *ctx, const FormalContext *context, ConceptOptions options,
                          Document *document);

#endif
