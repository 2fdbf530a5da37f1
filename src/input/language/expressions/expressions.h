// Expressions: each is first checked and sized, then evaluated.
#ifndef HASSE_INPUT_LANGUAGE_EXPRESSIONS_EXPRESSIONS_H
#define HASSE_INPUT_LANGUAGE_EXPRESSIONS_EXPRESSIONS_H

#include "input/language/evaluator.h"
#include "order/families.h"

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

#endif
