// Minimises a sum of squares and absolute values of linear forms, under linear inequalities.
#ifndef HASSE_LAYOUT_SOLVER_H
#define HASSE_LAYOUT_SOLVER_H

#include "base/vector.h"

typedef enum {
    TERM_SQUARE,   // costs weight * (form - target)² / 2
    TERM_ABSOLUTE, // costs weight * |form - target|
    TERM_AT_LEAST, // costs weight * (target - form) while that is positive; it may be infinite
} TermKind;

typedef struct {
    int variable;
    double factor;
} Summand;

typedef struct {
    TermKind kind;
    int first, end; // its summands
    double weight, target;
} Term;

typedef struct {
    int count; // of variables; those of one term should have numbers near each other
    VECTOR(Term) terms;
    VECTOR(Summand) summands;
} Programme;

void add_goal(Context *ctx, Programme *programme, TermKind kind, double weight, double target);
// A cost of that weight with the target zero, or a demand for at least that much.
void add_term(Context *ctx, Programme *programme, TermKind kind, double amount);
// To the term that was added last.
void add_summand(Context *ctx, Programme *programme, int variable, double factor);

// Moves `x`, whose values are of the order of one, to the minimum. It is found soonest if the
// inequalities take about `usual_force` to hold. False, with nothing done, if it is too large.
bool solve(Context *ctx, const Programme *programme, double usual_force, double *x);

// cholesky.c: a symmetric positive definite matrix, and its factorisation in the same place

typedef struct {
    int count;
    const int *first; // the column at which each row starts
    double **row;     // row[i][j] is there for j from first[i] to i
} Skyline;

Skyline skyline_new(Context *ctx, int count, const int *first);
// Replaces the matrix by its factor, and the right-hand side by the solution.
void skyline_solve(Skyline *matrix, double *x);

#endif
