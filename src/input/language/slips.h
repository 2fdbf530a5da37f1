// Statements that parse but are not the language, answered in the author's own names.
#ifndef HASSE_INPUT_LANGUAGE_SLIPS_H
#define HASSE_INPUT_LANGUAGE_SLIPS_H

#include "input/language/evaluator.h"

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
