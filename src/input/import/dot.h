// The parts of the DOT reader; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_DOT_H
#define HASSE_INPUT_IMPORT_DOT_H

#include "input/import/builder.h"
#include <cgraph.h>

// dot_tokens.c. The tokens of a DOT file. libcgraph parses the language but knows no places, splits
// names such as 2a in silence, and forgets those that start with %; so it gets its input from here.

typedef enum { DOT_SIGN, DOT_KEYWORD, DOT_WORD, DOT_STRING, DOT_HTML } DotKind;

typedef struct {
    Span at;
    DotKind kind;
    int node;    // the number of the node that it names, or NONE
    int partner; // of a brace: the other brace's token
} DotToken;

typedef struct {
    Context *ctx;
    VECTOR(DotToken) tokens;
    NameTable nodes; // their names as Graphviz tells them apart, in the order of first mention
    IntVector first_mentions;
    int64_t memberships; // mentions of nodes, each counted once for every subgraph around it
} DotFile;

// Returns false after reporting an error.
bool scan_dot(Context *ctx, DotFile *file);

// Whether there is such a token, and it is this sign or keyword.
bool dot_token_is(const DotFile *file, int token, const char *text);
// Without its delimiters; a string keeps its backslashes, and its parts are joined.
void write_dot_token(Writer *out, const DotFile *file, int token);

// dot_parse.c. Has libcgraph parse a scanned DOT file.

// A directed graph to be closed with agclose, or NULL after reporting an error.
Agraph_t *parse_dot(const DotFile *file);

// Its number in the file's `nodes`.
int dot_node_number(Agnode_t *node);
// The arrow that states it, or the last one of its statement.
Span dot_edge_place(const DotFile *file, Agedge_t *edge);
// Empty if the node or edge does not have the attribute.
char *dot_attribute(void *object, const char *name);

// dot_labels.c. The text of DOT's names and labels.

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
