// The parts of the DOT reader; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_DOT_H
#define HASSE_INPUT_IMPORT_DOT_H

#include "input/import/import.h"
#include <cgraph.h>

// Stands for a line end in the string of an attribute. Decoded text never has it.
#define DOT_LINE_END "\v"

typedef enum { DOT_SIGN, DOT_KEYWORD, DOT_WORD, DOT_STRING, DOT_HTML } DotKind;

typedef struct {
    Span at;
    const char
        *text; // without delimiters; a string keeps its backslashes, and its parts are joined
    DotKind kind;
    int node;    // the number of the node that it names, or NONE
    int partner; // of a brace: the other brace's token
} DotToken;

typedef struct {
    const char *name;  // as it is written
    Span at;           // its first mention
    long ground;       // the colour under it
    Agraph_t *cluster; // that has this colour, or the whole graph
    bool has_seen_edge;
    int row;            // the same for those that dot has to put on one rank
    bool in_ruler;      // and so no element
    int element;        // or NONE
    int side_labels[2]; // that below it and that above it, or NONE
} DotNode;

// Each part of the reader fills in some of it.
typedef struct {
    Context *ctx;
    VECTOR(DotToken) tokens;
    NameTable names; // of the nodes, as Graphviz tells them apart, in the order of first mention
    VECTOR(DotNode) nodes;
    int64_t memberships; // mentions of nodes, each counted once for every subgraph around it
    Agraph_t *graph;
    VECTOR(void *) graphs; // the whole, and each subgraph after the one around it
    VECTOR(void *) edges;
    long page;     // its colour
    bool sideways; // by its rankdir
    VECTOR(Alignment) rows;
    NameTable styles;
    Builder builder;
    VECTOR(CoverMark) marks;
    Span first_unseen_edge;
    bool warned_of_tex, warned_of_back, noted_ruler;
} Dot;

// dot_tokens.c. The tokens of a DOT file. libcgraph parses the language but knows no places, splits
// names such as 2a in silence, and forgets those that start with %; so it gets its input from here.

void scan_dot(Dot *dot);
// Whether there is such a token, and it is one of these signs or keywords, with bars between them.
bool dot_token_is(const Dot *dot, int token, const char *words);
#define ARROWS "->|--"

// dot_parse.c. Has libcgraph parse the tokens, into a graph to be closed with agclose.

void parse_dot(Dot *dot);
// Its number in `nodes`.
int dot_node_number(Agnode_t *node);
DotNode *dot_node(const Dot *dot, Agnode_t *node);
// The arrow that states it, or the last one of its statement.
Span dot_edge_place(const Dot *dot, Agedge_t *edge);
// Empty if the node or edge does not have the attribute.
char *dot_attribute(void *object, const char *name);

// dot_names.c.

// The character of an entity such as "amp", or NONE.
long dot_entity(const char *name);
// A colour is 0xRRGGBB or one of these.
enum { COLOUR_UNKNOWN = NONE, COLOUR_CLEAR = -2 };
long dot_colour(const char *text, size_t length);
// As xcolor reads it, after the key.
void write_colour(Writer *out, const char *key, long colour);

// dot_styles.c. What can be seen, and how it looks.

// Finds the subgraphs and the edges, and the colours under them.
void survey_dot(Dot *dot);
// Whether the attribute is one of these words, which spaces part.
bool dot_is(void *object, const char *attribute, const char *words);
// By its style, which hides its labels too.
bool dot_is_invisible(void *object);
bool dot_edge_is_seen(const Dot *dot, Agedge_t *edge);
// Without a border or a filling that shows.
bool dot_is_bare_text(const Dot *dot, Agnode_t *node);
// TikZ options for a node or edge, or NULL.
const char *dot_style(Dot *dot, void *object, Name label);

// dot_text.c. Text as Graphviz shows it. One that is empty gives a dot.

// How the outermost fields of a record stand.
typedef enum { FIELDS_NONE, FIELDS_ABREAST, FIELDS_STACKED } DotFields;

// What looks like TeX keeps its backslashes.
Name dot_text(Context *ctx, const char *text, DotFields fields, bool html);
// Whether it is \nu or \alpha, say, and not \n or \N before a word.
bool starts_tex_command(const char *text);
// What follows the $...$ that starts here, or NULL if none does.
const char *end_of_formula(const char *text);

// dot_labels.c. The labels of nodes and edges.

Name dot_label(Dot *dot, void *object, const char *attribute, Span at);
// From texlbl, label or xlabel.
Name dot_main_label(Dot *dot, void *object, Span at);

// dot_rows.c. Makes a row, still empty, of each rank; and finds the rulers.
void find_dot_rows(Dot *dot);

#endif
