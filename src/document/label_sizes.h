// The sizes of typeset labels.
#ifndef HASSE_DOCUMENT_LABEL_SIZES_H
#define HASSE_DOCUMENT_LABEL_SIZES_H

#include "document/document.h"
#include "text/fonts.h"

// An array is NULL if nothing in it has a label. An unlabelled entry is all zeros.
typedef struct {
    TextSize *elements; // parallel to document->elements
    TextSize *marks;    // parallel to document->marks
} LabelSizes;

// Every label is set with a strut, so that a, b and g on one level share a baseline.
TextSize with_strut(TextSize size);

// The style of the node that holds an element's label, or NULL. Beside a dot, the dot has it.
const char *label_style(const Document *document, int element);

// From Computer Modern's metrics, erring large. Leaves out the elements unless `with_elements`.
LabelSizes estimate_label_sizes(Context *ctx, const Document *document, bool with_elements);

#endif
