#include "input/settle.h"

#include "order/tree.h"

// In the form that it has, and with what stood on the left still there.
static Poset reversed(Context *ctx, Poset *poset) {
    int count = poset->count;
    if (poset->form == FORM_TREE) {
        const Tree *tree = poset_tree(ctx, poset);
        int *order = tree_mirrored(ctx, tree->items, tree->count, TREE_SERIES);
        Tree turned = {NEW(ctx, TreeNode, tree->count), tree->count, tree->count};
        for (int i = 0; i < tree->count; i++)
            turned.items[i] = tree->items[order[i]];
        FREE_EACH(ctx, order, tree->items);
        return poset_from_tree(count, turned);
    }
    if (poset->form == FORM_REALIZER) {
        const Realizer *realizer = poset_realizer(ctx, poset);
        Realizer turned = {NEW(ctx, int, count), NEW(ctx, int, count)};
        for (int i = 0; i < count; i++) {
            turned.first[i] = realizer->second[count - 1 - i];
            turned.second[i] = realizer->first[count - 1 - i];
        }
        FREE_EACH(ctx, realizer->first, realizer->second);
        return poset_from_realizer(count, turned);
    }
    const BitMatrix *above = poset_above(ctx, poset);
    Poset turned = {.count = count, .form = FORM_RELATIONS, .above = matrix_new(ctx, count, count)};
    for (int a = 0; a < count; a++)
        for (int w = 0; w < above->words; w++)
            for (Word rest = matrix_row(above, a)[w]; rest; rest &= rest - 1)
                bits_add(matrix_row(&turned.above, 64 * w + __builtin_ctzll(rest)), a);
    return turned;
}

bool settle_document(Context *ctx, Document *document) {
    if (document->merged_into && !merge_twins(ctx, document))
        return false;
    if (document->settings.dual == DUAL_YES) {
        document->poset = reversed(ctx, &document->poset);
        for (int i = 0; i < document->marks.count; i++) {
            Edge *cover = &document->marks.items[i].cover;
            *cover = (Edge){cover->upper, cover->lower};
        }
    }
    bool sound = check_placing(ctx, document);
    if (!sound && document->settings.dual == DUAL_YES)
        report_hint(ctx, "this is about the dual order, which is the one that is drawn");
    document->settings.dual = DUAL_UNSET;
    document->settings.cycles = CYCLES_UNSET;
    return sound;
}
