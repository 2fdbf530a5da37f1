// The text of DOT's names and labels.
#ifndef HASSE_INPUT_IMPORT_DOT_LABELS_H
#define HASSE_INPUT_IMPORT_DOT_LABELS_H

#include "document/document.h"

// What the escapes \N, \T and \H stand for.
typedef struct {
    const char *node, *tail, *head;
} DotEscapes;

// Only \\ and \" are escapes in a name.
const char *dot_name(Context *ctx, const char *written);
// As Graphviz would show it, on one line.
Name dot_label(Context *ctx, const char *written, bool is_html, DotEscapes escapes);
// dot2tex's texlbl. Returns false after reporting TeX that would break the figure around it.
bool dot_tex_label(Context *ctx, const char *written, Span at, Name *label);

#endif
