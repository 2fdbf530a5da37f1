// The syntax tree of a statement: nodes in one flat array, each after all of its children.
#ifndef HASSE_INPUT_LANGUAGE_SYNTAX_SYNTAX_H
#define HASSE_INPUT_LANGUAGE_SYNTAX_SYNTAX_H

#include "base/name_table.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include "input/outcome.h"
#include "order/families.h"
#include "text/tokens.h"

typedef enum {
    NODE_NAME,
    NODE_USE,       // a name that `let` has defined
    NODE_GROUP,     // {a, b}
    NODE_CALL,      // the function's name, then the arguments
    NODE_RANGE,     // 1..12
    NODE_PRODUCT,   // P * Q
    NODE_CHAIN,     // a < b > c
    NODE_LABELLED,  // [2] b, after a relation sign: the label, then the operand
    NODE_SEQUENCE,  // P ; Q || R
    NODE_LIST,      // a, b
    NODE_ATTRIBUTE, // the key, then the value if there is one
} NodeKind;

typedef enum {
    SIGN_NONE,
    SIGN_LESS,
    SIGN_AT_MOST,
    SIGN_GREATER,
    SIGN_AT_LEAST,
    SIGN_COVERS,
    SIGN_SERIES,
    SIGN_PARALLEL,
    SIGN_BAR,
    SIGN_TIMES,
    SIGN_COMMA,
} Sign;

typedef struct {
    uint8_t kind;       // a NodeKind
    uint8_t sign;       // the Sign between the previous sibling and this node
    uint8_t name_form;  // the NameForm of a name
    uint8_t poset_form; // the PosetForm of a checked expression
    bool enclosed : 1;  // in parentheses, which `at` then includes
    unsigned size : 31; // of a checked expression: at least this many elements; zero if none
    int value;          // a name's number, the node that a use stands for, or the first child
    int next;           // sibling
    Span at;
} Node;

typedef VECTOR(Node) NodeVector;

typedef enum {
    STATEMENT_NONE,       // the file has ended
    STATEMENT_FAULTY,     // a syntax error, which has been reported
    STATEMENT_PLAIN,      // body
    STATEMENT_ATTRIBUTES, // subject [body and its siblings]
    STATEMENT_ELEMENTS,   // elements body and its siblings
    STATEMENT_LET,        // let subject = body
    STATEMENT_SET,        // set subject = body and its siblings
    STATEMENT_MACRO,      // the subject's text is the definition
    STATEMENT_ROW,        // row subject and its siblings [body and its siblings]
    STATEMENT_COLUMN,     // likewise
    STATEMENT_LINK,       // likewise
    STATEMENT_JUNCTION,   // likewise
    STATEMENT_REGION,     // likewise
    STATEMENT_ONLY,       // likewise
    STATEMENT_COVERS,     // likewise, and it may have no subject
} StatementKind;

// The words of the statements from STATEMENT_ROW on, up to a NULL.
extern const char *const demand_words[];

typedef struct {
    StatementKind kind;
    int subject, body;
    Span at;
    Span terminator; // a `;` that ends the line; of length zero if there is none
} Statement;

// For the right operand of a relation: whether it is the upper one.
static inline bool rises(const Node *right) {
    return right->sign == SIGN_LESS || right->sign == SIGN_AT_MOST;
}

// Parentheses make an expression of a name.
static inline bool is_plain_name(const Node *node) {
    return node->kind == NODE_NAME && !node->enclosed;
}

static inline int span_end(Span span) {
    return span.offset + span.length;
}

static inline Span span_between(Span first, Span last) {
    return (Span){first.offset, span_end(last) - first.offset};
}

static inline TexToken source_token(const Context *ctx, Span span) {
    return (TexToken){ctx->source.text + span.offset, (size_t)span.length};
}

// The source text for a message: on one line, and cut short if it is long.
const char *show_source(Context *ctx, Span span);

// functions.c: the table of the functions of the language.
typedef enum {
    CALL_DOWN,
    CALL_UP,
    CALL_OTHERS,
    CALL_INTERVAL,
    CALL_MINIMAL,
    CALL_MAXIMAL,
    CALL_ALL,
    CALL_RANK, // this and those before it are the selections
    CALL_REALIZER,
    CALL_PERMUTATION,
    CALL_CHAIN,
    CALL_ANTICHAIN,
    CALL_FAMILY,
    CALL_DIVISORS,
    CALL_DIVISIBILITY,
    CALL_INCLUSION,
    CALL_DUAL, // this and the rest take an expression
    CALL_IDEALS,
    CALL_COMPLETION,
} CallKind;

typedef struct {
    const char *name;
    const char *example; // of its arguments
    CallKind kind;
    FamilyKind family; // for CALL_FAMILY
    int least;         // of a number that it takes
} Function;

static inline bool takes_expression(const Function *function) {
    return function->kind >= CALL_DUAL;
}

// NULL if there is none.
const Function *function_named(TexToken name);
// They are numbered from zero; NULL past the last.
const Function *function_at(int number);
_Noreturn void reject_arguments(Context *ctx, const Function *function, Span at,
                                const char *wanted);
_Noreturn void reject_unknown_function(Context *ctx, const char *name, Span at);

// From source text to one statement at a time, so that a long file never has a whole syntax tree.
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
