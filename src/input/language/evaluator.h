// The state of reading a .poset file, with its names and its budgets. read.c drives these layers,
// each of which calls only those before it:
//   syntax/       one statement at a time, as a tree
//   evaluator.c   names, and the elements that they stand for
//   slips.c       the errors that show the readings of a statement
//   expressions/  checks an expression, then builds its order
//   statements/   notes what a statement says; its nodes are then dropped, unless it has to wait
//   finish/       makes the Document once the file has ended
// What rejects a statement jumps to read.c, which goes on with the next unless it is `halted`.
#ifndef HASSE_INPUT_LANGUAGE_EVALUATOR_H
#define HASSE_INPUT_LANGUAGE_EVALUATOR_H

#include "base/sort.h"
#include "input/language/syntax/syntax.h"

// As a definition: it had an error, so its uses fail without another message.
#define FAULTY (-2)

// As a symbol: like NONE a new element, but one that prints as three dots.
#define ELLIPSIS (-2)

// What is known of a name, whether or not it is an element's.
typedef struct {
    const char *label; // the formula of a generated name, or NULL
    int element;       // or NONE
    int definition;    // the node that `let` gave it, NONE or FAULTY
    int stamp;         // for finding it twice in a list
    uint8_t form;      // the NameForm in which it was first written
    bool has_form : 1, declared : 1, generated : 1;
    bool used : 1; // for its definition
} NameRecord;

// An element by its name, or with NONE or ELLIPSIS for a new one.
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
    int *orders; // of a two-order realizer, in place of the shape; the first is 0, 1, ...
    Span at;
} Expression;

typedef struct {
    Name label, template, sides[FLANKS]; // each with no text if it is not given
    const char *style, *on;              // or NULL
    TrackSide side;
    Pin pin;
    Route route;
    int from, to; // the node at the other end of a junction's route; zero if it is not given
    bool loose;   // there is a loose pin or point, and nothing else is asked
} Attributes;

// What needs all the elements or the finished order, and so waits for the end of the file. Besides
// the statements with a word of their own:
//   STATEMENT_ATTRIBUTES  for the elements of the subject, or else for `lower`
//   STATEMENT_PLAIN       claims that `upper` covers `lower`; or else the subject is a pair with a
//                         loose route, which states and claims nothing
//   STATEMENT_ELEMENTS    `lower` is a group in a relation, which may imply a row
typedef struct {
    StatementKind kind;
    int subject; // a node, or NONE
    Span at;
    IntVector lower, upper;
    Name label;                   // after the sign of a claim; with no text if there is none
    const Attributes *attributes; // or NULL
} Deferred;

typedef struct {
    Context *ctx;
    Document *document;
    NameTable names;
    VECTOR(NameRecord) symbols; // numbered as the names are
    bool has_labels;            // some symbol has
    int stamp;
    NodeVector nodes;
    int nodes_kept; // by the statements that have been taken
    int64_t work_left, text_left;
    bool halted; // a limit has been passed

    // The stack on which expressions are evaluated.
    MemberVector members;
    Shape shape;
    Writer name, label; // of the element that is being generated

    // What the file has said so far.
    MemberVector elements;
    int imported;             // the first so many came with the document, in another format
    MemberVector definitions; // the names that `let` gave a meaning
    VECTOR(Expression) expressions;
    Relations relations;
    VECTOR(Deferred) deferred;
    Settings settings;
    bool has_relations; // besides those that attributes state
    bool has_declarations;
    int lone_names;
    Span first_lone_name;

    // For each element, once the file has ended.
    bool *relabelled;
    Word *kept;    // by `only`; NULL if the file has no such line
    int *ranks[2]; // from the top and from the bottom; NULL until a selection needs them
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

// A node of this kind is a list of its children, and any other node a list of itself alone.
static inline Node *first_in(const Evaluator *ev, const Node *list, NodeKind kind) {
    return list->kind == kind ? child_of(ev, list) : (Node *)list;
}

static inline Node *next_in(const Evaluator *ev, const Node *list, const Node *item) {
    return item == list ? NULL : next_of(ev, item);
}

static inline Node *first_argument(const Evaluator *ev, const Node *call) {
    return next_of(ev, child_of(ev, call));
}

// The nodes from this one up to `root` are those of its tree, each after its children.
static inline const Node *first_under(const Evaluator *ev, const Node *root) {
    while (root->kind > NODE_USE && root->value != NONE)
        root = node_at(ev, root->value);
    return root;
}

static inline const char *text_of(const Evaluator *ev, const Node *name) {
    return ev->names.texts.items[name->value];
}

static inline const char *show_node(const Evaluator *ev, const Node *node) {
    return show_source(ev->ctx, node->at);
}

static inline NameRecord *symbol_at(const Evaluator *ev, int symbol) {
    return &ev->symbols.items[symbol];
}

// NULL if no name has this text.
static inline NameRecord *symbol_named(const Evaluator *ev, const char *text) {
    int symbol = name_table_find(&ev->names, text, strlen(text));
    return symbol == NONE ? NULL : symbol_at(ev, symbol);
}

// Whether the node is one relation such as a < b < c, or several with `;` between them.
bool holds_relations(const Evaluator *ev, const Node *node);
// If there is none of that name, the first gives NULL and the second rejects the call.
const Function *function_of(const Evaluator *ev, const Node *call);
const Function *known_function(const Evaluator *ev, const Node *call);
bool is_selection(const Evaluator *ev, const Node *node);
bool is_integer(const Evaluator *ev, const Node *node);
// The value of a name that is an integer of up to 63 bits.
bool integer_of(const Evaluator *ev, const Node *node, int64_t *value);

// Gives a symbol to each name that has been interned since the last call.
void symbols_catch_up(Evaluator *ev);
bool is_anonymous(const Evaluator *ev, const Node *name);
bool is_defined(const Evaluator *ev, const Node *name);
// Checks that a name can be an element's, and notes its form.
void accept_name(Evaluator *ev, const Node *name);
Member member_of(const Evaluator *ev, const Node *name);
Name symbol_name(const Evaluator *ev, int symbol);
// Whether the symbol, unless it is a new element's, has been met since ev->stamp last rose; now it
// has.
bool met_before(Evaluator *ev, int symbol);
// The document's element, made at its first mention.
int mention(Evaluator *ev, Member member);
// Keeps the statement, with a copy of the attributes and, if it has a subject, with its nodes.
void defer(Evaluator *ev, Deferred statement, const Attributes *attributes);
// These three reject, and halt, once the file has asked for too much.
void spend_work(Evaluator *ev, int64_t steps, Span at);
void spend_on_lines(Evaluator *ev, int64_t lines, const Attributes *attributes, Span at);
void spend_text(Evaluator *ev, size_t bytes, Span at);

// slips.c: statements that parse but are not the language, answered in the author's own names.
// That a sequence has only `;` or only `||`.
void check_signs(Evaluator *ev, const Node *sequence);
_Noreturn void reject_set_as_group(Evaluator *ev, Span at, const char *what, const Node *group);
// In a relation or an expression.
_Noreturn void reject_selection(Evaluator *ev, const Node *call);
_Noreturn void reject_not_an_operand(Evaluator *ev, const Node *node);
_Noreturn void reject_not_an_expression(Evaluator *ev, const Node *node);
// That it is plain what attributes after `subject` go on.
void check_bearer(Evaluator *ev, const Node *subject);
// That a line has only relations, with `;` between them.
void check_only_relations(Evaluator *ev, const Node *line);
// `following` is the next statement if that is an expression, else NOWHERE.
void report_terminator(Evaluator *ev, const Statement *statement, Span following);
// Suggests the closest of the elements, or of the declared ones. Returns false if none is close.
bool hint_similar_element(Evaluator *ev, int symbol, bool declared_only);
// For {1,2} where a function has made "{1,2}".
void warn_of_set_as_group(Evaluator *ev, const Node *group);
// As a function would name it: with no delimiters, and only the spaces that stood between them. In
// place of what `out` holds.
void write_without_spaces(Writer *out, const char *text, size_t length);

#endif
