// A decomposition tree as an expression of the .poset language.
#ifndef HASSE_EMIT_EXPRESSION_H
#define HASSE_EMIT_EXPRESSION_H

#include "base/writer.h"
#include "document/document.h"

// On one line, with no more parentheses than it needs. Without `elements`, they are numbered
// from 1.
void write_expression(Writer *out, const Tree *tree, const Element *elements);

#endif
