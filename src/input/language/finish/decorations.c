// Gives the elements their attributes, now that all elements are known.
#include "input/language/finish/finish.h"

#include "input/language/statements/statements.h"
#include "input/made_labels.h"
#include <string.h>

// What few elements have. An element's place in `extras` is one less than its number in `extra_of`.
typedef struct {
    Name template, sides[FLANKS];
    Pin pin;
    Span at;
} Extras;

typedef struct {
    Evaluator *ev;
    int *extra_of;
    VECTOR(Extras) extras;
} Decorator;

static Extras *extras_of(Decorator *d, int element, Span at) {
    if (!d->extra_of[element]) {
        PUSH(d->ev->ctx, &d->extras, (Extras){.pin.element = element, .at = at});
        d->extra_of[element] = d->extras.count;
    }
    return &d->extras.items[d->extra_of[element] - 1];
}

// What an importer has given counts as if earlier lines had said it.
static void take_imported(Decorator *d) {
    Document *document = d->ev->document;
    for (int e = 0; e < d->ev->imported; e++)
        d->ev->relabelled[e] = has_own_label(&document->elements[e]);
    for (int s = 0; s < document->side_labels.count; s++) {
        SideLabel side = document->side_labels.items[s];
        extras_of(d, side.element, side.at)->sides[side.flank] = side.label;
    }
}

static void decorate(Decorator *d, int number, const Attributes *given, Span at) {
    Evaluator *ev = d->ev;
    Element *element = &ev->document->elements[number];
    Name label = ev->relabelled[number] ? element->label : (Name){0};
    merge_label(ev, &label, given->label, at);
    merge_style(ev, &element->style, given->style, at);
    element->on = given->on ? given->on : element->on;
    element->label = label.text ? label : element->label;
    ev->relabelled[number] = label.text != NULL;
    bool has_extras = given->template.text || given->pin.has_x || given->pin.has_y;
    for (int flank = 0; flank < FLANKS; flank++)
        has_extras |= given->sides[flank].text != NULL;
    if (!has_extras)
        return;
    Extras *extras = extras_of(d, number, at);
    extras->template = given->template.text ? given->template : extras->template;
    for (int flank = 0; flank < FLANKS; flank++)
        merge_label(ev, &extras->sides[flank], given->sides[flank], at);
    extras->pin.at = extras->pin.has_x || extras->pin.has_y ? extras->pin.at : at;
    merge_pin(ev, &extras->pin, given->pin);
}

static void apply_extras(Evaluator *ev, int number, Extras extras) {
    Document *document = ev->document;
    Element *element = &document->elements[number];
    // An element's own label wins over a template, wherever the two stand.
    if (extras.template.text && !ev->relabelled[number] && element->name.form != NAME_UNLABELLED) {
        element->label = fill_template(ev->ctx, extras.template, element, ev->text_left);
        ev->relabelled[number] = true;
        spend_text(ev, strlen(element->label.text), extras.at);
    }
    for (Flank flank = 0; flank < FLANKS; flank++)
        if (extras.sides[flank].form != NAME_UNLABELLED)
            PUSH(ev->ctx, &document->side_labels,
                 (SideLabel){number, flank, extras.sides[flank], extras.at});
    if (extras.pin.has_x || extras.pin.has_y)
        PUSH(ev->ctx, &document->placing.pins, extras.pin);
}

static void take_decoration(Decorator *d, const Deferred *statement) {
    Evaluator *ev = d->ev;
    const Attributes *given = statement->attributes;
    for (int k = 0; k < statement->lower.count; k++)
        decorate(d, ev->operands.items[statement->lower.start + k], given, statement->at);
    if (statement->subject == NONE)
        return;
    const Node *subject = node_at(ev, statement->subject);
    for (const Node *item = first_in(ev, subject, NODE_GROUP); item;
         item = next_in(ev, subject, item)) {
        IntVector elements = {0};
        select_list(ev, item, given->loose ? NULL : "has attributes", &elements);
        for (int k = 0; k < elements.count; k++)
            decorate(d, elements.items[k], given, item->at);
        mem_free(ev->ctx, elements.items);
    }
}

void apply_decorations(Evaluator *ev) {
    Decorator d = {ev, .extra_of = NEW(ev->ctx, int, ev->elements.count)};
    ev->relabelled = NEW(ev->ctx, bool, ev->elements.count);
    take_imported(&d);
    for (int i = 0; i < ev->deferred.count; i++)
        if (ev->deferred.items[i].kind == STATEMENT_ATTRIBUTES)
            take_decoration(&d, &ev->deferred.items[i]);
    ev->document->side_labels.count = 0;
    for (int i = 0; d.extras.count > 0 && i < ev->elements.count; i++)
        if (d.extra_of[i])
            apply_extras(ev, i, d.extras.items[d.extra_of[i] - 1]);
    FREE_EACH(ev->ctx, d.extra_of, d.extras.items);
}
