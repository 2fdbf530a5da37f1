// What can be done only when the whole file is known. Each file calls only those listed before it.
#ifndef HASSE_INPUT_LANGUAGE_FINISH_FINISH_H
#define HASSE_INPUT_LANGUAGE_FINISH_FINISH_H

#include "input/language/evaluator.h"

// claims.c
bool check_cover_claims(Evaluator *ev, Document *document);
// decorations.c
// The element that a statement names without mentioning it; NONE after reporting that there is
// none. `role` goes on from the name, as "has attributes" does; if it is NULL, nothing is reported.
int named_element(Evaluator *ev, Member member, const char *role);
void apply_decorations(Evaluator *ev, Document *document);
// demands.c
void apply_demands(Evaluator *ev, Document *document);
// This and the next need the order.
void apply_marks(Evaluator *ev, Document *document);
// junctions.c
void apply_junctions(Evaluator *ev, Document *document);
// near_misses.c
void warn_of_near_misses(Evaluator *ev, const Document *document);
// warnings.c
void warn_of_lookalikes(Evaluator *ev, const Document *document);
// For an order made from ev->relations.
void warn_of_lost_parallels(Evaluator *ev, Document *document);
// finish.c
bool finish_document(Evaluator *ev, Document *document);

#endif
