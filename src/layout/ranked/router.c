#include "layout/ranked/router.h"

#define NEGLIGIBLE_MISS 0.05
enum { MOST_TAUTENINGS = 3 };

static double miss(const Router *router, int bend) {
    const PointVector *line = &router->routes[router->layers->segment[bend]].line;
    Point at = vertex_point(router->frame, bend);
    return fabs(piece_x_at(line->items + line_piece_at(line, at.y), at.y) - at.x);
}

// Among the loose bends of the cubic that holds the link, the one that it misses by most, or NONE.
static int worst_bend(const Router *router, int link, double *worst) {
    const Layers *layers = router->layers;
    int segment = layers->link_segment[link], step = link - first_link(layers, segment);
    int found = NONE;
    *worst = NEGLIGIBLE_MISS;
    for (int way = -1; way <= 1; way += 2)
        for (int s = step + (way > 0); s >= 1 && s <= bend_count(layers, segment); s += way) {
            int bend = segment_vertex(layers, segment, s);
            if (router->restraints.pinned[bend])
                break;
            double own = miss(router, bend);
            if (own > *worst + 1e-6) {
                *worst = own;
                found = bend;
            }
        }
    return found;
}

static void pin(Router *router, int bend) {
    int segment = router->layers->segment[bend];
    if (!router->changed[segment])
        router->restraints.pinned[bend] = true;
    router->changed[segment] = true;
}

void make_upright(const Layers *layers, Restraints *restraints, int link) {
    Edge ends = layers->links.items[link];
    restraints->upright[link] = restraints->pinned[ends.lower] = restraints->pinned[ends.upper] =
        true;
}

// Prefers to bend what is bent already. False if neither has a bend left to be pinned to.
static bool pin_either(Router *router, const int *links) {
    double missed[2];
    int bends[] = {worst_bend(router, links[0], &missed[0]),
                   worst_bend(router, links[1], &missed[1])};
    for (int side = 0; side < 2; side++)
        missed[side] *= bends[side] == NONE ? 0 : is_line(router, links[side]) ? 0.5 : 1;
    for (int side = 0; side < 2; side++)
        if (bends[side] != NONE && missed[side] > 0.9 * missed[!side])
            pin(router, bends[side]);
    return bends[0] != NONE || bends[1] != NONE;
}

// Draws both links nearer to the straight lines between their ends, which do not cross. False if
// they are as near as they get.
static bool tauten(Router *router, const int *links) {
    const Layers *layers = router->layers;
    bool done = false;
    for (int side = 0; side < 2; side++) {
        int segment = layers->link_segment[links[side]];
        Edge link = layers->links.items[links[side]];
        int ends[] = {link.lower, link.upper};
        if (router->changed[segment] || is_line(router, links[side]))
            continue;
        for (int e = 0; e < 2; e++)
            if (is_bend(layers, ends[e]) && router->restraints.taut[ends[e]] < MOST_TAUTENINGS) {
                router->restraints.pinned[ends[e]] = router->changed[segment] = done = true;
                router->restraints.taut[ends[e]]++;
            }
    }
    return done;
}

static void stiffen_either(Router *router, const int *links) {
    const Layers *layers = router->layers;
    bool loose[2], curved[2];
    for (int side = 0; side < 2; side++) {
        if (router->changed[layers->link_segment[links[side]]])
            return;
        loose[side] = !router->restraints.upright[links[side]];
        curved[side] = loose[side] && !is_line(router, links[side]);
    }
    for (int side = 0; side < 2; side++)
        if (curved[side] || (loose[side] && !curved[!side])) {
            make_upright(layers, &router->restraints, links[side]);
            router->changed[layers->link_segment[links[side]]] = true;
        }
}

static bool ends_at_junction(const Layers *layers, int link) {
    return is_junction_vertex(layers, layers->links.items[link].lower) ||
           is_junction_vertex(layers, layers->links.items[link].upper);
}

void part_tracks(Router *router, int left, int right, Nearness nearness) {
    int links[] = {left, right};
    if (router->patient && pin_either(router, links))
        return;
    // Next to a junction a taut link has a visible corner, while an upright one looks at home.
    bool at_junction =
        ends_at_junction(router->layers, left) && ends_at_junction(router->layers, right);
    if (nearness == CROSSING && !(router->patient && !at_junction && tauten(router, links)))
        stiffen_either(router, links);
}

bool pin_link(Router *router, int link) {
    double missed;
    int bend = worst_bend(router, link, &missed);
    if (bend != NONE)
        pin(router, bend);
    return bend != NONE;
}
