// Names as the .poset language writes them.
#ifndef HASSE_EMIT_SPELLING_H
#define HASSE_EMIT_SPELLING_H

#include "base/writer.h"
#include "input/document.h"

// Read back, it gives the same identity.
void write_poset_name(Writer *out, Name name);

#endif
