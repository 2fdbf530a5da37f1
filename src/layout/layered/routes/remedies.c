// What is done about a track that is in the way, from the mildest step to the strongest.
#include "layout/layered/routes/router.h"

static double miss(const Router *router, int bend) {
    Point at = vertex_point(router->layers, router->places, bend);
    return fabs(polyline_x_at(&router->lines[router->layers->segment[bend]], at.y) - at.x);
}

static Slack search_slack(const Router *router, int segment, int step) {
    const Layers *layers = router->layers;
    Slack slack = {.bend = NONE, .miss = NEGLIGIBLE_MISS};
    for (int way = -1; way <= 1; way += 2) {
        int s = step + (way > 0);
        for (; s >= 1 && s <= bend_count(layers, segment); s += way) {
            int bend = segment_vertex(layers, segment, s);
            if (router->held[bend])
                break;
            double own = miss(router, bend);
            if (own > slack.miss + ROUNDING) {
                slack.miss = own;
                slack.bend = bend;
            }
        }
        *(way < 0 ? &slack.below : &slack.above) = s;
    }
    return slack;
}

// That of the cubic that holds the link. Searching a long one anew for each of its links would take
// quadratic time.
static Slack slack_at(Router *router, int link) {
    int segment = router->layers->link_segment[link];
    int step = link - first_link(router->layers, segment);
    Slack *known = &router->slack[segment];
    if (known->below <= step && step < known->above)
        return *known;
    Slack slack = search_slack(router, segment, step);
    if (slack.above - slack.below > LONG_SLACK)
        *known = slack;
    return slack;
}

static void hold(Router *router, int bend) {
    int segment = router->layers->segment[bend];
    if (!router->changed[segment])
        router->held[bend] = true;
    router->changed[segment] = true;
}

void make_upright(Router *router, int link) {
    Edge ends = router->layers->links.items[link];
    router->upright[link] = router->held[ends.lower] = router->held[ends.upper] = true;
    if (!router->patient)
        router->steepness[0][link] = router->steepness[1][link] = STEEPEST;
}

// Prefers to bend what is bent already. False if neither has a bend left to be held to.
static bool hold_either(Router *router, const int *links) {
    double missed[2];
    int bends[2];
    for (int side = 0; side < 2; side++) {
        Slack slack = slack_at(router, links[side]);
        bends[side] = slack.bend;
        missed[side] = slack.miss * (slack.bend == NONE             ? 0
                                     : is_line(router, links[side]) ? LINE_RELUCTANCE
                                                                    : 1);
    }
    for (int side = 0; side < 2; side++)
        if (bends[side] != NONE && missed[side] > ALIKE_MISS * missed[!side])
            hold(router, bends[side]);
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
            if (is_bend(layers, ends[e]) && router->taut[ends[e]] < MOST_TAUTENINGS) {
                router->held[ends[e]] = router->changed[segment] = done = true;
                router->taut[ends[e]]++;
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
        loose[side] = !router->upright[links[side]];
        curved[side] = loose[side] && !is_line(router, links[side]);
    }
    for (int side = 0; side < 2; side++)
        if (curved[side] || (loose[side] && !curved[!side])) {
            make_upright(router, links[side]);
            router->changed[layers->link_segment[links[side]]] = true;
        }
    for (int k = 0; k < 4 && !loose[0] && !loose[1]; k++) {
        int *steepness = &router->steepness[k / 2][links[k % 2]];
        router->changed[layers->link_segment[links[k % 2]]] |= *steepness < STEEPEST;
        *steepness = router->patient ? min_int(*steepness + 1, STEEPEST) : STEEPEST;
    }
}

static bool ends_at_junction(const Layers *layers, int link) {
    return is_junction_vertex(layers, layers->links.items[link].lower) ||
           is_junction_vertex(layers, layers->links.items[link].upper);
}

static bool steepen(Router *router, int link, int end, int steepness) {
    Edge ends = router->layers->links.items[link];
    bool *changed = &router->changed[router->layers->link_segment[link]];
    if (steepness > STEEPEST || steepness <= router->steepness[end][link] ||
        !is_element(router->layers, end ? ends.upper : ends.lower))
        return false;
    if (!*changed) {
        router->steepness[end][link] = steepness;
        router->held[ends.lower] = router->held[ends.upper] = *changed = true;
    }
    return true;
}

// A steep link swings toward its neighbour, which must then swing too.
static bool steepen_alike(Router *router, const int *links) {
    for (int k = 0; k < 4; k++)
        if (steepen(router, links[k % 2], k / 2, router->steepness[k / 2][links[!(k % 2)]]))
            return true;
    return false;
}

void part_tracks(Router *router, int left, int right, Nearness nearness) {
    int links[] = {left, right};
    if (router->patient && (hold_either(router, links) || steepen_alike(router, links)))
        return;
    // Next to a junction a taut link has a visible corner, while an upright one looks at home.
    bool at_junction =
        ends_at_junction(router->layers, left) && ends_at_junction(router->layers, right);
    if (nearness == CROSSING && !(router->patient && !at_junction && tauten(router, links)))
        stiffen_either(router, links);
    if (nearness == FUSED && router->patient)
        tauten(router, links);
}

void open_crossing(Router *router, int left, int right) {
    hold_either(router, (int[]){left, right});
}

void pass_node(Router *router, int link, int end, bool may_bend) {
    int bend = slack_at(router, link).bend;
    Edge ends = router->layers->links.items[link];
    if (bend != NONE)
        hold(router, bend);
    else if (may_bend && is_element(router->layers, end))
        steepen(router, link, end == ends.upper, router->steepness[end == ends.upper][link] + 1);
}
