// How a name is written in TeX.
#ifndef HASSE_TEXT_TYPESET_H
#define HASSE_TEXT_TYPESET_H

#include "base/writer.h"
#include "text/names.h"

// Writes text-mode LaTeX that prints the label, fit to stand between a TikZ node's braces under
// any engine, with no package loaded. Writes nothing for NAME_UNLABELLED. The result is one line,
// and is ASCII but for foreign characters: those that TeX's own fonts do not have.
void typeset_label(Writer *out, Name label);

// Whether the label is plain text, with nothing in it read as TeX or set as a formula.
bool label_is_text(Name label);

// The code point of the label's first foreign character, or zero.
int label_foreign_character(Context *ctx, Name label);

#endif
