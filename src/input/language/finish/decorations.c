// Gives the elements their attributes, now that all elements are known.
#include "input/language/finish/finish.h"

#include "input/language/statements/statements.h"
#include "input/made_labels.h"
#include <string.h>

int named_element(Evaluator *ev, Member member, const char *role) {
    int element = symbol_at(ev, member.symbol)->element;
    if (element != NONE || !role || ev->ctx->errors > MAX_MESSAGES)
        return element;
    Name name = symbol_name(ev, member.symbol);
    report_error(ev->ctx, member.at, "%s %s, but is not an element", show_name(ev->ctx, name),
                 role);
    if (name.form == NAME_UNLABELLED)
        report_hint(ev->ctx, "-T poset shows the numbers that the unlabelled elements have");
    else if (!hint_similar_element(ev, member.symbol, false))
        report_hint(ev->ctx, "this line adds no element: put it in a relation, or alone on a line");
    return NONE;
}

// What few elements have. An element's place in `extras` is one less than its number in `extra_of`.
typedef struct {
    Name template, sides[FLANKS];
    Pin pin;
    Span at;
} Extras;

typedef struct {
    Evaluator *ev;
    Document *document;
    int *extra_of;
    VECTOR(Extras) extras;
} Decorator;

static void decorate(Decorator *d, int number, const Attributes *given, Span at) {
    Evaluator *ev = d->ev;
    if (number == NONE)
        return;
    Element *element = &d->document->elements[number];
    Name label = ev->relabelled[number] ? element->label : (Name){0};
    merge_label(ev, &label, given->label, at);
    merge_style(ev, &element->style, given->style, at);
    element->label = label.text ? label : element->label;
    ev->relabelled[number] = label.text != NULL;
    bool has_extras = given->template.text || given->pin.has_x || given->pin.has_y;
    for (int flank = 0; flank < FLANKS; flank++)
        has_extras |= given->sides[flank].text != NULL;
    if (!has_extras)
        return;
    if (!d->extra_of[number]) {
        PUSH(ev->ctx, &d->extras, (Extras){.pin.element = number, .at = at});
        d->extra_of[number] = d->extras.count;
    }
    Extras *extras = &d->extras.items[d->extra_of[number] - 1];
    extras->template = given->template.text ? given->template : extras->template;
    for (int flank = 0; flank < FLANKS; flank++)
        merge_label(ev, &extras->sides[flank], given->sides[flank], at);
    extras->pin.at = extras->pin.has_x || extras->pin.has_y ? extras->pin.at : at;
    merge_pin(ev, &extras->pin, given->pin);
}

static void apply_extras(Evaluator *ev, Document *document, int number, Extras extras) {
    Element *element = &document->elements[number];
    // An element's own label wins over a template, wherever the two stand.
    if (extras.template.text && !ev->relabelled[number] && element->name.form != NAME_UNLABELLED) {
        element->label = fill_template(ev->ctx, extras.template, element, ev->text_left);
        ev->relabelled[number] = spend_text(ev, strlen(element->label.text), extras.at);
    }
    for (Flank flank = 0; flank < FLANKS; flank++)
        if (extras.sides[flank].form != NAME_UNLABELLED)
            PUSH(ev->ctx, &document->side_labels,
                 (SideLabel){number, flank, extras.sides[flank], extras.at});
    if (extras.pin.has_x || extras.pin.has_y)
        PUSH(ev->ctx, &document->placing.pins, extras.pin);
}

void apply_decorations(Evaluator *ev, Document *document) {
    Decorator d = {ev, document, .extra_of = NEW(ev->ctx, int, ev->elements.count)};
    ev->relabelled = NEW(ev->ctx, bool, ev->elements.count);
    for (int i = 0; i < ev->decorations.count; i++) {
        const Decoration *decoration = &ev->decorations.items[i];
        const char *role = decoration->attributes.loose ? NULL : "has attributes";
        for (int k = 0; k < decoration->count; k++) {
            Member member = ev->named.items[decoration->start + k];
            decorate(&d, named_element(ev, member, role), &decoration->attributes, member.at);
        }
        if (decoration->expression == NONE)
            continue;
        const Expression *expression = &ev->expressions.items[decoration->expression];
        for (int k = 0; k < expression->elements.count; k++)
            decorate(&d, expression->elements.items[k], &decoration->attributes, expression->at);
    }
    for (int i = 0; d.extras.count > 0 && i < ev->elements.count && !ev->halted; i++)
        if (d.extra_of[i])
            apply_extras(ev, document, i, d.extras.items[d.extra_of[i] - 1]);
    FREE_EACH(ev->ctx, d.extra_of, d.extras.items);
}
