// `hasse gen`.
#include "emit/shared.h"

#include "order/samples.h"

static void write_permutation(Writer *out, const int *values, int count) {
    write_text(out, "permutation(");
    for (int k = 0; k < count; k++)
        write_after(out, k > 0 ? ", " : "", values[k] + 1, 0);
    write_char(out, ')');
}

void emit_sample(Writer *out, Sample sample) {
    Random random = {sample.seed};
    if (sample.kind == SAMPLE_SERIES_PARALLEL) {
        Tree tree = sample_tree(out->ctx, &random, sample.count);
        write_expression(out, &tree, NULL);
    } else if (sample.kind == SAMPLE_RANDOM) {
        write_permutation(out, sample_permutation(out->ctx, &random, sample.count), sample.count);
    } else {
        int k = (sample.count - 2) / 4;
        write_permutation(out, worst_case_permutation(out->ctx, k), 4 * k + 2);
    }
    write_char(out, '\n');
}
