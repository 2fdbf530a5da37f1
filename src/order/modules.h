// The modular decomposition of an order, and the work on its comparability graph that goes with it.
// A module is a set that every other element is below, above or apart from as a whole; those that
// overlap no other module form a tree. All here leaves scratch memory behind: call it in a scope.
#ifndef HASSE_ORDER_MODULES_H
#define HASSE_ORDER_MODULES_H

#include "order/poset.h"

// The places start .. end - 1.
typedef struct {
    int start, end;
} Range;

typedef VECTOR(Range) RangeVector;

static inline int range_size(Range range) {
    return range.end - range.start;
}

// An ordered partition. A pivot splits a class into the elements that are comparable to it, which
// go to the side that faces the pivot, and the others.
typedef struct {
    Context *ctx;
    BitMatrix above, comparable;
    int count, words;
    int *element;  // at each place
    int *place;    // of each element
    int *class_of; // each element
    Range *classes;
    int class_count;
    Range focus;
    Word *focused;   // the elements in the focus
    Word *unsettled; // those of them that share their class
    int unsettled_count;
    RangeVector pending; // in pairs: the halves of a class, which have yet to refine each other
    int *moved, *hits, *touched, *pivots; // scratch
    Word *splitters;                      // scratch
} Partition;

// With room for all the elements.
Partition partition_new(Context *ctx, Poset *poset);
// Makes `members` the only class.
void partition_reset(Partition *partition, const int *members, int count);
// Moves `chosen` to the front of its class, which must be a module with other elements in it, and
// refines the rest into the maximal modules without it. Quadratic at worst, and mostly 64 times
// less.
void partition_around(Partition *partition, int chosen);

typedef enum { MODULE_ELEMENT, MODULE_SERIES, MODULE_PARALLEL, MODULE_PRIME } ModuleKind;

typedef struct {
    ModuleKind kind;
    int parent;         // NONE for the root
    int least;          // its lowest-numbered element, which stands for it
    int size;           // in elements
    IntVector children; // as they come in the first order of a realizer, unless it is tangled
    int *second;        // places in `children`, as they come in the second
    bool mirrored;      // relative to its parent: the two orders are exchanged within it
    bool tangled;       // the order among its children has dimension above two
    bool planar;        // neither it nor any module in it is tangled
} Module;

// The root comes first, and every module before its children. Every realizer of the order comes
// from mirroring some modules and reordering the children of parallel ones.
typedef VECTOR(Module) Decomposition;

// The bare tree of the order induced on `members`: kinds, parents and children, and the leaves.
Decomposition find_modules(Partition *partition, const int *members, int count);
// The same with all filled in. Where left and right are free, lower numbers go left.
Decomposition decompose(Partition *partition, const int *members, int count);
Decomposition decompose_poset(Context *ctx, Poset *poset);
// Fills in the arrays of `realizer`, from a decomposition that is planar.
void realize(Context *ctx, const Decomposition *tree, Realizer *realizer);
// Makes a realizer of the whole order and checks it. False above dimension two.
bool find_realizer(Context *ctx, Poset *poset, Realizer *realizer);

// Long induced paths in the comparability graph of a suborder, or in its complement.
typedef struct {
    int *members; // strand by strand, the shortest first, and each from end to end
    int longest;
    // Stretches of `members` that are threads: induced paths of which every other member is next to
    // all or to none, but for one neighbour at each end.
    RangeVector threads;
} Strands;

// In whichever of the two graphs has the longer one.
Strands find_strands(Context *ctx, const BitMatrix *comparable, const int *members, int count);

#endif
