#include "input/input.h"

#include "text/style.h"
#include <math.h>

// In the form that it has, and with what stood on the left still there.
static Poset reversed(Context *ctx, Poset *poset) {
    int count = poset->count;
    if (poset->form == FORM_TREE) {
        tree_mirror(ctx, poset->tree.items, poset->tree.count, TREE_SERIES);
        return poset_from_tree(count, poset->tree);
    }
    if (poset->form == FORM_REALIZER) {
        const Realizer *realizer = poset_realizer(ctx, poset);
        Realizer turned = {NEW(ctx, int, count), NEW(ctx, int, count)};
        for (int i = 0; i < count; i++) {
            turned.first[i] = realizer->second[count - 1 - i];
            turned.second[i] = realizer->first[count - 1 - i];
        }
        FREE_EACH(ctx, realizer->first, realizer->second);
        return poset_from_realizer(count, turned);
    }
    return (Poset){count, FORM_RELATIONS,
                   .above = matrix_transposed(ctx, &poset->above, count, count)};
}

static TrackSide opposite(TrackSide side) {
    return side == SIDE_LEFT ? SIDE_RIGHT : side == SIDE_RIGHT ? SIDE_LEFT : side;
}

// Moves TikZ's `bend left` and `bend right` from the style to the route, whose own side wins.
static void take_bend(Context *ctx, const char **style, Route *route, Span at) {
    if (!*style || !strstr(*style, "bend "))
        return;
    Writer rest = writer_to_memory(ctx);
    Route bent = {.at = at};
    for (const char *next = *style; *next;) {
        const char *start = next + strspn(next, " ");
        StyleOption option = read_style_option(&next);
        bool left = token_is(option.key, "bend left");
        if (!left && !token_is(option.key, "bend right")) {
            if (option.whole.length > 0)
                write_format(&rest, "%s%.*s", rest.length ? ", " : "", (int)(option.end - start),
                             start);
            continue;
        }
        const char *value = option.value.text;
        double degrees = option.value.length ? read_decimal(&value) : 0;
        bool straight = degrees == 0 && value > option.value.text;
        bent.bend = straight ? SIDE_UNSET : left == (degrees >= 0) ? SIDE_LEFT : SIDE_RIGHT;
        bent.bend_degrees = fabs(degrees);
    }
    *style = rest.length ? writer_string(&rest) : NULL;
    bent.bend = route->bend ? route->bend : bent.bend;
    add_to_route(route, bent);
}

static void reverse_line(Edge *ends, Route *route) {
    *ends = (Edge){ends->upper, ends->lower};
    for (int i = 0, k = route->via.count - 1; i < k; i++, k--) {
        Waypoint kept = route->via.items[i];
        route->via.items[i] = route->via.items[k];
        route->via.items[k] = kept;
    }
}

static void reverse_order(Context *ctx, Document *document) {
    Placing *placing = &document->placing;
    document->poset = reversed(ctx, &document->poset);
    for (int m = 0; m < document->marks.count; m++)
        reverse_line(&document->marks.items[m].cover, &document->marks.items[m].route);
    for (int r = 0; r < placing->routes.count; r++)
        reverse_line(&placing->routes.items[r].segment, &placing->routes.items[r].route);
    for (int j = 0; j < placing->junctions.count; j++) {
        Junction *junction = &placing->junctions.items[j];
        *junction = (Junction){junction->upper, junction->lower, junction->pin, junction->at};
    }
}

// What is exact speaks of the figure that the source draws, and an option that turns that over
// takes it along. What is loose speaks of the relations as they are written, so it follows any
// reversal. In a mirror, the left of a cover is still on the left, seen going up; that of a link is
// not.
static void mirror_placing(Document *document, bool exact, bool loose) {
    Placing *placing = &document->placing;
    for (int p = 0; p < placing->pins.count + placing->junctions.count; p++) {
        Pin *pin = p < placing->pins.count ? &placing->pins.items[p]
                                           : &placing->junctions.items[p - placing->pins.count].pin;
        pin->y *= (pin->loose_y ? loose : exact) ? -1 : 1;
    }
    for (int r = 0; route_at(document, r); r++)
        for (int i = 0; i < route_at(document, r)->via.count; i++) {
            Waypoint *point = &route_at(document, r)->via.items[i];
            point->y *= (point->loose ? loose : exact) ? -1 : 1;
        }
    for (int l = 0; l < document->links.count && exact; l++) {
        Link *link = &document->links.items[l];
        link->side = opposite(link->side);
        link->route.bend = opposite(link->route.bend);
    }
}

bool settle_document(Context *ctx, Document *document) {
    CoverMark *marks = document->marks.items;
    for (int m = 0; m < document->marks.count; m++)
        take_bend(ctx, &marks[m].style, &marks[m].route, marks[m].at);
    Link *links = document->links.items;
    for (int l = 0; l < document->links.count; l++)
        take_bend(ctx, &links[l].style, &links[l].route, links[l].at);
    drop_empty_marks(document);
    if (document->merged_into && !renumber_document(ctx, document))
        return false;
    bool dual = document->settings.dual == DUAL_YES;
    if (dual)
        reverse_order(ctx, document);
    mirror_placing(document, dual != document->says_dual, dual);
    bool sound = check_placing(ctx, document);
    if (!sound && dual)
        report_hint(ctx, "this is about the dual order, which is the one that is drawn");
    document->settings.dual = DUAL_UNSET;
    document->settings.cycles = CYCLES_UNSET;
    return sound;
}
