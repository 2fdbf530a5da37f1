// From source text to one statement at a time, so that a long file never has a whole syntax tree.
#ifndef HASSE_INPUT_LANGUAGE_SYNTAX_PARSING_H
#define HASSE_INPUT_LANGUAGE_SYNTAX_PARSING_H

#include "base/name_table.h"
#include "input/language/syntax/syntax.h"

typedef struct {
    int kind; // as in the generated parser.h
    Span at;
} Lexeme;

// Set `ctx`, `names`, `nodes`, `spelling` and the part to read, zero the rest, and call
// scanner_open.
typedef struct {
    Context *ctx;
    NameTable *names;
    NodeVector *nodes; // a statement's nodes are added to these
    void *scanner;
    int fed, offset; // how much of the source the scanner has been given, and has read
    int end;         // of the part that it reads
    Writer spelling; // scratch

    // Of the statement at hand:
    Statement statement;
    Lexeme first, previous, last;
    Lexeme held;                    // read ahead, unless its length is zero
    IntVector brackets;             // the offsets of those that are open
    int opener;                     // the innermost one before the last token, or NONE
    int step_label;                 // the offset of the last `[` after a relation sign, or NONE
    int name_count;                 // so far
    bool in_sets, in_numbers;       // within inclusion(...), and there in a set such as {0 1}
    bool skipping;                  // after a syntax error, so that no nodes are made
    const char *expected;           // where a syntax error leaves little choice
    const char *text, *text_before; // of `last` and `previous`, once there is such an error
} Parser;

typedef struct {
    int first, last;
} Siblings;

// syntax.c, for the grammar's actions
int syntax_node(Parser *parser, NodeKind kind, int value, Span at);
// A node whose children are `head`, and then `rest` with its siblings.
int syntax_headed(Parser *parser, NodeKind kind, int head, int rest, Span at);
int syntax_enclose(Parser *parser, int node, Span at);
Siblings syntax_append(Parser *parser, Siblings list, Sign sign, int node);
// A node over the list, or its member if it has only one.
int syntax_join(Parser *parser, NodeKind kind, Siblings list);
void syntax_statement(Parser *parser, StatementKind kind, int subject, int body);

static inline Siblings syntax_first(int node) {
    return (Siblings){node, node};
}

// grammar/scanner.l
void scanner_open(Parser *parser);
void scanner_close(Parser *parser);
void scanner_seek(Parser *parser, int line_start);
Lexeme scanner_next(Parser *parser);

// macros.c: if a definition of TeX's starts at `offset`, writes it on one line, without its
// comments, and returns where it ends; else returns NONE.
int scan_macro(const Parser *parser, int offset, Writer *out);

// tokens.c
bool is_relation_sign(int kind);
// The statement's next token, or TOKEN_END. For a name it also makes a node.
Lexeme next_token(Parser *parser, int *node);

// parse.c: after a syntax error, reports it and skips to the next statement.
Statement parse_statement(Parser *parser);
// formulas.c: the mathematics without dollar signs, such as s_{1,0}, that holds `piece` and more;
// NOWHERE if it is not in any.
Span formula_around(const Source *source, Span piece);
// foreign.c: refuses a file that is plainly in another of the formats that hasse reads.
bool check_format(Context *ctx);

#endif
