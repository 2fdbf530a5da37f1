// Notes what each statement says. Each file calls only those listed before it.
#ifndef HASSE_INPUT_LANGUAGE_STATEMENTS_STATEMENTS_H
#define HASSE_INPUT_LANGUAGE_STATEMENTS_STATEMENTS_H

#include "input/language/slips.h"

// chains.c
void take_relations(Evaluator *ev, const Node *node);
// A name or a group of names.
bool check_operand(Evaluator *ev, const Node *operand);
// States `(a < b)` and claims it to be a cover.
bool take_cover(Evaluator *ev, const Node *chain, Edge *cover);

// attributes.c
void take_attributes(Evaluator *ev, const Node *subject, const Node *first);
void apply_decorations(Evaluator *ev, Document *document);

// statements.c
// Its nodes are those from `first_node` on.
void take_statement(Evaluator *ev, const Statement *statement, int first_node);
// Whether a `;` after the statement could be the series sign.
bool ends_in_expression(const Evaluator *ev, const Statement *statement);

#endif
