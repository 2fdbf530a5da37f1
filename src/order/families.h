// Orders that are generated and not written out: named families, constructions and samples.
#ifndef HASSE_ORDER_FAMILIES_H
#define HASSE_ORDER_FAMILIES_H

#include "base/name_table.h"
#include "base/numbers.h"
#include "order/poset.h"

typedef enum {
    FAMILY_COMPLETE,
    FAMILY_TOO_MANY_ELEMENTS, // more than MAX_RELATION_ELEMENTS
    FAMILY_TOO_MANY_COVERS,   // more than MAX_SEGMENTS
    FAMILY_TOO_MUCH_WORK,
} FamilyStatus;

// The order is the transitive closure of `edges`. Some families describe each element by a code, a
// list of integers. Elements are numbered as a textbook would list them.
typedef struct {
    FamilyStatus status;
    int count;
    EdgeVector edges;
    IntVector codes;
    IntVector code_end; // for each element, an offset into `codes`
} Family;

typedef struct {
    const int *items;
    int length;
} Code;

// The functions below fill a zeroed family, and leave their scratch memory to the caller's scope.
// This one ends that scope, and keeps the family.
void family_leave(Context *ctx, void *scope, const Family *family);
Code family_code(const Family *family, int element);
// Adds an element.
void family_add_code(Context *ctx, Family *family, Code code);

// With the meaning of their codes. Those of height two come first.
typedef enum {
    FAMILY_FENCE,      // none
    FAMILY_CROWN,      // none
    FAMILY_STANDARD,   // none
    FAMILY_BOOLEAN,    // the members, rising
    FAMILY_YOUNG,      // the parts, falling
    FAMILY_DOMINANCE,  // the parts, falling
    FAMILY_PARTITIONS, // for each of 0 .. n - 1, the smallest member of its block
    FAMILY_BRUHAT,     // a permutation of 1 .. n
    FAMILY_WEAK,       // a permutation of 1 .. n
    FAMILY_TAMARI,     // for each node in symmetric order, the size of its right subtree
} FamilyKind;

// The number of elements, or some number above MAX_RELATION_ELEMENTS.
int family_size(FamilyKind kind, int64_t n);
// For an n whose family_size is within the limit.
void family_named(Context *ctx, Family *family, FamilyKind kind, int n);

// The divisors of n, which is positive, in rising order. NULL if they are too many.
int64_t *family_divisors(Context *ctx, Family *family, int64_t n);
// On distinct numbers that are not negative; zero is a multiple of all.
void family_divisibility(Context *ctx, Family *family, const int64_t *numbers, int count);
// Orders the elements that the family has, whose codes are distinct sets as rising lists.
void family_inclusion(Context *ctx, Family *family);
// What linear orders agree on. Each is `count` elements from the bottom up, one after the other;
// the first is 0, 1, ...
void family_intersection(Context *ctx, Family *family, const int *orders, int order_count,
                         int count);

// Elements are in lexicographic order of their parts: the last factor's changes fastest.
void family_product(Context *ctx, Family *family, Poset *factors, int factor_count);
// The code of an ideal is what can be added to it: the minimal elements outside, rising. Each edge
// adds one element.
void family_ideals(Context *ctx, Family *family, Poset *poset);
// The Dedekind-MacNeille completion. The poset's elements come first and keep their numbers.
void family_completion(Context *ctx, Family *family, Poset *poset);
// Of a formal context with a row of `crosses` for each object: the smallest concept of each object
// and the largest of each attribute, which go into `concept` in that order. More objects lie
// higher.
void family_labelled_concepts(Context *ctx, Family *family, const BitMatrix *crosses, int objects,
                              int attributes, int *concept);

// The orders of the paper's experiments, from integer arithmetic alone, so that a seed gives the
// same order on every platform.
// Uniform over the permutations of 0 .. count - 1.
int *sample_permutation(Context *ctx, Random *random, int count);
// Uniform over the permutations whose order is series-parallel, in linear expected time.
Tree sample_tree(Context *ctx, Random *random, int count);
// The paper's permutation of 0 .. 4k + 1, whose completion has quadratic size.
int *worst_case_permutation(Context *ctx, int k);

// The rest is for src/order/families. A search numbers codes as it reaches them, and then visits
// them in that order. All but its first two members start at zero.
typedef struct {
    Context *ctx;
    Family *family;
    int visits;           // the last is to the current element
    IntVector code;       // a copy of the current code, free to change, with room for one more
    NameTable known;      // the codes, numbered as the elements are
    IntVector reached_in; // the last visit that reached each element, so that no edge comes twice
} CodeSearch;

// Returns the element with this code, which may be new, and puts it above the current one, if any.
int search_reach(CodeSearch *search, const int *code, int length);
// Moves to the next element. False when done or past a limit.
bool search_next(CodeSearch *search);
// Sets the status instead once there are too many.
void family_add_edge(Context *ctx, Family *family, int lower, int upper);
// Row i of `above` holds the places j > i of all that lies above element rising[i].
void family_from_matrix(Context *ctx, Family *family, const BitMatrix *above, const int *rising,
                        int count);

#endif
