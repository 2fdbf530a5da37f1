// Checks what the file has claimed to be covers, now that the order is known.
#include "input/language/finish/finish.h"

// For fewer claims than this, it is not worth listing the covers.
enum { MANY_CLAIMS = 16 };

static bool all_listed(const Evaluator *ev, const CoverClaim *claim, const EdgeVector *covers) {
    for (int i = 0; i < claim->lower.count; i++)
        for (int j = 0; j < claim->upper.count; j++)
            if (find_edge(covers, (Edge){ev->operands.items[claim->lower.start + i],
                                         ev->operands.items[claim->upper.start + j]}) == NONE)
                return false;
    return true;
}

static bool refuse_claim(Context *ctx, const CoverClaim *claim, const Element *elements, int lower,
                         int between, int upper) {
    const char *low = show_name(ctx, elements[lower].name),
               *high = show_name(ctx, elements[upper].name);
    report_error(ctx, claim->at, "%s does not cover %s: %s < %s < %s", high, low, low,
                 show_name(ctx, elements[between].name), high);
    if (claim->for_attributes)
        report_hint(ctx,
                    "only covers are drawn, so only they take attributes; to draw this line too, "
                    "write: link %s, %s",
                    low, high);
    else
        report_hint(ctx, "for a relation that need not be a cover, write %s > %s", high, low);
    return false;
}

static bool check_claim(Evaluator *ev, const CoverClaim *claim, Document *document) {
    const int *lower = ev->operands.items + claim->lower.start;
    const int *upper = ev->operands.items + claim->upper.start;
    Poset *poset = &document->poset;
    for (int between = 0; between < poset->count; between++) {
        int i = 0;
        while (i < claim->lower.count && !poset_less(ev->ctx, poset, lower[i], between))
            i++;
        for (int j = 0; j < claim->upper.count && i < claim->lower.count; j++)
            if (poset_less(ev->ctx, poset, between, upper[j]))
                return refuse_claim(ev->ctx, claim, document->elements, lower[i], between,
                                    upper[j]);
    }
    return true;
}

bool check_cover_claims(Evaluator *ev, Document *document) {
    const EdgeVector *covers =
        ev->claims.count >= MANY_CLAIMS ? poset_covers(ev->ctx, &document->poset) : NULL;
    bool sound = true;
    for (int c = 0; c < ev->claims.count && ev->ctx->errors <= MAX_MESSAGES; c++) {
        const CoverClaim *claim = &ev->claims.items[c];
        if (!(covers && all_listed(ev, claim, covers)) && !check_claim(ev, claim, document))
            sound = false;
    }
    return sound;
}
