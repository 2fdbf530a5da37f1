// The functions of the language: their arguments, and the orders that they put on the stack.
#ifndef HASSE_INPUT_LANGUAGE_FUNCTIONS_H
#define HASSE_INPUT_LANGUAGE_FUNCTIONS_H

#include "input/language/evaluator.h"
#include "order/families.h"

typedef enum {
    CALL_REALIZER,
    CALL_PERMUTATION,
    CALL_CHAIN,
    CALL_ANTICHAIN,
    CALL_FAMILY,
    CALL_DIVISORS,
    CALL_DIVISIBILITY,
    CALL_INCLUSION,
    CALL_DUAL,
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

// A place on the evaluation stack. A value is what lies between two of them.
typedef struct {
    int member, tree, edge;
} Mark;

static inline Mark stack_top(const Evaluator *ev) {
    return (Mark){ev->members.count, ev->shape.tree.count, ev->shape.edges.count};
}

// In steps of evaluation, for an order that needs a matrix of bits.
static inline int64_t closure_work(int64_t count) {
    return count + count * count / 512;
}

static inline Node *first_argument(const Evaluator *ev, const Node *call) {
    return next_of(ev, child_of(ev, call));
}

// functions.c
// These two give NULL if there is none of that name.
const Function *function_named(const char *name);
const Function *function_of(const Evaluator *ev, const Node *call);
bool check_call(Evaluator *ev, Node *call);
// The value of a name that is an integer of up to 63 bits.
bool integer_of(const Evaluator *ev, const Node *node, int64_t *value);

// shapes.c
void push_member(Evaluator *ev, Member member);
// Joins the last `count` values.
void push_operator(Evaluator *ev, TreeKind kind, int count);
// Gives the last family->count members the family's order.
bool push_family_order(Evaluator *ev, const Family *family, Span at);
// False after reporting why the family is not complete.
bool check_family(Evaluator *ev, const Family *family, Span at);
// Turns the value from `start` to the top upside down.
void reverse_value(Evaluator *ev, Mark start);
// The value between two marks, numbered from zero.
Shape copy_value(const Evaluator *ev, Mark start, Mark end);
// Adds the shape's order, on elements[0], elements[1], ...
void relate_shape(Context *ctx, Relations *relations, const Shape *shape, const int *elements,
                  Span at);
// May take over the shape's tree.
Poset poset_of_shape(Context *ctx, Shape shape, int count);

// linear_orders.c: realizer and permutation
// Pushes the members in the first order. Returns all the orders, or NULL after an error.
int *push_linear_orders(Evaluator *ev, const Node *call, Span use, int *order_count);

// generators.c: functions that take no expression
bool push_generated(Evaluator *ev, const Node *call, Span at);

// constructions.c: these replace their operands, which start at the marks and end at the top
bool apply_product(Evaluator *ev, const Mark *starts, int count, Span at);
bool apply_ideals(Evaluator *ev, Mark start, Span at);
bool apply_completion(Evaluator *ev, Mark start, Span at);
// Checks that the value's names differ.
bool check_distinct(Evaluator *ev, Mark start, Mark end);
// The same for the names that one function has generated, from member `first` on.
bool check_new_names(Evaluator *ev, int first, Span at);
void sort_ints(int *items, int count);

// naming.c: the name and the label of a generated element grow in ev->name and ev->label
void name_begin(Evaluator *ev);
// `signs` are the same in both, but that the label escapes braces.
void name_signs(Evaluator *ev, const char *signs);
void name_number(Evaluator *ev, int64_t number);
void name_part(Evaluator *ev, Name name, Span at);
// The symbol of the finished name.
int name_end(Evaluator *ev);

#endif
