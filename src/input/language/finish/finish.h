// What can be done only when the whole file is known. Each file calls only those listed before it.
#ifndef HASSE_INPUT_LANGUAGE_FINISH_FINISH_H
#define HASSE_INPUT_LANGUAGE_FINISH_FINISH_H

#include "input/language/statements/statements.h"

// Of elements that will be merged, the first stands for all.
static inline int first_twin(const Evaluator *ev, int element) {
    return ev->document->merged_into ? ev->document->merged_into[element] : element;
}

// In the order as it is written, which is upside down if that is `turned`.
static inline bool precedes(Evaluator *ev, int a, int b, bool turned) {
    return poset_less(ev->ctx, &ev->document->poset, turned ? b : a, turned ? a : b);
}

static inline bool is_kept(const Evaluator *ev, int element) {
    return !ev->kept || bits_has(ev->kept, element);
}

static inline const char *show_element(const Evaluator *ev, int element) {
    return show_name(ev->ctx, ev->document->elements[element].name);
}

static inline Name label_or_none(Name label) {
    return label.text ? label : (Name){"_", NAME_UNLABELLED};
}

// selections.c. A name that is no element is left out, and is an error unless `role` is NULL. The
// role goes on from the name, as "has attributes" does.
// The elements of the operands from `first` on, with their twins.
Word *select_set(Evaluator *ev, const Node *first, const char *role);
// Adds the members to the list, and frees the set.
void list_set(Evaluator *ev, Word *set, Span at, IntVector *list);
// Adds those of one operand to the list: names as they are written, and selections by number.
// Returns false if it left a name out.
bool select_list(Evaluator *ev, const Node *operand, const char *role, IntVector *list);
// The lower or upper operand of a pair.
const Node *side_of_pair(const Evaluator *ev, const Deferred *statement, bool upper);
// decorations.c
void apply_decorations(Evaluator *ev);
// lines.c
void apply_covers(Evaluator *ev);
void add_links(Evaluator *ev, const Deferred *statement, IntVector ends, int starts);
// demands.c
// Sets ev->kept.
void apply_only(Evaluator *ev);
// Rows, columns, links and regions.
void apply_demands(Evaluator *ev);
// junctions.c
void apply_junctions(Evaluator *ev);
// near_misses.c
void warn_of_near_misses(Evaluator *ev);
// warnings.c
void warn_of_lookalikes(Evaluator *ev);
// For an order made from ev->relations.
void warn_of_lost_parallels(Evaluator *ev);
// finish.c
bool finish_document(Evaluator *ev);

#endif
