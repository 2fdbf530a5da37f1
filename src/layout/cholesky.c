// Cholesky factorisation in skyline storage. Variables are numbered row by row, so each is tied
// only to near ones, and the factor fills in nothing outside that envelope.
#include "layout/solver.h"

#include "base/numbers.h"
#include <math.h>

Skyline skyline_new(Context *ctx, int count, const int *first) {
    Skyline matrix = {count, first, NEW(ctx, double *, count), NULL, 0};
    for (int i = 0; i < count; i++)
        matrix.size += i - first[i] + 1;
    double *next = matrix.entries = NEW(ctx, double, matrix.size);
    for (int i = 0; i < count; i++) {
        matrix.row[i] = next;
        next += i - first[i] + 1;
    }
    return matrix;
}

// Four running sums, since each addition would otherwise wait for the one before.
static double dot(const double *a, const double *b, int count) {
    double sum[4] = {0};
    int i = 0;
    for (; i + 4 <= count; i += 4)
        for (int lane = 0; lane < 4; lane++)
            sum[lane] += a[i + lane] * b[i + lane];
    for (; i < count; i++)
        sum[0] += a[i] * b[i];
    return (sum[0] + sum[2]) + (sum[1] + sum[3]);
}

static void subtract_multiple(double *restrict a, const double *restrict b, double factor,
                              int count) {
    int i = 0;
    for (; i + 4 <= count; i += 4)
        for (int lane = 0; lane < 4; lane++)
            a[i + lane] -= factor * b[i + lane];
    for (; i < count; i++)
        a[i] -= factor * b[i];
}

// The diagonal ends up holding reciprocals.
void skyline_factor(Skyline *matrix) {
    for (int i = 0; i < matrix->count; i++)
        for (int j = matrix->first[i]; j <= i; j++) {
            int from = max_int(matrix->first[i], matrix->first[j]);
            double *entry = skyline_entry(matrix, i, j);
            double rest = *entry - dot(skyline_entry(matrix, i, from),
                                       skyline_entry(matrix, j, from), j - from);
            *entry = j < i ? rest * *skyline_entry(matrix, j, j) : 1 / sqrt(rest);
        }
}

void skyline_solve(const Skyline *factored, double *x) {
    for (int i = 0; i < factored->count; i++) {
        int length = i - factored->first[i];
        x[i] = (x[i] - dot(factored->row[i], x + i - length, length)) * factored->row[i][length];
    }
    for (int i = factored->count - 1; i >= 0; i--) {
        int length = i - factored->first[i];
        x[i] *= factored->row[i][length];
        subtract_multiple(x + i - length, factored->row[i], x[i], length);
    }
}
