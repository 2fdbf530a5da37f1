// Expressions: each is first checked and sized, then evaluated.
#ifndef HASSE_INPUT_LANGUAGE_EXPRESSIONS_EXPRESSIONS_H
#define HASSE_INPUT_LANGUAGE_EXPRESSIONS_EXPRESSIONS_H

#include "input/language/evaluator.h"

// Fills in the sizes and forms of its nodes.
void check_expression(Evaluator *ev, int root);
// Leaves the members of a checked expression on the stack, and returns its order.
Expression evaluate_expression(Evaluator *ev, const Node *root);

// Adds the shape's order, on elements[0], elements[1], ...
void relate_shape(Context *ctx, Relations *relations, const Shape *shape, const int *elements,
                  Span at);
// May take over the shape's tree.
Poset poset_of_shape(Context *ctx, Shape shape, int count);
// What the linear orders agree on; frees them.
Family intersect_orders(Context *ctx, int *orders, int order_count, int count);
// Rejects one that is not complete.
void check_family(Evaluator *ev, const Family *family, Span at);

// The steps of evaluation, on a stack of values. Each file calls only those listed before it.
// A place on the evaluation stack. A value is what lies between two of them.
typedef struct {
    int member, tree, edge;
} StackMark;

static inline StackMark stack_top(const Evaluator *ev) {
    return (StackMark){ev->members.count, ev->shape.tree.count, ev->shape.edges.count};
}

// In steps of evaluation, for an order that needs a matrix of bits.
static inline int64_t closure_work(int64_t count) {
    return count + count * count / 512;
}

// stack.c
void push_member(Evaluator *ev, Member member);
// Joins the last `count` values.
void push_operator(Evaluator *ev, TreeKind kind, int count);
// Gives the last family->count members the family's order, checks their names, and frees it.
void push_family_order(Evaluator *ev, Family *family, Span at);
// Checks that the value's names differ.
void check_distinct(Evaluator *ev, StackMark start, StackMark end);
// Turns the value from `start` to the top upside down.
void reverse_value(Evaluator *ev, StackMark start);

// naming.c: the name and the label of a generated element grow in ev->name and ev->label
void name_begin(Evaluator *ev);
// `signs` are the same in both, but that the label escapes braces.
void name_signs(Evaluator *ev, const char *signs);
void name_number(Evaluator *ev, int64_t number);
void name_part(Evaluator *ev, Name name, Span at);
// The symbol of the finished name.
int name_end(Evaluator *ev);

// linear_orders.c: realizer and permutation
// Pushes the members in the first order. Returns all the orders.
int *push_linear_orders(Evaluator *ev, const Node *call, Span use, int *order_count);

// generators.c: functions that take no expression
void push_generated(Evaluator *ev, const Node *call, Span at);

// constructions.c: these replace their operands, which start at the marks and end at the top
void apply_product(Evaluator *ev, const StackMark *starts, int count, Span at);
// ideals(...) or completion(...)
void apply_construction(Evaluator *ev, CallKind kind, StackMark start, Span at);

#endif
