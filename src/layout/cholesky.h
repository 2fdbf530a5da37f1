// A symmetric positive definite matrix whose rows are stored from their first entry to the
// diagonal, and its Cholesky factorisation in the same place.
#ifndef HASSE_LAYOUT_CHOLESKY_H
#define HASSE_LAYOUT_CHOLESKY_H

#include "base/memory.h"

typedef struct {
    int count;
    const int *first; // the column at which each row starts
    double **row;     // row[i][j - first[i]] is the entry (i, j)
    double *entries;
    int64_t size;
} Skyline;

Skyline skyline_new(Context *ctx, int count, const int *first);
void skyline_clear(Skyline *matrix);
void skyline_factor(Skyline *matrix);
// Replaces the right-hand side by the solution.
void skyline_solve(const Skyline *factored, double *x);

// For column <= row.
static inline double *skyline_entry(const Skyline *matrix, int row, int column) {
    return &matrix->row[row][column - matrix->first[row]];
}

#endif
