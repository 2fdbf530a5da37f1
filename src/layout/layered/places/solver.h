// Minimises a sum of squares and absolute values of linear forms, under linear inequalities.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_SOLVER_H
#define HASSE_LAYOUT_LAYERED_PLACES_SOLVER_H

#include "base/vector.h"

typedef enum {
    TERM_SQUARE,   // costs amount * form² / 2
    TERM_ABSOLUTE, // costs amount * |form|
    TERM_AT_LEAST, // demands form >= amount
} TermKind;

typedef struct {
    int variable;
    double factor;
} Summand;

typedef struct {
    TermKind kind;
    int first, end; // its summands
    double amount;
} Term;

typedef struct {
    int count; // of variables; those of one term should have numbers near each other
    VECTOR(Term) terms;
    VECTOR(Summand) summands;
} Programme;

void add_term(Context *ctx, Programme *programme, TermKind kind, double amount);
// To the term that was added last.
void add_summand(Context *ctx, Programme *programme, int variable, double factor);

// Improves `x`, whose values are of the order of one, spending about `work` multiplications beyond
// a fixed minimum. The inequalities may end slightly broken. False, with nothing done, if the
// problem is too large.
bool solve(Context *ctx, const Programme *programme, int64_t work, double *x);

#endif
