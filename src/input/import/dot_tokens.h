// The tokens of a DOT file. libcgraph parses the language but knows no places, splits names such
// as 2a in silence, and forgets those that start with %; so it gets its input from here.
#ifndef HASSE_INPUT_IMPORT_DOT_TOKENS_H
#define HASSE_INPUT_IMPORT_DOT_TOKENS_H

#include "base/diagnostics.h"
#include "base/writer.h"
#include "input/name_table.h"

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

#endif
