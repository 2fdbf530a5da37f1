#include "layout/region/nesting.h"

#include "base/numbers.h"
#include "base/sort.h"

static bool is_taken(const Nesting *nesting, int level, const IntVector *members) {
    for (int k = 0; k < members->count; k++)
        if (nesting->at[level][members->items[k]] != NONE)
            return true;
    return false;
}

Nesting nest_regions(Context *ctx, const Document *document) {
    int count = document->regions.count;
    double *size = NEW(ctx, double, count);
    for (int r = 0; r < count; r++)
        size[r] = document->regions.items[r].members.count;
    Nesting nesting = {order_by_key(ctx, count, size), .level = NEW(ctx, int, count)};
    for (int turn = 0; turn < count; turn++) {
        int region = nesting.rising[turn], level = 0;
        const IntVector *members = &document->regions.items[region].members;
        while (level < min_int(nesting.depth, REGION_LEVELS - 1) &&
               is_taken(&nesting, level, members))
            level++;
        if (level == nesting.depth)
            nesting.at[nesting.depth++] = mem_ints(ctx, document->poset.count, NONE);
        nesting.level[region] = level;
        for (int k = 0; k < members->count; k++)
            nesting.at[level][members->items[k]] = region;
    }
    return nesting;
}

double parting_margin(const Nesting *nesting, int element, int other, Box box) {
    for (int level = nesting->depth - 1; level >= 0; level--) {
        int region = nesting->at[level][element];
        if (region != NONE && (other == NONE || region != nesting->at[level][other]))
            return outline_margin(level, box);
    }
    return 0;
}
