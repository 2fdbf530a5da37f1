#include "input/language/finish/finish.h"

// The next of _1, _2, ... that no element has. Attributes and placing may then address it so.
static const char *unused_number(Evaluator *ev, int *last, int element) {
    for (Writer *text = &ev->name;;) {
        text->length = 0;
        write_char(text, '_');
        write_int(text, ++*last);
        NameRecord *symbol = symbol_named(ev, writer_string(text));
        if (symbol && symbol->element != NONE)
            continue;
        if (symbol && symbol->form == NAME_UNLABELLED)
            symbol->element = element;
        return name_table_keep(ev->ctx, &ev->names, text->buffer, text->length);
    }
}

static Element *make_elements(Evaluator *ev) {
    Element *elements =
        mem_resize(ev->ctx, ev->document->elements, ev->elements.count, sizeof(Element));
    for (int i = ev->imported, last = 0; i < ev->elements.count; i++) {
        Member member = ev->elements.items[i];
        Name name = symbol_name(ev, member.symbol);
        name.text = member.symbol < 0 ? unused_number(ev, &last, i) : name.text;
        elements[i] = (Element){name, name, .at = member.at};
        if (member.symbol >= 0 && symbol_at(ev, member.symbol)->label)
            elements[i].label = (Name){symbol_at(ev, member.symbol)->label, NAME_MATH};
        if (member.symbol == ELLIPSIS)
            elements[i].label = (Name){"...", NAME_ELLIPSIS};
    }
    return elements;
}

static void check_declarations(Evaluator *ev) {
    for (int i = 0; i < ev->elements.count && ev->ctx->errors <= MAX_MESSAGES; i++) {
        Member member = ev->elements.items[i];
        const NameRecord *symbol = member.symbol < 0 ? NULL : symbol_at(ev, member.symbol);
        if (!symbol || symbol->declared || symbol->generated)
            continue;
        report_error(ev->ctx, member.at, "%s is not declared", show_element(ev, i));
        if (!hint_similar_element(ev, member.symbol, true))
            report_hint(ev->ctx, "did you mean to add it to an 'elements' line?");
    }
}

// Whether one expression has all the elements, and can be the order as it is.
static bool may_keep_form(const Evaluator *ev) {
    if (ev->has_relations || ev->expressions.count != 1 || ev->imported)
        return false;
    const Expression *only = ev->expressions.items;
    if (only->elements.count != ev->elements.count || only->shape.edges.count > 0)
        return false;
    if (only->orders || !ev->has_declarations || ev->elements.count > MAX_RELATION_ELEMENTS)
        return true;
    // A tree fixes what is left and right, which `elements` may have asked to be otherwise.
    for (int i = 0; i < only->elements.count; i++)
        if (only->elements.items[i] != i)
            return false;
    return true;
}

// Takes the expression's tree, unless that may be needed again.
static Poset poset_in_own_form(Context *ctx, Expression *expression, bool keep_tree) {
    int count = expression->elements.count;
    const int *elements = expression->elements.items;
    if (expression->orders) {
        Realizer realizer = {CLONE(ctx, int, elements, count), NEW(ctx, int, count)};
        for (int i = 0; i < count; i++)
            realizer.second[i] = elements[expression->orders[count + i]];
        return poset_from_realizer(count, realizer);
    }
    Tree tree = expression->shape.tree;
    if (keep_tree)
        tree = (Tree){CLONE(ctx, TreeNode, tree.items, tree.count), tree.count, tree.count};
    else
        expression->shape.tree = (Tree){0};
    for (int i = 0; i < tree.count; i++)
        if (tree.items[i].kind == TREE_ELEMENT)
            tree.items[i].value = elements[tree.items[i].value];
    return poset_from_tree(count, tree);
}

// Attributes on a cover state it, which is news only if the expression lacks it.
static bool holds_marked_covers(Evaluator *ev, Poset *poset) {
    for (int e = 0; e < ev->relations.edges.count; e++) {
        Edge edge = ev->relations.edges.items[e];
        if (!poset_less(ev->ctx, poset, edge.lower, edge.upper))
            return false;
    }
    return true;
}

static bool close_relations(Evaluator *ev, Document *document) {
    Context *ctx = ev->ctx;
    int count = ev->elements.count;
    if (count > MAX_RELATION_ELEMENTS)
        reject_too_many_elements(ctx, ev->elements.items[MAX_RELATION_ELEMENTS].at);
    const EdgeVector *covers =
        ev->imported ? poset_covers(ctx, &document->poset) : &(EdgeVector){0};
    if (!covers)
        reject(ctx, NOWHERE, "too many covers to add to: the limit is 20,000,000");
    for (int c = 0; c < covers->count; c++)
        relations_add(ctx, &ev->relations, covers->items[c].lower, covers->items[c].upper, NOWHERE);
    for (int i = 0; i < ev->expressions.count; i++) {
        Expression *expression = &ev->expressions.items[i];
        if (expression->orders) {
            Family family =
                intersect_orders(ctx, expression->orders, 2, expression->elements.count);
            expression->orders = NULL;
            expression->shape.edges = family.edges;
            check_family(ev, &family, expression->at);
        }
        relate_shape(ctx, &ev->relations, &expression->shape, expression->elements.items,
                     expression->at);
    }
    if (relations_close(ctx, &ev->relations, count, document))
        return true;
    report_hint(ctx, "or make one element of them: set cycles = merge");
    return false;
}

static bool make_order(Evaluator *ev, Document *document) {
    if (ev->imported && ev->imported == ev->elements.count && !ev->has_relations &&
        ev->expressions.count == 0 && holds_marked_covers(ev, &document->poset))
        return true;
    if (may_keep_form(ev)) {
        document->poset =
            poset_in_own_form(ev->ctx, ev->expressions.items, ev->relations.edges.count > 0);
        if (holds_marked_covers(ev, &document->poset))
            return true;
    }
    bool says_more = ev->relations.edges.count > 0 || ev->expressions.count > 1 || ev->imported;
    if (!close_relations(ev, document))
        return false;
    if (says_more)
        warn_of_lost_parallels(ev);
    return true;
}

static void warn_of_no_order(Evaluator *ev) {
    if (ev->lone_names < 2 || ev->imported || ev->has_relations || ev->relations.edges.count > 0 ||
        ev->expressions.count > 0 || ev->deferred.count > 0)
        return;
    report_warning(ev->ctx, ev->first_lone_name,
                   "this file has only lone names, and no order between them");
    report_hint(ev->ctx, "each line is one name; a relation is written a < b or a -> b");
    report_hint(ev->ctx, "if no order is meant, write elements a, b or a || b");
}

bool finish_document(Evaluator *ev) {
    Document *document = ev->document;
    document->elements = make_elements(ev);
    document->settings = settings_over(document->settings, ev->settings);
    document->says_dual = ev->settings.dual == DUAL_YES;
    if (ev->has_declarations)
        check_declarations(ev);
    bool ordered = make_order(ev, document);
    apply_only(ev);
    apply_decorations(ev);
    apply_demands(ev);
    if (!ordered)
        return false;
    apply_covers(ev);
    apply_junctions(ev);
    if (ev->ctx->errors > 0)
        return false;
    warn_of_no_order(ev);
    warn_of_lookalikes(ev);
    warn_of_near_misses(ev);
    if (ev->kept && !document->merged_into)
        document->merged_into = identity_order(ev->ctx, ev->elements.count);
    for (int e = 0; e < ev->elements.count && ev->kept; e++)
        document->merged_into[e] = is_kept(ev, e) ? document->merged_into[e] : NONE;
    return hand_over(document);
}
