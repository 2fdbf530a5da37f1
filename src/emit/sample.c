// `hasse gen`.
#include "emit/emit.h"

#include "emit/expression.h"
#include "order/samples.h"

static void write_permutation(Writer *out, const int *values, int count) {
    write_text(out, "permutation(");
    for (int k = 0; k < count; k++) {
        write_text(out, k > 0 ? ", " : "");
        write_int(out, values[k] + 1);
    }
    write_char(out, ')');
}

void emit_sample(Writer *out, SampleKind kind, int count, uint64_t seed) {
    Random random = {seed};
    if (kind == SAMPLE_SERIES_PARALLEL) {
        Tree tree = sample_tree(out->ctx, &random, count);
        write_expression(out, &tree, NULL);
    } else if (kind == SAMPLE_RANDOM) {
        write_permutation(out, sample_permutation(out->ctx, &random, count), count);
    } else {
        int k = (count - 2) / 4;
        write_permutation(out, worst_case_permutation(out->ctx, k), 4 * k + 2);
    }
    write_char(out, '\n');
}
