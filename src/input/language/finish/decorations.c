// Gives the elements their attributes, now that all elements are known.
#include "input/language/finish/finish.h"

// What few elements have: a template, further labels or a pin.
typedef struct {
    Attributes given;
    Span at;
} Extras;

static Attributes *extras_of(Evaluator *ev, Extras **extras, int element, Span at) {
    if (!extras[element])
        extras[element] = CLONE(ev->ctx, Extras, &(Extras){.at = at}, 1);
    return &extras[element]->given;
}

static void decorate(Evaluator *ev, Extras **extras, IntVector elements, const Attributes *given,
                     Span at) {
    bool has_extras = given->template.text || given->pin.has_x || given->pin.has_y;
    for (int flank = 0; flank < FLANKS; flank++)
        has_extras |= given->sides[flank].text != NULL;
    for (int i = 0; i < elements.count; i++) {
        int e = elements.items[i];
        Element *element = &ev->document->elements[e];
        Name label = ev->relabelled[e] ? element->label : (Name){0};
        merge_label(ev, &label, given->label, at);
        merge_style(ev, &element->style, given->style, at);
        element->on = given->on ? given->on : element->on;
        element->label = label.text ? label : element->label;
        ev->relabelled[e] = label.text != NULL;
        if (!has_extras)
            continue;
        Attributes *own = extras_of(ev, extras, e, at);
        own->template = given->template.text ? given->template : own->template;
        for (int flank = 0; flank < FLANKS; flank++)
            merge_label(ev, &own->sides[flank], given->sides[flank], at);
        own->pin.at = own->pin.has_x || own->pin.has_y ? own->pin.at : at;
        merge_pin(ev, &own->pin, given->pin);
    }
}

static void take_decoration(Evaluator *ev, Extras **extras, const Deferred *statement) {
    const Attributes *given = statement->attributes;
    decorate(ev, extras, statement->lower, given, statement->at);
    const Node *subject = statement->subject == NONE ? NULL : node_at(ev, statement->subject);
    for (const Node *item = subject ? first_in(ev, subject, NODE_GROUP) : NULL; item;
         item = next_in(ev, subject, item)) {
        IntVector elements = {0};
        select_list(ev, item, given->loose ? NULL : "has attributes", &elements);
        decorate(ev, extras, elements, given, item->at);
        mem_free(ev->ctx, elements.items);
    }
}

static void apply_extras(Evaluator *ev, int number, Attributes *own, Span at) {
    Document *document = ev->document;
    Element *element = &document->elements[number];
    // An element's own label wins over a template, wherever the two stand.
    if (own->template.text && !ev->relabelled[number] && element->name.form != NAME_UNLABELLED) {
        element->label = fill_template(ev->ctx, own->template, element, ev->text_left);
        ev->relabelled[number] = true;
        spend_text(ev, strlen(element->label.text), at);
    }
    for (Flank flank = 0; flank < FLANKS; flank++)
        if (own->sides[flank].form != NAME_UNLABELLED)
            PUSH(ev->ctx, &document->side_labels,
                 (SideLabel){number, flank, own->sides[flank], at});
    own->pin.element = number;
    if (own->pin.has_x || own->pin.has_y)
        PUSH(ev->ctx, &document->placing.pins, own->pin);
}

// What an importer has given counts as if earlier lines had said it.
void apply_decorations(Evaluator *ev) {
    Document *document = ev->document;
    Extras **extras = NEW(ev->ctx, Extras *, ev->elements.count);
    ev->relabelled = NEW(ev->ctx, bool, ev->elements.count);
    for (int e = 0; e < ev->imported; e++)
        ev->relabelled[e] = has_own_label(&document->elements[e]);
    for (int s = 0; s < document->side_labels.count; s++) {
        SideLabel side = document->side_labels.items[s];
        extras_of(ev, extras, side.element, side.at)->sides[side.flank] = side.label;
    }
    for (int d = 0; d < ev->deferred.count; d++)
        if (ev->deferred.items[d].kind == STATEMENT_ATTRIBUTES)
            take_decoration(ev, extras, &ev->deferred.items[d]);
    document->side_labels.count = 0;
    for (int e = 0; e < ev->elements.count; mem_free(ev->ctx, extras[e++]))
        if (extras[e])
            apply_extras(ev, e, &extras[e]->given, extras[e]->at);
    mem_free(ev->ctx, extras);
}
