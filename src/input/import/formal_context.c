// The concept lattice of a formal context, as dots with attributes above and objects below.
#include "input/import/import.h"

#include "base/sort.h"
#include "order/families.h"

static bool close_family(Context *ctx, const Family *family, bool labelled_only, Poset *poset) {
    IntVector cycle;
    if (family->status == FAMILY_COMPLETE)
        return poset_from_relations(ctx, family->count, 0, &family->edges, poset, &cycle);
    return refuse(ctx, NOWHERE, "this context %s" HINT "%s",
                  family->status == FAMILY_TOO_MANY_ELEMENTS
                      ? "has more concepts than the limit of 32,768"
                      : "is too large to find its concepts",
                  labelled_only ? "leave out some objects or attributes"
                                : "--concepts labelled keeps only those that have a label");
}

// One label for each concept of these headings, with a line for each of them.
static void add_side_labels(Context *ctx, const Element *headings, const int *concept, int count,
                            Flank flank, Document *document) {
    Buckets own = fill_buckets(ctx, NULL, count, concept, document->poset.count);
    Name *lines = NEW(ctx, Name, count);
    for (int h = 0; h < count; h++)
        lines[h] = headings[own.items[h]].name;
    for (int first = 0, size; first < count; first += size) {
        int element = concept[own.items[first]];
        size = own.start[element + 1] - first;
        Span at = document->elements[element].at = headings[own.items[first]].at;
        PUSH(ctx, &document->side_labels,
             (SideLabel){element, flank, join_lines(ctx, lines + first, size), at});
    }
}

// A concept has the objects whose own concepts are at or below it.
static void add_object_counts(Context *ctx, const int *concept, int objects, Flank flank,
                              Document *document) {
    int count = document->poset.count, *own = NEW(ctx, int, count), *all = NEW(ctx, int, count);
    for (int object = 0; object < objects; object++)
        own[concept[object]]++;
    const BitMatrix *order = poset_above(ctx, &document->poset);
    for (int lower = 0; lower < count; lower++) {
        const Word *row = matrix_row(order, lower);
        for (int upper = 0; own[lower] && (upper = bits_next(row, order->words, upper)) != NONE;)
            all[upper++] += own[lower];
    }
    for (int element = 0; element < count; element++) {
        Name number = {format_text(ctx, "%d", own[element] + all[element]), NAME_BARE};
        PUSH(ctx, &document->side_labels,
             (SideLabel){element, flank, number, document->elements[element].at});
    }
}

bool make_concept_lattice(Context *ctx, const FormalContext *context, ConceptOptions options,
                          Document *document) {
    int objects = context->objects, *concept = NEW(ctx, int, objects + context->attributes);
    Family labelled = {0}, all = {0};
    void *scope = mem_enter(ctx);
    family_labelled_concepts(ctx, &labelled, &context->crosses, objects, context->attributes,
                             concept);
    family_leave(ctx, scope, &labelled);
    if (!options.labelled_only && labelled.status == FAMILY_COMPLETE) {
        scope = mem_enter(ctx);
        Poset generators;
        close_family(ctx, &labelled, true, &generators);
        family_completion(ctx, &all, &generators);
        family_leave(ctx, scope, &all);
    }
    bool complete = all.count > 0 || all.status != FAMILY_COMPLETE;
    if (!close_family(ctx, complete ? &all : &labelled, !complete, &document->poset))
        return false;
    document->elements = NEW(ctx, Element, document->poset.count);
    for (int element = 0; element < document->poset.count; element++) {
        Name dot = {format_text(ctx, "_%d", element + 1), NAME_UNLABELLED};
        document->elements[element] = (Element){.name = dot, .label = dot, .at = NOWHERE};
    }
    // The attributes keep to the side of the concept with all objects.
    bool turned =
        (document->settings.dual == DUAL_YES) != (document->settings.direction == DIRECTION_DOWN);
    Flank under = turned ? FLANK_ABOVE : FLANK_BELOW, over = turned ? FLANK_BELOW : FLANK_ABOVE;
    if (options.objects == OBJECTS_NAMES)
        add_side_labels(ctx, context->headings.items, concept, objects, under, document);
    if (options.objects == OBJECTS_COUNT)
        add_object_counts(ctx, concept, objects, under, document);
    add_side_labels(ctx, context->headings.items + objects, concept + objects, context->attributes,
                    over, document);
    return hand_over(document);
}
