// Labels and styles, of elements and of covers.
#include "input/language/statements/statements.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include "text/tokens.h"
#include <string.h>

// A later label replaces an earlier one; styles add up, and TikZ lets the later option win.
static void merge(Evaluator *ev, Name *label, const char **style, Attributes more, Span at) {
    if (more.label.text && label->text &&
        (label->form != more.label.form || strcmp(label->text, more.label.text) != 0)) {
        report_warning(ev->ctx, at, "the label %s replaces the earlier label %s",
                       show_name(ev->ctx, more.label), show_name(ev->ctx, *label));
        report_hint(ev->ctx, "remove one of the two");
    }
    *label = more.label.text ? more.label : *label;
    if (!more.style || more.style == *style)
        return;
    if (!*style)
        *style = more.style;
    else if (spend_text(ev, strlen(*style) + strlen(more.style), at))
        *style = format_text(ev->ctx, "%s, %s", *style, more.style);
}

static bool read_label(Evaluator *ev, const Node *value, Attributes *given) {
    bool is_dot = value->name_form == NAME_UNLABELLED || !*text_of(ev, value);
    given->label =
        is_dot ? (Name){"_", NAME_UNLABELLED} : (Name){text_of(ev, value), value->name_form};
    return true;
}

static bool read_style(Evaluator *ev, const Node *value, Attributes *given) {
    const char *text = text_of(ev, value);
    if (value->name_form == NAME_MATH)
        return refuse(ev->ctx, value->at,
                      "a style is TikZ options, not a formula" HINT
                      "put them in quotes: style=\"red, thick\"");
    if (!braces_balance(text, strlen(text)))
        return refuse(ev->ctx, value->at,
                      "the braces of this style do not balance" HINT "close each { with }");
    const char *fault = style_fault(text);
    if (fault)
        return refuse(ev->ctx, value->at, "TikZ cannot take this style" HINT "%s", fault);
    given->style = *text ? text : NULL;
    return true;
}

static const struct {
    const char *name, *example;
    bool (*read)(Evaluator *ev, const Node *value, Attributes *given);
} keys[] = {{"label", "$x$", read_label}, {"style", "\"red\"", read_style}};

static bool read_attribute(Evaluator *ev, const Node *attribute, Attributes *given) {
    const Node *key = child_of(ev, attribute), *value = next_of(ev, key);
    Suggestion suggestion = {.word = text_of(ev, key)};
    for (int k = 0; k < COUNT_OF(keys); k++) {
        if (strcmp(suggestion.word, keys[k].name) == 0)
            return value ? keys[k].read(ev, value, given)
                         : refuse(ev->ctx, key->at, "'%s' needs a value" HINT "write %s=%s",
                                  keys[k].name, keys[k].name, keys[k].example);
        suggestion_offer(&suggestion, keys[k].name);
    }
    report_error(ev->ctx, key->at, "unknown attribute '%s'", show_source(ev->ctx, key->at));
    if (suggestion.best)
        report_hint(ev->ctx, "did you mean '%s'?", suggestion.best);
    else
        report_hint(ev->ctx, "the attributes are label and style; for TikZ, write style=\"%s\"",
                    !value || value->name_form == NAME_BARE ? show_source(ev->ctx, attribute->at)
                                                            : "...");
    return false;
}

static void mark_cover(Evaluator *ev, const Node *chain, Attributes attributes) {
    Edge cover;
    if (!take_cover(ev, chain, &cover))
        return;
    int number = name_table_intern_list(ev->ctx, &ev->marked, (int[]){cover.lower, cover.upper}, 2);
    if (number == ev->marks.count)
        PUSH(ev->ctx, &ev->marks, (CoverMark){.cover = cover, .at = chain->at});
    CoverMark *mark = &ev->marks.items[number];
    merge(ev, &mark->label, &mark->style, attributes, chain->at);
}

static void decorate(Evaluator *ev, const Node *name, Attributes attributes) {
    if (is_anonymous(ev, name)) {
        report_error(ev->ctx, name->at, "'_' is a new element each time, so it has no attributes");
        report_hint(ev->ctx, "number it, here and where it stands in the order: _1");
        return;
    }
    PUSH(ev->ctx, &ev->decorations, (Decoration){member_of(ev, name), attributes});
}

static void report_subject(Evaluator *ev, const Node *subject) {
    Context *ctx = ev->ctx;
    const char *shown = show_source(ctx, subject->at);
    if (subject->kind == NODE_CHAIN) {
        const Node *last = child_of(ev, subject);
        while (next_of(ev, last))
            last = next_of(ev, last);
        report_error(ctx, subject->at, "these attributes could be the cover's or the element's");
        report_hint(ctx, "for the cover, write: (%s) [...]", shown);
        report_hint(ctx, "for the element, write on a line of its own: %s [...]",
                    show_source(ctx, last->at));
        return;
    }
    report_error(ctx, subject->at, "attributes go on a name, a group, or one cover in parentheses");
    if (subject->kind == NODE_LIST && !subject->enclosed)
        report_hint(ctx, "for several elements, write: {%s} [...]", shown);
    else if (subject->kind == NODE_SEQUENCE)
        report_hint(ctx, "give them a line of their own: a [...], {a, b} [...] or (a < b) [...]");
    else
        report_hint(ctx, "quotes address a name such as this: \"%s\" [...]", shown);
}

void take_attributes(Evaluator *ev, const Node *subject, const Node *first) {
    Attributes attributes = {0};
    for (const Node *attribute = first; attribute; attribute = next_of(ev, attribute)) {
        Attributes given = {0};
        if (read_attribute(ev, attribute, &given))
            merge(ev, &attributes.label, &attributes.style, given,
                  next_of(ev, child_of(ev, attribute))->at);
    }
    if (subject->kind == NODE_CHAIN && subject->enclosed) {
        mark_cover(ev, subject, attributes);
    } else if (subject->kind != NODE_GROUP && !is_plain_name(subject)) {
        report_subject(ev, subject);
    } else if (check_operand(ev, subject)) {
        for (const Node *name = first_in(ev, subject, NODE_GROUP); name;
             name = next_in(ev, subject, name))
            decorate(ev, name, attributes);
    }
}

static void report_no_element(Evaluator *ev, Member member) {
    Name name = symbol_name(ev, member.symbol);
    report_error(ev->ctx, member.at, "%s has attributes, but is not an element",
                 show_name(ev->ctx, name));
    if (name.form == NAME_UNLABELLED)
        report_hint(ev->ctx, "only an unlabelled element that is written with its number has one");
    else if (!hint_similar_element(ev, member.symbol, false))
        report_hint(ev->ctx, "attributes add no element: put it in a relation, or alone on a line");
}

void apply_decorations(Evaluator *ev, Document *document) {
    for (int i = 0; i < ev->decorations.count && ev->ctx->errors <= MAX_MESSAGES; i++) {
        const Decoration *decoration = &ev->decorations.items[i];
        NameRecord *symbol = symbol_at(ev, decoration->member.symbol);
        if (symbol->element == NONE) {
            report_no_element(ev, decoration->member);
            continue;
        }
        Element *element = &document->elements[symbol->element];
        Name label = symbol->relabelled ? element->label : (Name){0};
        merge(ev, &label, &element->style, decoration->attributes, decoration->member.at);
        element->label = label.text ? label : element->label;
        symbol->relabelled = label.text != NULL;
    }
    for (int i = 0; i < ev->marks.count; i++) {
        CoverMark mark = ev->marks.items[i];
        mark.label = mark.label.text ? mark.label : (Name){"_", NAME_UNLABELLED};
        if (mark.style || mark.label.form != NAME_UNLABELLED)
            PUSH(ev->ctx, &document->marks, mark);
    }
}
