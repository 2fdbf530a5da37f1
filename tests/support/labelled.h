// Documents for orders that a test has made.
#ifndef HASSE_TESTS_LABELLED_H
#define HASSE_TESTS_LABELLED_H

#include "base/numbers.h"
#include "document/label_sizes.h"

// 0 .. count - 1 in a random order.
int *shuffled_order(Context *ctx, Random *random, int count);
// Its elements are named and labelled 0, 1, 2 and so on.
Document numbered_document(Context *ctx, Poset poset, Settings settings);
// Mixes letters, long words, sets, fractions and unlabelled dots.
void give_varied_labels(Document *document, Random *random);
// Of all the labels that are shown.
LabelSizes estimate_label_sizes(Context *ctx, const Document *document);

#endif
