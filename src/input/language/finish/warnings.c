// What is legal, but often not what was meant.
#include "input/language/finish/finish.h"

#include "text/typeset.h"

// Names that print alike

// A formula without what TeX ignores: spaces, and braces around a single token.
static void write_essence(Writer *out, const char *formula) {
    for (const char *at = formula; *(at += strspn(at, " "));) {
        const char *after = at;
        bool braced = skip_sign(&after, '{');
        TexToken token =
            has_argument(after) && *after != '{' ? read_argument(&after) : (TexToken){0};
        bool single = token.text && (!braced || skip_sign(&after, '}'));
        write_bytes(out, single ? token.text : at, single ? token.length : 1);
        at = single ? after : at + 1;
    }
}

static void write_appearance(Writer *out, Writer *scratch, Name label) {
    out->length = scratch->length = 0;
    typeset_label(label_is_text(label) ? out : scratch, label);
    const char *formula = writer_string(scratch);
    // A formula that is nothing but upright text looks like that text.
    TexToken opening = {formula, strcspn(formula, "{")};
    const char *text = token_end(opening) + (*token_end(opening) == '{');
    if (token_among(opening, " $\\text $\\textrm $\\mathrm $\\mbox ") &&
        strcmp(text + strcspn(text, "{}"), "}$") == 0)
        write_bytes(out, text, strcspn(text, "{}"));
    else
        write_essence(out, formula);
}

static bool prints_own_name(const Evaluator *ev, int element) {
    return ev->elements.items[element].symbol >= 0 && element >= ev->imported &&
           !ev->relabelled[element] &&
           ev->document->elements[element].label.form != NAME_UNLABELLED;
}

// Bare ASCII names print as they are spelt, and so do generated ones; one of another kind is
// needed.
static bool may_have_lookalikes(const Evaluator *ev) {
    for (int e = 0; e < ev->elements.count; e++) {
        Name name = ev->document->elements[e].name;
        if (prints_own_name(ev, e) && !symbol_at(ev, ev->elements.items[e].symbol)->generated)
            for (const char *sign = name.text; *sign; sign++)
                if (name.form == NAME_MATH || (*sign & 0x80) || *sign == '\t')
                    return true;
    }
    return false;
}

void warn_of_lookalikes(Evaluator *ev) {
    Context *ctx = ev->ctx;
    const Element *elements = ev->document->elements;
    if (!may_have_lookalikes(ev))
        return;
    void *scope = mem_enter(ctx);
    NameTable appearances = {0};
    int *owner = mem_ints(ctx, ev->elements.count, NONE); // the first element of each
    Writer look = writer_to_memory(ctx), scratch = writer_to_memory(ctx);
    for (int e = 0; e < ev->elements.count && ctx->warnings <= MAX_MESSAGES; e++) {
        if (!prints_own_name(ev, e))
            continue;
        write_appearance(&look, &scratch, elements[e].label);
        int number = name_table_intern(ctx, &appearances, look.buffer, look.length);
        int first = owner[number] = owner[number] == NONE ? e : owner[number];
        if (first == e)
            continue;
        report_warning(ctx, elements[e].at, "%s and %s are different elements that print alike",
                       show_element(ev, first), show_element(ev, e));
        report_hint(ctx, "if they are one, write %s as on %s; if not, give one a label",
                    show_element(ev, first), show_line(ctx, elements[first].at));
    }
    mem_leave(ctx, scope);
}

// Parallel elements that are related elsewhere

// Whether a is an element at or below the element b.
static bool is_at_most(Evaluator *ev, int a, int b) {
    return a == b || (max_int(a, b) < ev->elements.count && precedes(ev, a, b, false));
}

// The first relation on a way up from `lower` to `upper` that the expression does not state.
static Span place_of_relation(Evaluator *ev, Edge pair, Span expression) {
    Span place = expression;
    for (int e = ev->relations.edges.count - 1; e >= 0; e--) {
        Edge edge = ev->relations.edges.items[e];
        Span at = ev->relations.places.items[e];
        if (edge.lower == pair.lower && edge.upper == pair.upper)
            return at;
        bool between =
            is_at_most(ev, pair.lower, edge.lower) && is_at_most(ev, edge.upper, pair.upper);
        bool by_hub = edge.lower == pair.lower && edge.upper >= ev->elements.count;
        if ((between || (by_hub && place.offset == expression.offset)) &&
            at.offset != expression.offset)
            place = at;
    }
    return place;
}

// A pair that is ordered in the end but not in the expression; NONE in it if there is none.
static Edge find_lost_pair(Context *ctx, const Expression *expression, const BitMatrix *above) {
    int count = expression->elements.count;
    const int *elements = expression->elements.items;
    Shape shape = expression->shape;
    shape.tree.items = CLONE(ctx, TreeNode, shape.tree.items, shape.tree.count);
    Poset own = poset_of_shape(ctx, shape, count);
    const BitMatrix *own_above = poset_above(ctx, &own);
    Word *members = NEW(ctx, Word, above->words);
    for (int i = 0; i < count; i++)
        bits_add(members, elements[i]);
    for (int i = 0; i < count; i++) {
        const Word *row = matrix_row(above, elements[i]), *own_row = matrix_row(own_above, i);
        int gained = -bits_count(own_row, own_above->words);
        for (int w = 0; w < above->words; w++)
            gained += members[w] ? __builtin_popcountll(row[w] & members[w]) : 0;
        for (int j = 0; j < count && gained > 0; j++)
            if (bits_has(row, elements[j]) && !bits_has(own_row, j))
                return (Edge){elements[i], elements[j]};
    }
    return (Edge){NONE, NONE};
}

void warn_of_lost_parallels(Evaluator *ev) {
    Context *ctx = ev->ctx;
    for (int i = 0; i < ev->expressions.count && ctx->warnings <= MAX_MESSAGES; i++) {
        const Expression *expression = &ev->expressions.items[i];
        void *scope = mem_enter(ctx);
        Edge pair = find_lost_pair(ctx, expression, poset_above(ctx, &ev->document->poset));
        mem_leave(ctx, scope);
        if (pair.lower != NONE)
            report_warning(ctx, place_of_relation(ev, pair, expression->at),
                           "this puts %s below %s, which the expression on %s made parallel" HINT
                           "the relation holds; if it is not meant, remove it",
                           show_element(ev, pair.lower), show_element(ev, pair.upper),
                           show_line(ctx, expression->at));
    }
}
