// The sizes of typeset labels.
#ifndef HASSE_DOCUMENT_LABEL_SIZES_H
#define HASSE_DOCUMENT_LABEL_SIZES_H

#include "document/document.h"
#include "text/text_box.h"

// An array is NULL if nothing in it has a label. An unlabelled entry is all zeros.
typedef struct {
    TextSize *elements; // parallel to document->elements
    TextSize *marks;    // parallel to document->marks
} LabelSizes;

typedef struct {
    Name text;
    const char *style; // of the node that holds it, or NULL
    Span at;
} DocumentLabel;

// Labels are numbered from zero: those of the elements, then those of the covers.
static inline int document_label_count(const Document *document) {
    return document->poset.count + document->marks.count;
}
DocumentLabel document_label(const Document *document, int number);
void set_label_size(Context *ctx, const Document *document, LabelSizes *sizes, int number,
                    TextSize size);

// From Computer Modern's metrics, erring large. Leaves out the elements unless `with_elements`.
LabelSizes estimate_label_sizes(Context *ctx, const Document *document, bool with_elements);

#endif
