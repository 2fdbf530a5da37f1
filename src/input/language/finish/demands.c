// Makes the document's rows, columns and links, now that all elements are known.
#include "input/language/finish/finish.h"

static void add_links(Evaluator *ev, Document *document, const Demand *demand, const int *ends) {
    enum { WORK_OF_LINK = 40 };
    int count = demand->turns.count, starts = 0;
    while (demand->turns.items[starts] == 0)
        starts++;
    if (!spend_work(ev, WORK_OF_LINK * (int64_t)starts * (count - starts), demand->at))
        return;
    for (int from = 0; from < starts; from++)
        for (int to = starts; to < count; to++)
            PUSH(ev->ctx, &document->links,
                 (Link){ends[from], ends[to], demand->label, demand->style, .at = demand->at});
}

// A group with an ellipsis keeps its written order, so that the dots stand where they were put.
static void imply_rows(Evaluator *ev, Document *document) {
    Context *ctx = ev->ctx;
    NameTable seen = {0};
    int *last_group = mem_ints(ctx, ev->groups.count ? ev->elements.count : 0, NONE);
    for (int g = 0; g < ev->groups.count; g++) {
        WrittenGroup group = ev->groups.items[g];
        const int *members = ev->grouped.items + group.start;
        bool elided = false;
        for (int i = 0; i < group.count; i++)
            elided |= document->elements[members[i]].label.form == NAME_ELLIPSIS;
        int known = seen.texts.count;
        if (!elided || name_table_intern_list(ctx, &seen, members, group.count) < known)
            continue;
        Alignment row = {.caption = {"_", NAME_UNLABELLED}, .at = group.at, .implied = true};
        for (int i = 0; i < group.count; i++) {
            if (last_group[members[i]] == g)
                continue;
            last_group[members[i]] = g;
            PUSH(ctx, &row.turns, row.members.count);
            PUSH(ctx, &row.members, members[i]);
        }
        if (row.members.count > 1)
            PUSH(ctx, &document->placing.rows, row);
    }
    name_table_free(ctx, &seen);
    mem_free(ctx, last_group);
}

void apply_demands(Evaluator *ev, Document *document) {
    static const char *const roles[] = {"is in a row", "is in a column", "has a link"};
    for (int d = 0; d < ev->demands.count; d++) {
        const Demand *demand = &ev->demands.items[d];
        Alignment line = {.turns = demand->turns, .caption = demand->label, .at = demand->at};
        for (int i = 0; i < demand->turns.count; i++)
            PUSH(ev->ctx, &line.members,
                 named_element(ev, ev->named.items[demand->start + i],
                               roles[demand->kind - STATEMENT_ROW]));
        if (demand->kind == STATEMENT_ROW)
            PUSH(ev->ctx, &document->placing.rows, line);
        else if (demand->kind == STATEMENT_COLUMN)
            PUSH(ev->ctx, &document->placing.columns, line);
        else
            add_links(ev, document, demand, line.members.items);
    }
    imply_rows(ev, document);
}
