// Has libcgraph parse a scanned DOT file.
#ifndef HASSE_INPUT_IMPORT_DOT_PARSE_H
#define HASSE_INPUT_IMPORT_DOT_PARSE_H

#include "input/import/dot_tokens.h"
#include <cgraph.h>

// A directed graph to be closed with agclose, or NULL after reporting an error.
Agraph_t *parse_dot(const DotFile *file);

// Its number in the file's `nodes`.
int dot_node_number(Agnode_t *node);
// The arrow that states it, or the last one of its statement.
Span dot_edge_place(const DotFile *file, Agedge_t *edge);
// Empty if the node or edge does not have the attribute.
char *dot_attribute(void *object, const char *name);

#endif
