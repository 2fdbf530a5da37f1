// Labels that are made of other labels. Each part prints as it would alone.
#ifndef HASSE_INPUT_MADE_LABELS_H
#define HASSE_INPUT_MADE_LABELS_H

#include "document/document.h"

// One line, as TeX that can stand in a formula.
void write_in_formula(Writer *out, Name label);
// As "a, b, c", without those that are dots.
Name list_labels(Context *ctx, const Name *labels, int count);
// Puts the element's label, without its outer brackets, for each # of the template. It stops soon
// after `most` bytes.
Name fill_template(Context *ctx, Name template, const Element *element, int64_t most);

#endif
