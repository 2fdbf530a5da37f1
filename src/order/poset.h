// A finite order on the elements 0 .. count - 1. It keeps the form it came in and derives the
// others on demand, so a million-element expression never meets an n² matrix.
#ifndef HASSE_ORDER_POSET_H
#define HASSE_ORDER_POSET_H

#include "base/bitset.h"
#include "base/graph.h"

typedef enum { TREE_ELEMENT, TREE_SERIES, TREE_PARALLEL } TreeKind;

// A series-parallel decomposition in postfix order: an operator joins the `value` (two or more)
// subtrees that end before it, lowest or leftmost first. The empty order has no nodes.
typedef struct {
    TreeKind kind;
    int value; // the element, or the number of operands
} TreeNode;

typedef VECTOR(TreeNode) Tree;

// Two linear orders, each a list of the elements from the bottom up. Of two incomparable
// elements, the one that comes earlier in `first` is drawn on the left.
typedef struct {
    int *first, *second;
} Realizer;

// The inverse of a list of the numbers 0 .. count - 1.
int *list_places(Context *ctx, const int *list, int count);
// For each place in `first`, the place of that element in `second`.
int *realizer_permutation(Context *ctx, int count, const Realizer *realizer);
// Row a holds the elements that follow a in each of the lists.
BitMatrix common_order(Context *ctx, int count, const int *const *lists, int list_count);

// Reverses the operands of each operator of this kind. For series nodes, that gives the dual.
void tree_mirror(Context *ctx, TreeNode *nodes, int count, TreeKind kind);
// `first` lists the leaves as they stand, and `second` with every parallel node reversed.
Realizer tree_realizer(Context *ctx, int count, const Tree *tree);
// The tree with that realizer in which no operand has the kind of its operator. False if the order
// is not series-parallel.
bool tree_from_realizer(Context *ctx, int count, const Realizer *realizer, Tree *tree);

// Elements from right to left: `head`, next[head], and so on to `tail`, whose next is NONE.
typedef struct {
    int head, tail, count;
    const int *next;
} Fringe;

// A joint lies between two consecutive operands of a series node: each minimal element of the
// upper operand covers each maximal element of the lower, and there are no other covers.
typedef bool JointVisitor(void *state, Fringe below, Fringe above);

// Stops and returns false as soon as the visitor does.
bool tree_visit_joints(Context *ctx, int count, const Tree *tree, JointVisitor *visit, void *state);

typedef enum { FORM_TREE, FORM_REALIZER, FORM_RELATIONS } PosetForm;
typedef enum { ANSWER_UNKNOWN, ANSWER_YES, ANSWER_NO } Answer;

// Read `count` and `form` freely, and the rest through the functions below. What they derive lives
// as long as the arrays that the poset was made from, whatever scratch scope is open.
typedef struct {
    int count;
    PosetForm form;
    Answer series_parallel, two_dimensional;
    Tree tree;
    Realizer realizer;
    Realizer places; // of each element in the two lists
    EdgeVector covers;
    BitMatrix above;
} Poset;

// These two take over their argument's arrays.
Poset poset_from_tree(int count, Tree tree);
Poset poset_from_realizer(int count, Realizer realizer);

// For src/order: gives a derived array the poset's lifetime, and returns it.
void *poset_keep(Context *ctx, const Poset *poset, void *items);

// The transitive closure of `relations`, for at most MAX_RELATION_ELEMENTS elements. The nodes
// count .. count + hub_count - 1 are hubs: no elements, only way stations, so that "each of these
// below each of those" costs their sum and not their product. On a cycle, returns false with the
// numbers of its relations, in rising order along it, in `cycle`.
bool poset_from_relations(Context *ctx, int count, int hub_count, const EdgeVector *relations,
                          Poset *poset, IntVector *cycle);

// The order induced on `members`; its element i is members[i].
Poset poset_induced(Context *ctx, Poset *poset, const int *members, int count);

// Whether a is strictly below b, in constant time after the first call.
bool poset_less(Context *ctx, Poset *poset, int a, int b);
// NULL above dimension two.
const Realizer *poset_realizer(Context *ctx, Poset *poset);
// Whether the dimension is at most two; it derives no realizer from a tree.
bool poset_is_two_dimensional(Context *ctx, Poset *poset);
// NULL unless the order is series-parallel.
const Tree *poset_tree(Context *ctx, Poset *poset);
// Sorted by lower, then upper. NULL, with nothing reported, if there are more than MAX_SEGMENTS.
const EdgeVector *poset_covers(Context *ctx, Poset *poset);
// Shows the covers one by one, however many there are; above dimension two, from the top down.
// Stops and returns false as soon as the visitor does.
typedef bool CoverVisitor(void *state, Edge cover);
bool poset_visit_covers(Context *ctx, Poset *poset, CoverVisitor *visit, void *state);
// A new list of the elements, each after all those below it.
int *poset_linear_extension(Context *ctx, Poset *poset);
// Row a holds the elements strictly above a. For at most MAX_RELATION_ELEMENTS elements.
const BitMatrix *poset_above(Context *ctx, Poset *poset);

// For an order of dimension above two: elements whose induced order has dimension three, and
// dimension two without any one of them.
IntVector poset_witness(Context *ctx, Poset *poset);

// Splits the elements into maximal modules of dimension at most two (a module: every other element
// is below all of it, above all of it, or comparable to none of it). Fills in each element's
// module, numbered in the order of their first elements, and returns how many there are.
int poset_planar_modules(Context *ctx, Poset *poset, int *module);

// Past the limit for relations, an order that is not series-parallel and has more than MAX_SEGMENTS
// covers leaves `covers` at NONE, and may leave `ranked` unknown.
typedef struct {
    int64_t covers;
    int height, width; // in elements
    Answer ranked;     // some function rises by one along every cover
} Facts;

Facts poset_facts(Context *ctx, Poset *poset);

// These two work on the matrix. An order of dimension two has quicker ways.
int largest_antichain(Context *ctx, Poset *poset);
bool poset_is_lattice(Context *ctx, Poset *poset);

#endif
