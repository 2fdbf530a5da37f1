// Showing why an order has dimension above two.
#ifndef HASSE_EMIT_WITNESS_H
#define HASSE_EMIT_WITNESS_H

#include "base/writer.h"
#include "document/document.h"

// The covers among the witness's elements as relations of the language, one line for each lower
// end and each after `indent`. Stops with a count of the rest after `most_lines`.
void write_witness_covers(Writer *out, Document *document, const IntVector *witness,
                          const char *indent, int most_lines);
// Adds a minimal witness to the last message, as hints.
void report_witness(Context *ctx, Document *document);

#endif
