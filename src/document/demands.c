// What is asked of the layout: how it adds up, and what of it may give way.
#include "document/document.h"

#include "base/sort.h"
#include "confluent/diagram.h"

const char *const flank_words[FLANKS] = {"above", "below", "left", "right"};
const char *const side_words[] = {"left", "right", "on", NULL};

bool has_exact_point(const Route *route) {
    for (int i = 0; i < route->via.count; i++)
        if (!route->via.items[i].loose)
            return true;
    return false;
}

bool pins_disagree(const Pin *a, const Pin *b, bool vertical) {
    return is_exact(a, vertical) && is_exact(b, vertical) &&
           (vertical ? a->y != b->y : a->x != b->x);
}

void add_to_pin(Pin *pin, Pin later) {
    if (later.has_x && !(later.loose_x && is_exact(pin, false)))
        pin->has_x = true, pin->x = later.x, pin->x_at = later.x_at, pin->loose_x = later.loose_x;
    if (later.has_y && !(later.loose_y && is_exact(pin, true)))
        pin->has_y = true, pin->y = later.y, pin->y_at = later.y_at, pin->loose_y = later.loose_y;
}

void add_to_route(Route *route, Route later) {
    route->at = has_route(route) ? route->at : later.at;
    if (later.via.count > 0 && (has_exact_point(&later) || !has_exact_point(route)))
        route->via = later.via, route->at = later.at;
    if (later.bend)
        route->bend = later.bend, route->bend_degrees = later.bend_degrees;
}

Route *route_at(const Document *document, int number) {
    int link = number - document->marks.count, segment = link - document->links.count;
    if (link < 0)
        return &document->marks.items[number].route;
    if (segment < 0)
        return &document->links.items[link].route;
    return segment < document->placing.routes.count ? &document->placing.routes.items[segment].route
                                                    : NULL;
}

int only_junction_with(const Placing *placing, const IntVector *set, bool upper, int other_than) {
    int found = NONE, count = 0;
    for (int j = 0; j < placing->junctions.count; j++) {
        const Junction *junction = &placing->junctions.items[j];
        const IntVector *own = upper ? &junction->upper : &junction->lower;
        if (j != other_than && same_members(own, set))
            found = j, count++;
    }
    return count == 1 ? found : NONE;
}

const Span *first_firm_demand(const Document *document) {
    const Placing *placing = &document->placing;
    if (placing->rows.count || placing->columns.count)
        return placing->rows.count ? &placing->rows.items->at : &placing->columns.items->at;
    for (int p = 0; p < placing->pins.count; p++)
        if (!is_loose(&placing->pins.items[p]))
            return &placing->pins.items[p].at;
    for (int j = 0; j < placing->junctions.count; j++)
        if (!is_loose(&placing->junctions.items[j].pin))
            return &placing->junctions.items[j].at;
    for (int r = 0; route_at(document, r); r++)
        if (has_exact_point(route_at(document, r)))
            return &route_at(document, r)->at;
    return NULL;
}

static bool keep_exact_part(Pin *pin) {
    bool had_more = pin->has_x != is_exact(pin, false) || pin->has_y != is_exact(pin, true);
    pin->has_x = is_exact(pin, false);
    pin->has_y = is_exact(pin, true);
    return had_more;
}

void renumber_routes(Placing *placing, const int *node) {
    int kept = 0;
    for (int r = 0; r < placing->routes.count; r++) {
        JunctionRoute route = placing->routes.items[r];
        route.segment = (Edge){node[route.segment.lower], node[route.segment.upper]};
        if (route.segment.lower != NONE && route.segment.upper != NONE)
            placing->routes.items[kept++] = route;
    }
    placing->routes.count = kept;
}

bool drop_loose_pins(Context *ctx, Document *document) {
    Placing *placing = &document->placing, all = *placing;
    int elements = document->poset.count,
        *node = identity_order(ctx, elements + all.junctions.count);
    bool any = false;
    placing->pins.count = placing->junctions.count = 0;
    for (Pin *pin = all.pins.items; pin < all.pins.items + all.pins.count; pin++) {
        any |= keep_exact_part(pin);
        if (has_exact_number(pin))
            PUSH(ctx, &placing->pins, *pin);
    }
    for (int j = 0; j < all.junctions.count; j++) {
        Junction junction = all.junctions.items[j];
        node[elements + j] = is_loose(&junction.pin) ? NONE : elements + placing->junctions.count;
        any |= keep_exact_part(&junction.pin);
        if (node[elements + j] != NONE)
            PUSH(ctx, &placing->junctions, junction);
    }
    renumber_routes(placing, node);
    return any;
}

void drop_implied_rows(Placing *placing) {
    int kept = 0;
    for (int r = 0; r < placing->rows.count; r++)
        if (!placing->rows.items[r].implied)
            placing->rows.items[kept++] = placing->rows.items[r];
    placing->rows.count = kept;
}

int *index_marks(Context *ctx, const Document *document, const EdgeVector *covers) {
    int *mark_of = mem_ints(ctx, covers->count, NONE);
    for (int m = 0; m < document->marks.count; m++) {
        int cover = find_edge(covers, document->marks.items[m].cover);
        if (cover != NONE)
            mark_of[cover] = m;
    }
    return mark_of;
}

void drop_empty_marks(Document *document) {
    int kept = 0;
    for (int m = 0; m < document->marks.count; m++)
        if (!is_empty_mark(&document->marks.items[m]))
            document->marks.items[kept++] = document->marks.items[m];
    document->marks.count = kept;
}

bool check_layout_takes_placing(Context *ctx, Document *document, LayoutKind layout) {
    if (places_all_itself(layout) || layout == LAYOUT_ADDITIVE)
        drop_implied_rows(&document->placing);
    if (!places_all_itself(layout))
        return true;
    const Span *firm = first_firm_demand(document);
    if (firm)
        return refuse(ctx, *firm,
                      "the %s layout places every element itself, so it takes no rows, columns, "
                      "junctions, or exact pins or points" HINT
                      "remove them, or choose the ranked layout",
                      layout == LAYOUT_GRID ? "grid" : "compact");
    document->placing = (Placing){0};
    for (int r = 0; r < document->marks.count + document->links.count; r++)
        route_at(document, r)->via.count = 0;
    drop_empty_marks(document);
    return true;
}
