// Cholesky factorisation in skyline storage. Variables are numbered row by row, so each is tied
// only to near ones, and the factor fills in nothing outside that envelope.
#include "layout/solver.h"

#include "base/numbers.h"
#include <math.h>

Skyline skyline_new(Context *ctx, int count, const int *first) {
    int64_t size = 0;
    for (int i = 0; i < count; i++)
        size += i - first[i] + 1;
    double **row = NEW(ctx, double *, count), *next = NEW(ctx, double, size);
    for (int i = 0; i < count; next += i - first[i] + 1, i++)
        row[i] = next - first[i];
    return (Skyline){count, first, row};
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

// The factor's diagonal holds reciprocals.
void skyline_solve(Skyline *matrix, double *x) {
    double **row = matrix->row;
    const int *first = matrix->first;
    for (int i = 0; i < matrix->count; i++) {
        for (int j = first[i]; j <= i; j++) {
            int from = max_int(first[i], first[j]);
            double rest = row[i][j] - dot(row[i] + from, row[j] + from, j - from);
            row[i][j] = j < i ? rest * row[j][j] : 1 / sqrt(rest);
        }
        x[i] = (x[i] - dot(row[i] + first[i], x + first[i], i - first[i])) * row[i][i];
    }
    for (int i = matrix->count - 1; i >= 0; i--) {
        x[i] *= row[i][i];
        subtract_multiple(x + first[i], row[i] + first[i], x[i], i - first[i]);
    }
}
