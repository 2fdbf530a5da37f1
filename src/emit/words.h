// An order in words, for a reader who cannot see its figure.
#ifndef HASSE_EMIT_WORDS_H
#define HASSE_EMIT_WORDS_H

#include "layout/drawing.h"

// A few sentences as LaTeX, one on each line, with no command but those for special signs.
void write_order_in_words(Writer *out, const Document *document, const Drawing *drawing);

#endif
