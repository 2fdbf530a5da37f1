// How a name is written in TeX.
#ifndef HASSE_INPUT_TYPESET_H
#define HASSE_INPUT_TYPESET_H

#include "base/writer.h"
#include "input/document.h"

// Writes text-mode LaTeX that prints the label, fit to stand between a TikZ node's braces under
// any engine, with no package loaded. Writes nothing for NAME_UNLABELLED.
void typeset_label(Writer *out, Name label);

#endif
