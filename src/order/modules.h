// The modular decomposition of an order. A module is a set that every other element is below, above
// or apart from as a whole; those that overlap no other module form a tree.
#ifndef HASSE_ORDER_MODULES_H
#define HASSE_ORDER_MODULES_H

#include "order/partition.h"
#include "order/poset.h"

typedef enum { MODULE_ELEMENT, MODULE_SERIES, MODULE_PARALLEL, MODULE_PRIME } ModuleKind;

typedef struct {
    ModuleKind kind;
    int parent; // NONE for the root
    int least;  // its lowest-numbered element, which stands for it
    int size;   // in elements
    int child_count;
    int *children; // as they come in the first order of a realizer, unless it is tangled
    int *second;   // places in `children`, as they come in the second
    bool mirrored; // relative to its parent: the two orders are exchanged within it
    bool tangled;  // the order among its children has dimension above two
    bool planar;   // neither it nor any module in it is tangled
} Module;

// The root comes first, and every module before its children. Every realizer of the order comes
// from mirroring some modules and reordering the children of parallel ones.
typedef VECTOR(Module) Decomposition;

// Fills in all but `tangled`, `planar` and the order of the children, for the elements in
// `members`.
Decomposition find_modules(Partition *partition, const int *members, int count);

// dimension.c. These leave scratch memory behind: call them inside a scope.
typedef struct {
    int count;
    BitMatrix above, comparable;
} Comparisons;

// Shares the rows of `above`.
Comparisons comparisons_new(Context *ctx, int count, const BitMatrix *above);
// Of the order induced on `members`. Where left and right are free, lower numbers go left.
Decomposition decompose(Context *ctx, const Comparisons *order, const int *members, int count);
// Fills in the arrays of `realizer`, from a decomposition that is planar.
void realize(Context *ctx, const Decomposition *tree, Realizer *realizer);
// Makes a realizer of the whole order and checks it. False above dimension two.
bool find_realizer(Context *ctx, int count, const BitMatrix *above, Realizer *realizer);

#endif
