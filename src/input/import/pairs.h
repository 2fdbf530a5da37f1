// The parts of the reader of lists of pairs; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_PAIRS_H
#define HASSE_INPUT_IMPORT_PAIRS_H

#include "input/import/import.h"

// digraph6.c. Whether the source is one line of that format.
bool holds_digraph6(Context *ctx);

// pairs_term.c. One element in a list of pairs: a number, a word, a string, or anything with
// balanced brackets.

// Stands for either quote of a string in a term's key. Decoded text never has it.
#define STRING_MARK "\1"

typedef struct {
    const char *opened;
    int first_member; // in `members`
    bool is_set;
    bool wrapped; // in set(...) or frozenset(...), whose ")" is still to come
} OpenBracket;

// [[1, 2], [1, 3]], {1: [2, 3]} or {1 -> 2, 1 -> 3}.
typedef enum { LIST_OF_PAIRS, LIST_OF_SUCCESSORS, LIST_OF_RULES } ListKind;
// The last two are Mathematica's own characters for the two before them.
#define RULE_ARROWS "->|→|\\[Rule]|\\[DirectedEdge]|\uf522|\uf3d5"

typedef struct {
    Context *ctx;
    ListKind kind;
    const char *at;
    bool braces_are_sets; // as in Python and SageMath; in Macaulay2 they are lists
    // The last term, spelt so that equal values are equal text: no spaces beside brackets and
    // commas, one kind of quote, and the members of a set in order.
    Writer key;
    VECTOR(OpenBracket) open;
    IntVector members; // where in the key each member of an open bracket starts
    Builder builder;
    NameTable keys; // numbered as the elements are
} PairsReader;

// How many members GAP's [ 1 .. 4 ] or [ 1, 3 .. 9 ] has, or zero. `text` is without the brackets.
int parse_range(const char *text, int *first, int *step);

// Passes spaces, line ends and comments, and returns the sign after them.
char peek(PairsReader *reader);
// Reads up to the comma, bracket or tie that ends the term, and returns its place.
Span read_term(PairsReader *reader);
// When something else than the bracket's partner is at the reader's place.
_Noreturn void reject_unclosed(const PairsReader *reader, const char *opened);

#endif
