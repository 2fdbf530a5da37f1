// What the user hears of an order of dimension above two.
#ifndef HASSE_CLI_DIMENSION_H
#define HASSE_CLI_DIMENSION_H

#include "input/document.h"

bool exceeds_two_dimensions(Context *ctx, Poset *poset);
// When the order is drawn all the same.
void note_dimension(Context *ctx);
// When `rule`, such as "--strict", forbids that.
void report_witness(Context *ctx, Document *document, const char *rule);

#endif
