// Carries out `only`, and makes the document's rows, columns, links and regions.
#include "input/language/finish/finish.h"

void apply_only(Evaluator *ev) {
    int words = bits_words(ev->elements.count);
    for (int d = 0; d < ev->deferred.count; d++) {
        const Deferred *statement = &ev->deferred.items[d];
        if (statement->kind != STATEMENT_ONLY)
            continue;
        Word *set = select_set(ev, node_at(ev, statement->subject), "is to be kept");
        bool had_some = !ev->kept || bits_count(ev->kept, words) > 0;
        bits_intersect(set, ev->kept ? ev->kept : set, words);
        mem_free(ev->ctx, ev->kept);
        ev->kept = set;
        if (had_some && bits_count(set, words) == 0 && ev->ctx->errors == 0)
            report_warning(ev->ctx, statement->at, "this leaves no element");
    }
}

static void add_region(Evaluator *ev, const Deferred *statement) {
    const Attributes *given = statement->attributes;
    Region region = {{0}, label_or_none(given->label), given->style, statement->at, given->on};
    Word *set = select_set(ev, node_at(ev, statement->subject), "is in a region");
    list_set(ev, set, statement->at, &region.members);
    if (region.members.count > 0)
        PUSH(ev->ctx, &ev->document->regions, region);
    else if (ev->ctx->errors == 0)
        report_warning(ev->ctx, statement->at, "this region has no elements, so it is left out");
}

// Adds one operand, as a turn of its own. `line_of` has the last statement that held each element.
static bool add_turn(Evaluator *ev, int number, const Node *operand, Alignment *line,
                     int *line_of) {
    static const char *const roles[] = {"is in a row", "is in a column", "has a link"};
    int word = (int)ev->deferred.items[number].kind - STATEMENT_ROW;
    int turn = line->turns.count ? line->turns.items[line->turns.count - 1] + 1 : 0;
    for (const Node *item = first_in(ev, operand, NODE_GROUP); item;
         item = next_in(ev, operand, item)) {
        select_list(ev, item, roles[word], &line->members);
        while (line->turns.count < line->members.count) {
            int element = line->members.items[line->turns.count];
            if (line_of[element] == number)
                return refuse(ev->ctx, item->at,
                              "%s is twice in this %s" HINT
                              "an element has one place: name it once",
                              show_element(ev, element), demand_words[word]);
            line_of[element] = number;
            PUSH(ev->ctx, &line->turns, turn);
        }
    }
    return true;
}

// A row, a column or a link.
static void add_line(Evaluator *ev, int number, int *line_of) {
    const Deferred *statement = &ev->deferred.items[number];
    Placing *placing = &ev->document->placing;
    Alignment line = {.caption = label_or_none(statement->attributes->label), .at = statement->at};
    int before_last = 0;
    for (const Node *item = node_at(ev, statement->subject); item; item = next_of(ev, item)) {
        before_last = line.members.count;
        if (!add_turn(ev, number, item, &line, line_of))
            return;
    }
    if (statement->kind == STATEMENT_LINK)
        add_links(ev, statement, line.members, before_last);
    else if (statement->kind == STATEMENT_ROW && line.members.count > 0)
        PUSH(ev->ctx, &placing->rows, line);
    else if (line.members.count > 0)
        PUSH(ev->ctx, &placing->columns, line);
}

// A group with an ellipsis keeps its written order, so that the dots stand where they were put.
static void imply_row(Evaluator *ev, int number, int *line_of, NameTable *seen) {
    Context *ctx = ev->ctx;
    const Deferred *group = &ev->deferred.items[number];
    const int *members = group->lower.items;
    int count = group->lower.count, known = seen->texts.count;
    if (!has_ellipsis(ev->document, members, count) ||
        name_table_intern_list(ctx, seen, members, count) < known)
        return;
    Alignment row = {.caption = {"_", NAME_UNLABELLED}, .at = group->at, .implied = true};
    for (int i = 0; i < count; i++) {
        if (line_of[members[i]] == number)
            continue;
        line_of[members[i]] = number;
        PUSH(ctx, &row.turns, row.members.count);
        PUSH(ctx, &row.members, members[i]);
    }
    if (row.members.count > 1)
        PUSH(ctx, &ev->document->placing.rows, row);
}

void apply_demands(Evaluator *ev) {
    int *line_of = mem_ints(ev->ctx, ev->deferred.count ? ev->elements.count : 0, NONE);
    NameTable groups = {0};
    for (int d = 0; d < ev->deferred.count; d++) {
        StatementKind kind = ev->deferred.items[d].kind;
        if (kind == STATEMENT_REGION)
            add_region(ev, &ev->deferred.items[d]);
        else if (kind == STATEMENT_ROW || kind == STATEMENT_COLUMN || kind == STATEMENT_LINK)
            add_line(ev, d, line_of);
    }
    for (int d = 0; d < ev->deferred.count; d++)
        if (ev->deferred.items[d].kind == STATEMENT_ELEMENTS)
            imply_row(ev, d, line_of, &groups);
    mem_free(ev->ctx, line_of);
}
