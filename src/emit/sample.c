// `hasse gen`.
#include "emit/shared.h"

#include "order/families.h"

void emit_sample(Writer *out, Sample sample) {
    Random random = {sample.seed};
    if (sample.kind == SAMPLE_SERIES_PARALLEL) {
        Tree tree = sample_tree(out->ctx, &random, sample.count);
        write_expression(out, &tree, NULL);
        write_char(out, '\n');
        return;
    }
    int k = (sample.count - 2) / 4, count = sample.kind == SAMPLE_RANDOM ? sample.count : 4 * k + 2;
    const int *values = sample.kind == SAMPLE_RANDOM ? sample_permutation(out->ctx, &random, count)
                                                     : worst_case_permutation(out->ctx, k);
    write_text(out, "permutation(");
    for (int i = 0; i < count; i++)
        WRITE_NUMBERS(out, 0, i ? ", @" : "@", values[i] + 1);
    write_text(out, ")\n");
}
