// Rows, columns and links. They are no mention, so their names wait for the end of the file.
#include "input/language/statements/statements.h"

bool name_members(Evaluator *ev, const Node *operand, const char *so) {
    if (!check_operand(ev, operand))
        return false;
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name)) {
        if (is_anonymous(ev, name))
            return refuse(ev->ctx, name->at, "'%s' is a new element each time, so %s" HINT "%s",
                          text_of(ev, name), so,
                          name->name_form == NAME_ELLIPSIS
                              ? "give it a name, here and in the order, and write e [label=...]"
                              : "number it, here and where it stands in the order: _1");
        PUSH(ev->ctx, &ev->named, member_of(ev, name));
    }
    return true;
}

static bool check_repeats(Evaluator *ev, const Demand *demand, const char *word) {
    ev->stamp++;
    for (int i = demand->start; i < ev->named.count; i++)
        if (met_before(ev, ev->named.items[i].symbol))
            return refuse(ev->ctx, ev->named.items[i].at,
                          "%s is twice in this %s" HINT "an element has one place: name it once",
                          show_source(ev->ctx, ev->named.items[i].at), word);
    return true;
}

void take_demand(Evaluator *ev, const Statement *statement) {
    static const struct {
        const char *word;
        Bearer bearer;
    } kinds[] = {{"row", ON_ROW}, {"column", ON_COLUMN}, {"link", ON_LINK}};
    const char *word = kinds[statement->kind - STATEMENT_ROW].word;
    Demand demand = {statement->kind, ev->named.count, .at = statement->at};
    int turn = 0;
    for (const Node *item = node_at(ev, statement->subject); item;
         item = next_of(ev, item), turn++) {
        if (item->kind != NODE_GROUP && !is_plain_name(item)) {
            refuse(ev->ctx, item->at,
                   "'%s' takes names or groups, with commas between them" HINT "write %s a, b%s",
                   word, word,
                   demand.kind == STATEMENT_LINK ? "; for an arrow, add [style=\"->\"]"
                                                 : "; the order goes on lines of its own");
            return;
        }
        if (!name_members(ev, item, "only a relation can hold it"))
            return;
        while (demand.start + demand.turns.count < ev->named.count)
            PUSH(ev->ctx, &demand.turns, turn);
    }
    if (demand.kind == STATEMENT_LINK && turn != 2) {
        refuse(ev->ctx, statement->at,
               "a link has two ends" HINT
               "write link a, b; for one from a to each, link a, {b, c}");
        return;
    }
    Attributes attributes =
        read_attributes(ev, statement->body == NONE ? NULL : node_at(ev, statement->body),
                        kinds[statement->kind - STATEMENT_ROW].bearer);
    demand.label = attributes.label.text ? attributes.label : (Name){"_", NAME_UNLABELLED};
    demand.style = attributes.style;
    if (check_repeats(ev, &demand, word))
        PUSH(ev->ctx, &ev->demands, demand);
}
