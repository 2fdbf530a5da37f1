// What the files of this folder share while they turn statements into a Document.
//
// read.c parses a statement, statements.c takes it in, and its nodes are dropped unless a `let`
// keeps them. An expression is first checked and sized (check.c), then evaluated (expression.c).
// When the file has ended, finish.c makes the order and applies the attributes.
#ifndef HASSE_INPUT_LANGUAGE_EVALUATOR_H
#define HASSE_INPUT_LANGUAGE_EVALUATOR_H

#include "base/writer.h"
#include "input/language/syntax.h"
#include "input/name_table.h"
#include "input/relations.h"

// As a definition: it had an error, so its uses fail without another message.
#define FAULTY (-2)

// What is known of a name, whether or not it is an element's.
typedef struct {
    int element;    // or NONE
    int definition; // the node that `let` gave it, NONE or FAULTY
    int label;      // in `labels`, or NONE
    int stamp;      // for finding it twice in a list
    uint8_t form;   // the NameForm in which it was first written
    bool has_form : 1, declared : 1, generated : 1, relabelled : 1;
    bool used : 1; // for its definition
} Symbol;

// An element by its name, or with NONE for a new unlabelled one.
typedef struct {
    int symbol;
    Span at;
} Member;

typedef VECTOR(Member) MemberVector;

// An order on 0, 1, ...: the closure of a series-parallel tree and of further edges.
typedef struct {
    Tree tree;
    EdgeVector edges;
} Shape;

// An expression that stands as a statement.
typedef struct {
    IntVector elements; // the document's number for each of its own
    Shape shape;
    int *second; // for a two-order realizer, in place of the shape; the first order is 0, 1, ...
    Span at;
} Expression;

typedef struct {
    Name label;        // with no text if none is given
    const char *style; // or NULL
} Attributes;

typedef struct {
    Member member;
    Attributes attributes;
} Decoration;

// That each of some elements is covered by each of some others. They are runs of `claimed`.
typedef struct {
    int lower, lower_count, upper, upper_count;
    Span at;
    bool for_attributes;
} CoverClaim;

typedef struct {
    Context *ctx;
    NameTable names;
    VECTOR(Symbol) symbols; // numbered as the names are
    VECTOR(const char *) labels;
    int stamp;
    NodeVector nodes;
    int64_t work_left, text_left;
    bool halted; // a limit has been passed

    // The stack on which expressions are evaluated.
    MemberVector members;
    Shape shape;
    Writer name, label; // of the element that is being generated

    // What the file has said so far.
    MemberVector elements;
    MemberVector definitions; // the names that `let` gave a meaning
    VECTOR(Expression) expressions;
    Relations relations;
    VECTOR(Decoration) decorations;
    VECTOR(CoverMark) marks;
    NameTable marked; // the covers of `marks`, as text
    VECTOR(CoverClaim) claims;
    IntVector claimed;
    IntVector operands; // scratch: the elements of a relation's two sides
    Settings settings;
    bool has_relations; // besides those that attributes state
    bool has_declarations;
    int lone_names;
    Span first_lone_name;
} Evaluator;

static inline Node *node_at(const Evaluator *ev, int node) {
    return &ev->nodes.items[node];
}

// The sibling after a node, or NULL.
static inline Node *next_of(const Evaluator *ev, const Node *node) {
    return node->next == NONE ? NULL : node_at(ev, node->next);
}

// The first child of a node, or NULL.
static inline Node *child_of(const Evaluator *ev, const Node *node) {
    return node->value == NONE ? NULL : node_at(ev, node->value);
}

static inline const char *text_of(const Evaluator *ev, const Node *name) {
    return ev->names.texts.items[name->value];
}

static inline Symbol *symbol_at(const Evaluator *ev, int symbol) {
    return &ev->symbols.items[symbol];
}

// symbols.c
// Gives a symbol to each name that has been interned since the last call.
void symbols_catch_up(Evaluator *ev);
bool is_anonymous(const Evaluator *ev, const Node *name);
bool is_defined(const Evaluator *ev, const Node *name);
// Checks that a name can be an element's, and notes its form.
bool accept_name(Evaluator *ev, const Node *name);
Member member_of(const Evaluator *ev, const Node *name);
Name symbol_name(const Evaluator *ev, int symbol);
// The document's element, made at its first mention.
int mention(Evaluator *ev, Member member);
// These two refuse, and halt, once the file has asked for too much.
bool spend_work(Evaluator *ev, int64_t steps, Span at);
bool spend_text(Evaluator *ev, size_t bytes, Span at);

// statements.c
// Its nodes are those from `first_node` on.
void take_statement(Evaluator *ev, const Statement *statement, int first_node);
// Whether a `;` after the statement could be the series sign.
bool ends_in_expression(const Evaluator *ev, const Statement *statement);

// chains.c
// Whether the node is one relation such as a < b < c, or several with `;` between them.
bool holds_relations(const Evaluator *ev, const Node *node);
void take_relations(Evaluator *ev, const Node *node);
// A name or a group of names.
bool check_operand(Evaluator *ev, const Node *operand);
// States `(a < b)` and claims it to be a cover.
bool take_cover(Evaluator *ev, const Node *chain, Edge *cover);
bool check_cover_claims(Evaluator *ev, Document *document);

// attributes.c
void take_attributes(Evaluator *ev, const Node *subject, const Node *first);
void apply_decorations(Evaluator *ev, Document *document);

// slips.c: errors that show the readings of a statement
void report_comma(Evaluator *ev, const Node *list);
void report_mixed_signs(Evaluator *ev, const Node *sequence);
void report_bar(Evaluator *ev, const Node *left, const Node *right);
void report_set_as_group(Evaluator *ev, Span at, const char *what, const Node *group);
void report_not_an_operand(Evaluator *ev, const Node *node);
void report_not_an_expression(Evaluator *ev, const Node *node);
void report_among_relations(Evaluator *ev, const Node *sequence);
// `following` is the next statement if that is an expression, else NOWHERE.
void report_terminator(Evaluator *ev, const Statement *statement, Span following);
// Suggests the closest of the elements, or of the declared ones. Returns false if none is close.
bool hint_similar_element(Evaluator *ev, int symbol, bool declared_only);

// check.c
// Checks the nodes from `first` to `root`, an expression, and fills in their sizes and forms.
bool check_expression(Evaluator *ev, int first, int root);
bool check_subexpression(Evaluator *ev, Node *node);
// Records the size, or refuses it.
bool set_size(Evaluator *ev, Node *node, int64_t size, PosetForm form);
void report_too_large(Context *ctx, Span at);

// expression.c
// Leaves the members of a checked expression on the stack, and moves its order to `expression`.
bool evaluate_expression(Evaluator *ev, const Node *root, Expression *expression);

// finish.c
bool finish_document(Evaluator *ev, Document *document);

// near_misses.c
// For {1,2} where a function has made "{1,2}".
void warn_of_set_as_group(Evaluator *ev, const Node *group);
void warn_of_near_misses(Evaluator *ev, const Document *document);

// warnings.c
void warn_of_lookalikes(Evaluator *ev, const Document *document);
// For an order made from ev->relations.
void warn_of_lost_parallels(Evaluator *ev, Document *document);

#endif
