#include "input/language/evaluator.h"

// A rewritten statement shows this many operands.
enum { MOST_PIECES = 16 };

// A statement with brackets around each run of operands that have the sign `binding` between them.
typedef struct {
    Writer out;
    Sign binding;
    const char *brackets;
    int count;
} Rewriting;

// `after` has the sign that follows the operand, or is NULL.
static void add_piece(Evaluator *ev, Rewriting *r, Sign before, const Node *node,
                      const Node *after) {
    static const char *const spellings[] = {"",    " < ",  " <= ", " > ", " >= ", " covers ",
                                            " ; ", " || ", " | ",  " * ", ", "};
    if (++r->count > MOST_PIECES)
        return;
    bool bound = before == r->binding, last = r->count == MOST_PIECES;
    bool binds = after && after->sign == r->binding && !last;
    write_format(&r->out, "%s%.*s%s%.*s%s", r->count > 1 ? spellings[before] : "", !bound && binds,
                 r->brackets, show_node(ev, node), bound && !binds, r->brackets + 1,
                 after && last ? " ..." : "");
}

static const char *joined(Evaluator *ev, const Node *first, const char *between) {
    Writer out = writer_to_memory(ev->ctx);
    int count = 0;
    for (const Node *item = first; item && count <= MOST_PIECES; item = next_of(ev, item))
        write_format(&out, "%s%s", item == first ? "" : between,
                     count++ < MOST_PIECES ? show_node(ev, item) : "...");
    return writer_string(&out);
}

// The sign that stands between two siblings.
static Span sign_between(const Evaluator *ev, const Node *left, const Node *right) {
    const char *text = ev->ctx->source.text;
    int offset = span_end(left->at);
    while (offset < right->at.offset && !strchr(",;|", text[offset]))
        offset +=
            text[offset] == '#' || text[offset] == '%' ? (int)strcspn(text + offset, "\n") : 1;
    return (Span){offset, right->sign == SIGN_PARALLEL ? 2 : 1};
}

void write_without_spaces(Writer *out, const char *text, size_t length) {
    out->length = 0;
    char open = '\0';
    for (size_t i = 0; i < length; i++)
        if (open ? text[i] == open && text[i - 1] != '\\' : text[i] == '"' || text[i] == '$')
            open = (char)(open ? '\0' : text[i]);
        else if (open || !strchr(" \t\n", text[i]))
            write_char(out, text[i]);
}

// A fix is offered only where it is one: these tell what it could be made of.
enum {
    NAMES = 1 << NODE_NAME,
    OPERANDS = NAMES | 1 << NODE_GROUP,
    EXPRESSIONS = NAMES | 1 << NODE_USE | 1 << NODE_CALL | 1 << NODE_PRODUCT,
};

static bool is_among(const Evaluator *ev, const Node *node, int kinds) {
    if (node->kind == NODE_GROUP)
        for (const Node *name = child_of(ev, node); name; name = next_of(ev, name))
            kinds = is_plain_name(name) ? kinds : 0;
    if (node->enclosed)
        return kinds == EXPRESSIONS && (node->kind == NODE_SEQUENCE || (kinds >> node->kind & 1));
    return node->value != NONE && (kinds >> node->kind & 1);
}

// The node and its later siblings.
static bool all_among(const Evaluator *ev, const Node *first, int kinds) {
    while (first && is_among(ev, first, kinds))
        first = next_of(ev, first);
    return !first;
}

static void hint_as_one_name(Evaluator *ev, const Node *node) {
    const char *shown = show_node(ev, node);
    Writer tight = writer_to_memory(ev->ctx);
    write_without_spaces(&tight, shown, strlen(shown));
    report_hint(ev->ctx, "if it is one element's name, quote it: %s",
                show_name(ev->ctx, (Name){writer_string(&tight), NAME_QUOTED}));
}

static void hint_for_comma_in_relations(Evaluator *ev, const Node *first, bool all_relations) {
    Rewriting grouped = {writer_to_memory(ev->ctx), SIGN_COMMA, "{}", 0};
    bool groups = true;
    for (const Node *item = first; item; item = next_of(ev, item))
        for (const Node *head = first_in(ev, item, NODE_CHAIN), *part = head, *next; part;
             part = next) {
            next = next_in(ev, item, part);
            add_piece(ev, &grouped, (part == head ? item : part)->sign, part,
                      next ? next : next_of(ev, item));
            bool at_comma = (part == head && item != first) || (!next && next_of(ev, item));
            groups &= !at_comma || is_plain_name(part);
        }
    if (groups)
        report_hint(ev->ctx, "for a group, write: %s", writer_string(&grouped.out));
    if (all_relations)
        report_hint(ev->ctx, "for separate relations, write: %s", joined(ev, first, "; "));
    else
        report_hint(ev->ctx,
                    "for separate statements, give each a line (a ; separates only "
                    "relations): %s",
                    joined(ev, first, "  and  "));
}

static void report_comma(Evaluator *ev, const Node *list) {
    const Node *first = child_of(ev, list);
    int items = 0, relations = 0;
    for (const Node *item = first; item; item = next_of(ev, item), items++)
        relations += holds_relations(ev, item);
    report_error(ev->ctx, sign_between(ev, first, next_of(ev, first)),
                 "a comma outside braces has more than one reading");
    if (relations == 0 && all_among(ev, first, EXPRESSIONS))
        report_hint(ev->ctx, "for elements side by side, write: %s", joined(ev, first, " || "));
    if (!list->enclosed && all_among(ev, first, OPERANDS))
        report_hint(ev->ctx, "for one below the next, write: %s", joined(ev, first, " < "));
    if (relations > 0)
        hint_for_comma_in_relations(ev, first, relations == items);
    else if (list->enclosed)
        hint_as_one_name(ev, list);
    else
        report_hint(ev->ctx, "a table of comma-separated pairs is read with --from csv");
}

static const char *grouped_by(Evaluator *ev, const Node *sequence, Sign binding) {
    Rewriting grouped = {writer_to_memory(ev->ctx), binding, "()", 0};
    for (const Node *item = child_of(ev, sequence); item; item = next_of(ev, item))
        add_piece(ev, &grouped, item->sign, item, next_of(ev, item));
    return writer_string(&grouped.out);
}

static _Noreturn void reject_bar(Evaluator *ev, const Node *left, const Node *right) {
    Context *ctx = ev->ctx;
    const char *a = show_node(ev, left);
    const char *b = show_node(ev, right);
    report_error(ctx, sign_between(ev, left, right), "a single | has more than one reading");
    if (is_among(ev, left, EXPRESSIONS) && is_among(ev, right, EXPRESSIONS))
        report_hint(ctx, "for parallel, write: %s || %s", a, b);
    if (is_plain_name(left) && is_plain_name(right))
        report_hint(ctx, "for \"divides\", write: %s < %s, or use divisibility(...)", a, b);
    else
        report_hint(ctx, "for \"divides\", write <, or use divisibility(...)");
    if (span_end(left->at) + 1 == right->at.offset)
        report_hint(ctx, "a name with a bar in it needs quotes: \"12|3\"");
    stop_reading(ev->ctx);
}

void check_signs(Evaluator *ev, const Node *sequence) {
    const Node *change = NULL; // the operand before the first sign that differs
    const Node *left = child_of(ev, sequence);
    for (const Node *right; (right = next_of(ev, left)); left = right) {
        if (right->sign == SIGN_BAR)
            reject_bar(ev, left, right);
        if (!change && left->sign != SIGN_NONE && left->sign != right->sign)
            change = left;
    }
    if (change)
        reject(ev->ctx, sign_between(ev, change, next_of(ev, change)),
               "mixing ; and || needs parentheses" HINT "write either: %s" HINT "          or: %s",
               grouped_by(ev, sequence, SIGN_PARALLEL), grouped_by(ev, sequence, SIGN_SERIES));
}

void reject_set_as_group(Evaluator *ev, Span at, const char *what, const Node *group) {
    const char *members = joined(ev, child_of(ev, group), ",");
    if (strpbrk(members, "\"${"))
        members = "a,b";
    reject(ev->ctx, at,
           "%s" HINT "braces group elements; a set as a name is written $\\{%s\\}$ or \"{%s}\"" HINT
           "for sets ordered by inclusion, write inclusion({}, {a}, {a, b})",
           what, members, members);
}

void warn_of_set_as_group(Evaluator *ev, const Node *group) {
    if (!ev->has_labels)
        return;
    write_without_spaces(&ev->name, ev->ctx->source.text + group->at.offset,
                         (size_t)group->at.length);
    const NameRecord *set = symbol_named(ev, writer_string(&ev->name));
    if (!set || !set->generated)
        return;
    const char *shown = show_name(ev->ctx, (Name){ev->name.buffer, set->form});
    report_warning(ev->ctx, group->at, "this is a group of elements, not the element %s", shown);
    report_hint(ev->ctx, "for that element, write the quotes: %s", shown);
}

void reject_selection(Evaluator *ev, const Node *call) {
    refuse(ev->ctx, call->at,
           "a selection is taken from the finished order, so it cannot help to state it" HINT
           "it stands before attributes, or after only, region, covers, row, column or link");
    hint_as_one_name(ev, call);
    stop_reading(ev->ctx);
}

void reject_not_an_operand(Evaluator *ev, const Node *node) {
    if (is_selection(ev, node))
        reject_selection(ev, node);
    report_error(ev->ctx, node->at, "a relation is between names or groups, not expressions");
    if ((node->kind == NODE_SEQUENCE || node->kind == NODE_LIST) &&
        all_among(ev, child_of(ev, node), NAMES))
        report_hint(ev->ctx, "for a group, write: {%s}", joined(ev, child_of(ev, node), ", "));
    if (node->kind != NODE_LIST && node->kind != NODE_NAME && node->kind != NODE_RANGE)
        report_hint(ev->ctx, "to put one expression below another, write P ; Q");
    if (node->kind != NODE_SEQUENCE && node->kind != NODE_CHAIN)
        hint_as_one_name(ev, node);
    stop_reading(ev->ctx);
}

void reject_not_an_expression(Evaluator *ev, const Node *node) {
    Context *ctx = ev->ctx;
    if (node->kind == NODE_LIST) {
        report_comma(ev, node);
    } else if (node->kind == NODE_GROUP) {
        report_error(ctx, node->at, "a group belongs in a relation, not in an expression");
        if (child_of(ev, node) && all_among(ev, child_of(ev, node), EXPRESSIONS))
            report_hint(ctx, "for elements side by side, write: (%s)",
                        joined(ev, child_of(ev, node), " || "));
        hint_as_one_name(ev, node);
    } else if (node->kind == NODE_RANGE) {
        report_error(ctx, node->at, "a range stands only in divisibility(...)");
        report_hint(ctx, "write each element out, or use chain(n) for unlabelled ones");
    } else {
        report_error(ctx, node->at, "a relation cannot stand in an expression");
        report_hint(ctx, "in an expression, one below the next is written a ; b, and a group is "
                         "(a || b)");
    }
    stop_reading(ev->ctx);
}

void check_only_relations(Evaluator *ev, const Node *line) {
    const Node *left = NULL, *other = NULL;
    for (const Node *item = first_in(ev, line, NODE_SEQUENCE); item;
         left = item, item = next_of(ev, item)) {
        if (left && item->sign == SIGN_BAR)
            reject_bar(ev, left, item);
        if (left && item->sign == SIGN_PARALLEL)
            reject(ev->ctx, sign_between(ev, left, item),
                   "|| joins expressions, and cannot stand in a relation" HINT
                   "for a group, write a < {b, c}; for two relations, a < b; c < d");
        other = other || item->kind == NODE_CHAIN ? other : item;
    }
    if (other)
        reject(ev->ctx, other->at,
               "a line holds relations, or one other statement" HINT
               "give %s a line of its own; or, to put it below or above, write <",
               show_node(ev, other));
}

void check_bearer(Evaluator *ev, const Node *subject) {
    Context *ctx = ev->ctx;
    bool has_signs = subject->kind == NODE_CHAIN || subject->kind == NODE_SEQUENCE ||
                     subject->kind == NODE_PRODUCT;
    if (subject->kind != NODE_LIST && (!has_signs || subject->enclosed))
        return;
    const char *shown = show_node(ev, subject);
    const Node *item = first_in(ev, subject, NODE_LIST);
    while (item && (is_plain_name(item) || is_selection(ev, item)))
        item = next_of(ev, item);
    if (subject->kind == NODE_LIST && item)
        reject_not_an_expression(ev, subject);
    if (subject->kind == NODE_LIST)
        reject(ctx, subject->at,
               "attributes go on a name, a group, covers or an expression" HINT "%s [...]",
               format_text(ctx,
                           subject->enclosed ? "quotes address a name such as this: \"%s\""
                                             : "for several elements, write: {%s}",
                           shown));
    const Node *last = child_of(ev, subject);
    while (next_of(ev, last) || last->kind == NODE_CHAIN || last->kind == NODE_PRODUCT)
        last = next_of(ev, last) ? next_of(ev, last) : child_of(ev, last);
    const char *whole = holds_relations(ev, subject) ? "cover" : "expression";
    reject(ctx, subject->at,
           "these attributes could be the %s's or the element's" HINT
           "for the %s, write: (%s) [...]" HINT
           "for the element, write on a line of its own: %s [...]",
           whole, whole, shown, show_node(ev, last));
}

void report_terminator(Evaluator *ev, const Statement *statement, Span following) {
    Context *ctx = ev->ctx;
    const char *first = show_source(ctx, statement->at);
    const char *second = following.offset == NONE ? "..." : show_source(ctx, following);
    report_error(ctx, statement->terminator, "this ; could mean series, or end the statement");
    report_hint(ctx, "for series, write one line, or parentheses around both: %s ; %s", first,
                second);
    report_hint(ctx, "to end the statement, remove it: %s", first);
}

bool hint_similar_element(Evaluator *ev, int symbol, bool declared_only) {
    Suggestion suggestion = {.word = ev->names.texts.items[symbol]};
    for (int other = 0; other < ev->symbols.count; other++) {
        const NameRecord *known = symbol_at(ev, other);
        bool is_declared = known->declared || known->generated || known->definition != NONE;
        if (other != symbol && (declared_only ? is_declared : known->element != NONE))
            suggestion_offer(&suggestion, ev->names.texts.items[other]);
    }
    if (!suggestion.best)
        return false;
    const NameRecord *best = symbol_named(ev, suggestion.best);
    Name name = {suggestion.best, best->has_form ? best->form : NAME_BARE};
    report_hint(ev->ctx, "did you mean '%s'?", show_name(ev->ctx, name));
    return true;
}
