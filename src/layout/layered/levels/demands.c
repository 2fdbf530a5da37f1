#include "layout/layered/levels/levels.h"

#include "base/sort.h"

Alignment pinned_in_order(Context *ctx, const Placing *placing, bool along_x) {
    const Pin *pins = placing->pins.items;
    int turn = 0, last = NONE;
    double *at = NEW(ctx, double, placing->pins.count);
    for (int k = 0; k < placing->pins.count; k++)
        at[k] = along_x ? pins[k].x : pins[k].y;
    const int *sorted = order_by_key(ctx, placing->pins.count, at);
    Alignment line = {0};
    for (int i = 0; i < placing->pins.count; i++) {
        int k = sorted[i];
        if (!(along_x ? pins[k].has_x : pins[k].has_y))
            continue;
        turn += last != NONE && at[k] > at[last];
        last = k;
        PUSH(ctx, &line.members, pins[k].element);
        PUSH(ctx, &line.turns, turn);
    }
    return line;
}

int *aligned_elements(Context *ctx, const Placing *placing, int count, bool same_x) {
    const Alignment *lines = same_x ? placing->columns.items : placing->rows.items;
    Alignment pinned = pinned_in_order(ctx, placing, same_x);
    int *parent = identity_order(ctx, count), *first = NEW(ctx, int, count);
    for (int l = 0; l < (same_x ? placing->columns.count : placing->rows.count); l++)
        for (int k = 1; k < lines[l].members.count; k++)
            join_classes(parent, (Edge){lines[l].members.items[0], lines[l].members.items[k]});
    for (int k = 1; k < pinned.members.count; k++)
        if (pinned.turns.items[k] == pinned.turns.items[k - 1])
            join_classes(parent, (Edge){pinned.members.items[k - 1], pinned.members.items[k]});
    for (int e = count - 1; e >= 0; e--)
        first[find_leader(parent, e)] = e;
    for (int e = 0; e < count; e++)
        first[e] = first[find_leader(parent, e)];
    return first;
}

// Lets each member of a column rise over an earlier one on its level. Which is earlier goes by one
// list for all the columns, so that no cycle arises. Returns whether there was such a pair.
static bool part_columns(Context *ctx, const int *column, const int *row, const double *mention,
                         const int *level, Diagram *rises) {
    int count = rises->element_count, before = rises->segments.count;
    double *key = NEW(ctx, double, count);
    for (int e = 0; e < count; e++)
        key[e] = mention[row[e]];
    int *sorted = order_by_key(ctx, count, key);
    for (int e = 0; e < count; e++)
        key[e] = (double)column[e] * INT32_MAX + level[row[e]];
    sort_by_key(ctx, sorted, count, key);
    for (int k = 1; k < count; k++)
        if (key[sorted[k - 1]] == key[sorted[k]] && row[sorted[k - 1]] != row[sorted[k]])
            PUSH(ctx, &rises->segments, (Edge){row[sorted[k - 1]], row[sorted[k]]});
    return rises->segments.count > before;
}

bool is_acyclic(Context *ctx, int count, const EdgeVector *edges) {
    Graph graph = graph_new(ctx, count, edges->items, edges->count);
    return graph_depth_first(ctx, count, &graph.up, NEW(ctx, int, count)) == NONE;
}

// Captions read as a scale, so their rows follow each other as listed, upward or else downward,
// if the order allows it.
static void stack_captions(Context *ctx, const Placing *placing, const int *row, Diagram *rises) {
    int before = rises->segments.count;
    for (int downward = 0; downward < 2; downward++) {
        for (int r = 0, last = NONE; r < placing->rows.count; r++) {
            int level = row[placing->rows.items[r].members.items[0]];
            if (placing->rows.items[r].caption.form == NAME_UNLABELLED)
                continue;
            if (last != NONE && last != level)
                PUSH(ctx, &rises->segments, downward ? (Edge){level, last} : (Edge){last, level});
            last = level;
        }
        if (is_acyclic(ctx, rises->node_count, &rises->segments))
            return;
        rises->segments.count = before;
    }
}

Levels demanded_levels(Context *ctx, const Placing *placing, const Diagram *covers) {
    int count = covers->element_count, mentions = 0;
    const int *row = aligned_elements(ctx, placing, count, false);
    const int *column = aligned_elements(ctx, placing, count, true);
    Diagram rises = {count, count, {0}, NULL};
    for (int c = 0; c < covers->segments.count; c++)
        PUSH(ctx, &rises.segments,
             (Edge){row[covers->segments.items[c].lower], row[covers->segments.items[c].upper]});
    Alignment pinned = pinned_in_order(ctx, placing, false);
    for (int k = 1; k < pinned.members.count; k++)
        if (pinned.turns.items[k] > pinned.turns.items[k - 1])
            PUSH(ctx, &rises.segments,
                 (Edge){row[pinned.members.items[k - 1]], row[pinned.members.items[k]]});
    stack_captions(ctx, placing, row, &rises);
    // In any case no two captions share a level: they are kept apart like the members of a column.
    int *margin = identity_order(ctx, count);
    for (int r = 0; r < placing->rows.count; r++)
        if (placing->rows.items[r].caption.form != NAME_UNLABELLED)
            margin[placing->rows.items[r].members.items[0]] = count;
    double *mention = NEW(ctx, double, count);
    for (int e = 0; e < count; e++)
        mention[e] = e;
    for (int c = 0; c < placing->columns.count; c++)
        for (int k = 0; k < placing->columns.items[c].members.count; k++)
            mention[row[placing->columns.items[c].members.items[k]]] = count + mentions++;

    Levels levels;
    do
        levels = element_levels(ctx, &rises);
    while (part_columns(ctx, column, row, mention, levels.whole, &rises) ||
           part_columns(ctx, margin, row, mention, levels.whole, &rises));
    bool kept_apart = false; // by whole levels, which half levels could undo
    for (int e = 0; e < count; e++)
        kept_apart |= column[e] != e || margin[e] != e;
    for (int e = 0; e < count; e++) {
        levels.whole[e] = levels.whole[row[e]];
        levels.halves[e] = kept_apart ? 2 * levels.whole[e] : levels.halves[row[e]];
        levels.fixed[e] = true;
    }
    levels.ranked = true;
    return levels;
}
