// What all readers use on their way to an error, or to a sound document.
#ifndef HASSE_INPUT_OUTCOME_H
#define HASSE_INPUT_OUTCOME_H

#include "base/bounds.h"
#include "input/input.h"

// Reports an error, and jumps to where the reader has set ctx->bad_input.
#define reject(ctx, ...) (report_error(ctx, __VA_ARGS__), stop_reading(ctx))

static inline _Noreturn void stop_reading(Context *ctx) {
    longjmp(ctx->bad_input, 1);
}

// For more than MAX_RELATION_ELEMENTS elements.
_Noreturn void reject_too_many_elements(Context *ctx, Span at);
// For more than MAX_ELEMENTS.
_Noreturn void reject_too_large(Context *ctx, Span at);

// Asserts what the later stages rely on, and returns true.
bool hand_over(const Document *document);

// relations.c: relations as a source states them, each with its place, and the order that they
// make. A zeroed list is empty. An end of an edge is an element, or a hub if it is negative.
typedef struct {
    EdgeVector edges;
    VECTOR(Span) places;
    int hub_count;
} Relations;

void relations_add(Context *ctx, Relations *relations, int lower, int upper, Span at);
// Each of `lower` below each of `upper`, at a cost that is their sum and not their product.
void relations_add_all(Context *ctx, Relations *relations, const int *lower, int lower_count,
                       const int *upper, int upper_count, Span at);

// Makes the order on the document's `count` elements. A cycle is merged, if its settings say so, or
// else reported, and false returned. Afterwards hub h is node count + h in `edges`.
bool relations_close(Context *ctx, Relations *relations, int count, Document *document);

// made_labels.c: labels that are made of other labels. Each part prints as it would alone.
// One line, as TeX that can stand in a formula.
void write_in_formula(Writer *out, Name label);
// As "a, b, c", without those that are dots.
Name list_labels(Context *ctx, const Name *labels, int count);
// Puts the element's label, without its outer brackets, for each # of the template. It stops soon
// after `most` bytes.
Name fill_template(Context *ctx, Name template, const Element *element, int64_t most);

#endif
