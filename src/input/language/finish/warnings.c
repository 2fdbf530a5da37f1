// What is legal, but often not what was meant.
#include "input/language/finish/finish.h"

#include "input/language/expressions/expressions.h"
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

static bool prints_own_name(const Evaluator *ev, const Document *document, int element) {
    int symbol = ev->elements.items[element].symbol;
    return symbol >= 0 && element >= ev->imported && !ev->relabelled[element] &&
           document->elements[element].label.form != NAME_UNLABELLED;
}

// Bare ASCII names print as they are spelt, and so do generated ones; one of another kind is
// needed.
static bool may_have_lookalikes(const Evaluator *ev, const Document *document) {
    for (int i = 0; i < document->poset.count; i++) {
        Name name = document->elements[i].name;
        if (!prints_own_name(ev, document, i) ||
            symbol_at(ev, ev->elements.items[i].symbol)->generated)
            continue;
        for (const char *sign = name.text; *sign; sign++)
            if (name.form == NAME_MATH || (*sign & 0x80) || *sign == '\t')
                return true;
    }
    return false;
}

void warn_of_lookalikes(Evaluator *ev, const Document *document) {
    Context *ctx = ev->ctx;
    if (!may_have_lookalikes(ev, document))
        return;
    void *scope = mem_enter(ctx);
    NameTable appearances = {0};
    int *owner = NEW(ctx, int, document->poset.count);
    Writer look = writer_to_memory(ctx);
    Writer scratch = writer_to_memory(ctx);
    for (int i = 0; i < document->poset.count && ctx->warnings <= MAX_MESSAGES; i++) {
        if (!prints_own_name(ev, document, i))
            continue;
        const Element *element = &document->elements[i];
        write_appearance(&look, &scratch, element->label);
        int known = appearances.texts.count;
        int number = name_table_intern(ctx, &appearances, look.buffer, look.length);
        if (number == known) {
            owner[number] = i;
            continue;
        }
        const Element *first = &document->elements[owner[number]];
        report_warning(ctx, element->at, "%s and %s are different elements that print alike",
                       show_name(ctx, first->name), show_name(ctx, element->name));
        report_hint(ctx, "if they are one, write %s as on %s; if not, give one a label",
                    show_name(ctx, first->name), show_line(ctx, first->at));
    }
    mem_leave(ctx, scope);
}

// Parallel elements that are related elsewhere

// The first relation on a way up from `lower` to `upper` that the expression does not state.
static Span place_of_relation(const Evaluator *ev, const BitMatrix *above, int count, Edge pair,
                              Span expression) {
    const Relations *relations = &ev->relations;
    Span place = expression;
    for (int e = relations->edges.count - 1; e >= 0; e--) {
        Edge edge = relations->edges.items[e];
        if (edge.lower == pair.lower && edge.upper == pair.upper)
            return relations->places.items[e];
        bool from_lower =
            edge.lower == pair.lower ||
            (edge.lower < count && bits_has(matrix_row(above, pair.lower), edge.lower));
        bool to_upper = edge.upper == pair.upper ||
                        (edge.upper < count && bits_has(matrix_row(above, edge.upper), pair.upper));
        bool by_hub = edge.lower == pair.lower && edge.upper >= count;
        if (((from_lower && to_upper) || (by_hub && place.offset == expression.offset)) &&
            relations->places.items[e].offset != expression.offset)
            place = relations->places.items[e];
    }
    return place;
}

// A pair that is ordered in the end but not in the expression; NONE in it if there is none.
static Edge find_lost_pair(Context *ctx, const Expression *expression, const BitMatrix *above) {
    int count = expression->elements.count;
    const int *elements = expression->elements.items;
    Shape shape = expression->shape;
    shape.tree.items = CLONE(ctx, TreeNode, shape.tree.items, shape.tree.count);
    shape.tree.capacity = shape.tree.count;
    Poset own = poset_of_shape(ctx, shape, count);
    const BitMatrix *own_above = poset_above(ctx, &own);
    Word *members = NEW(ctx, Word, above->words);
    for (int i = 0; i < count; i++)
        bits_add(members, elements[i]);
    for (int i = 0; i < count; i++) {
        const Word *row = matrix_row(above, elements[i]);
        const Word *own_row = matrix_row(own_above, i);
        int gained = -bits_count(own_row, own_above->words);
        for (int w = 0; w < above->words; w++)
            gained += members[w] ? __builtin_popcountll(row[w] & members[w]) : 0;
        for (int j = 0; j < count && gained > 0; j++)
            if (bits_has(row, elements[j]) && !bits_has(own_row, j))
                return (Edge){elements[i], elements[j]};
    }
    return (Edge){NONE, NONE};
}

void warn_of_lost_parallels(Evaluator *ev, Document *document) {
    Context *ctx = ev->ctx;
    for (int i = 0; i < ev->expressions.count && ctx->warnings <= MAX_MESSAGES; i++) {
        const Expression *expression = &ev->expressions.items[i];
        const BitMatrix *above = poset_above(ctx, &document->poset);
        void *scope = mem_enter(ctx);
        Edge pair = find_lost_pair(ctx, expression, above);
        mem_leave(ctx, scope);
        if (pair.lower == NONE)
            continue;
        report_warning(
            ctx, place_of_relation(ev, above, document->poset.count, pair, expression->at),
            "this puts %s below %s, which the expression on %s made parallel",
            show_name(ctx, document->elements[pair.lower].name),
            show_name(ctx, document->elements[pair.upper].name), show_line(ctx, expression->at));
        report_hint(ctx, "the relation holds; if it is not meant, remove it");
    }
}
