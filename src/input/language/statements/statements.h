// Notes what each statement says. Each file calls only those listed before it.
#ifndef HASSE_INPUT_LANGUAGE_STATEMENTS_STATEMENTS_H
#define HASSE_INPUT_LANGUAGE_STATEMENTS_STATEMENTS_H

#include "input/language/expressions/expressions.h"

// attributes.c
typedef enum {
    ON_ELEMENT = 1,
    ON_COVER = 2,
    ON_LINK = 4,
    ON_ROW = 8,
    ON_COLUMN = 16,
    ON_JUNCTION = 32,
    ON_REGION = 64,
    ON_ONLY = 128,
} Bearer;

// The keys are numbered from zero; NULL past the last.
const char *attribute_key(int number);
// Merges a name, or a group of them for lines, into the label.
void read_label(Evaluator *ev, const Node *value, bool as_tex, Name *label);
// From the body of the statement. Those with an error are left out.
Attributes read_attributes(Evaluator *ev, const Statement *statement, Bearer bearer);
// These add to what is there, and warn where they replace it, unless that is what -e is for.
void merge_label(Evaluator *ev, Name *label, Name later, Span at);
void merge_style(Evaluator *ev, const char **style, const char *later, Span at);
void merge_pin(Evaluator *ev, Pin *pin, Pin later);
void merge_route(Evaluator *ev, Route *route, Route later);

// chains.c
// A name or a group of names; outside a relation, selections may stand for names.
void check_operand(Evaluator *ev, const Node *operand, bool in_relation);
// With attributes, which may be NULL, each relation is claimed to be a cover and is given them.
void take_relations(Evaluator *ev, const Node *node, const Attributes *attributes);

// demands.c
// Checks a name, a group or a selection that is no mention. `so` ends the message about a `_`.
void check_members(Evaluator *ev, const Node *operand, const char *so);
// Whether the node is one relation between two operands, with no label.
bool is_pair(const Evaluator *ev, const Node *node);
void check_pair(Evaluator *ev, const Node *pair);
// A statement that starts with one of the demand_words.
void take_demand(Evaluator *ev, const Statement *statement);

// statements.c
// Its nodes are those from ev->nodes_kept on.
void take_statement(Evaluator *ev, const Statement *statement);
// The meaning is a node, or FAULTY.
void define(Evaluator *ev, const Node *name, int meaning);
// Gives back the memory of the nodes that are not kept.
void release_nodes(Evaluator *ev);
// Whether a `;` after the statement could be the series sign.
bool ends_in_expression(const Evaluator *ev, const Statement *statement);

#endif
