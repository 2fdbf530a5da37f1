// Two ways to fill a family: by search from its bottom, and from a matrix of its whole order.
#ifndef HASSE_ORDER_FAMILIES_GROWTH_H
#define HASSE_ORDER_FAMILIES_GROWTH_H

#include "base/name_table.h"
#include "order/families.h"

typedef struct {
    Context *ctx;
    Family *family;
    int current;            // the element whose successors are being found
    int *scratch;           // a copy of its code to change, with room for the longest
    NameTable known;        // the codes, numbered as the elements are
    IntVector reached_from; // for each element, so that no edge is added twice
} CodeSearch;

// Starts a breadth-first search at the bottom element. No code is longer than `longest`.
CodeSearch search_from(Context *ctx, Family *family, Code bottom, int longest);
// Moves to the next element and returns its code's length, or NONE when done or past a limit.
int search_next(CodeSearch *search);
// States that the element with this code, which may be new, lies above the current one.
void search_reach(CodeSearch *search, Code code);

// The element with this code, which is added unless it is `known`. Sets the status past a limit.
int family_element(Context *ctx, Family *family, NameTable *known, Code code);
// Sets the status instead once there are too many.
void family_add_edge(Context *ctx, Family *family, int lower, int upper);
// Row i of `above` holds the places j > i of all that lies above element rising[i].
void family_from_matrix(Context *ctx, Family *family, const BitMatrix *above, const int *rising,
                        int count);

#endif
