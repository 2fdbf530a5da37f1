// One element in a list of pairs: a number, a word, a string, or anything with balanced brackets.
#ifndef HASSE_INPUT_IMPORT_PAIRS_TERM_H
#define HASSE_INPUT_IMPORT_PAIRS_TERM_H

#include "base/diagnostics.h"
#include "base/vector.h"
#include "base/writer.h"

// Stands for either quote of a string in a term's key. Decoded text never has it.
#define STRING_MARK "\1"

typedef struct {
    int opened;       // offset of the bracket in the source
    int first_member; // in `members`
    bool is_set;
    bool wrapped; // in set(...) or frozenset(...), whose ")" is still to come
} OpenBracket;

typedef struct {
    Context *ctx;
    int at;
    bool braces_are_sets; // as in Python and SageMath; in Macaulay2 they are lists
    // The last term, spelt so that equal values are equal text: no spaces beside brackets and
    // commas, one kind of quote, and the members of a set in order.
    Writer key;
    VECTOR(OpenBracket) open;
    IntVector members; // where in the key each member of an open bracket starts
} TermReader;

// GAP's [ 1 .. 4 ] and [ 1, 3 .. 9 ].
typedef struct {
    int64_t first, step, count;
} Range;

// `text` is what stands between the brackets.
bool parse_range(const char *text, Range *range);

// The bracket that closes `c`, or zero.
char closing_bracket(char c);
// Passes spaces, line ends and comments.
void skip_space(TermReader *reader);
// Reads up to the comma or bracket that ends the term. Returns false after reporting an error.
bool read_term(TermReader *reader);
// For the bracket at `opened`, when something else than its partner is at the reader's place.
void report_unclosed(const TermReader *reader, int opened);

#endif
