// What is done about a track that is in the way, from the mildest step to the strongest.
#include "layout/layered/routes/routes.h"

static double miss(const Router *router, int bend) {
    Point at = vertex_point(router->layers, router->places, bend);
    return fabs(polyline_x_at(&router->lines[router->layers->segment[bend]], at.y) - at.x);
}

static Slack search_slack(const Router *router, int segment, int step) {
    const Layers *layers = router->layers;
    Slack slack = {.bend = NONE, .miss = SAME_PLACE};
    for (int way = -1; way <= 1; way += 2) {
        int s = step + (way > 0);
        for (; s >= 1 && s <= bend_count(layers, segment); s += way) {
            int bend = segment_vertex(layers, segment, s);
            if (router->held[bend])
                break;
            double missed = miss(router, bend);
            if (missed > slack.miss + ROUNDING) {
                slack.miss = missed;
                slack.bend = bend;
            }
        }
        *(way < 0 ? &slack.below : &slack.above) = s;
    }
    return slack;
}

// That of the cubic that holds the arc. Searching a long one anew for each of its arcs would take
// quadratic time.
static Slack slack_at(Router *router, int arc) {
    int segment = router->layers->arc_segment[arc];
    int step = arc - first_arc(router->layers, segment);
    Slack *known = &router->slack[segment];
    if (known->below <= step && step < known->above)
        return *known;
    return *known = search_slack(router, segment, step);
}

static void hold(Router *router, int bend) {
    int segment = router->layers->segment[bend];
    if (!router->changed[segment])
        router->held[bend] = true;
    router->changed[segment] = true;
}

void make_upright(Router *router, int arc) {
    Edge ends = router->layers->arcs.items[arc];
    router->upright[arc] = router->held[ends.lower] = router->held[ends.upper] = true;
    router->changed[router->layers->arc_segment[arc]] = true;
    if (!router->mild)
        router->steepness[0][arc] = router->steepness[1][arc] = STEEPEST;
}

bool hold_either(Router *router, const int *arcs) {
    Slack slacks[] = {slack_at(router, arcs[0]), slack_at(router, arcs[1])};
    for (int side = 0; side < 2; side++)
        if (slacks[side].bend != NONE && slacks[side].miss > slacks[!side].miss - SAME_PLACE)
            hold(router, slacks[side].bend);
    return slacks[0].bend != NONE || slacks[1].bend != NONE;
}

// Draws both arcs nearer to the straight lines between their ends, which do not cross. False if
// they are as near as they get.
static bool shorten_handles(Router *router, const int *arcs) {
    const Layers *layers = router->layers;
    bool done = false;
    for (int side = 0; side < 2; side++) {
        int segment = layers->arc_segment[arcs[side]];
        Edge arc = layers->arcs.items[arcs[side]];
        int ends[] = {arc.lower, arc.upper};
        if (router->changed[segment] || is_line(router, arcs[side]))
            continue;
        for (int e = 0; e < 2; e++)
            if (is_bend(layers, ends[e]) && router->shortenings[ends[e]] < MOST_SHORTENINGS) {
                router->held[ends[e]] = router->changed[segment] = done = true;
                router->shortenings[ends[e]]++;
            }
    }
    return done;
}

static void stiffen_either(Router *router, const int *arcs) {
    const Layers *layers = router->layers;
    bool loose[2], curved[2];
    for (int side = 0; side < 2; side++) {
        if (router->changed[layers->arc_segment[arcs[side]]])
            return;
        loose[side] = !router->upright[arcs[side]];
        curved[side] = loose[side] && !is_line(router, arcs[side]);
    }
    for (int side = 0; side < 2; side++)
        if (curved[side] || (loose[side] && !curved[!side]))
            make_upright(router, arcs[side]);
    for (int k = 0; k < 4 && !loose[0] && !loose[1]; k++) {
        int *steepness = &router->steepness[k / 2][arcs[k % 2]];
        router->changed[layers->arc_segment[arcs[k % 2]]] |= *steepness < STEEPEST;
        *steepness = router->mild ? min_int(*steepness + 1, STEEPEST) : STEEPEST;
    }
}

static bool ends_at_junction(const Layers *layers, int arc) {
    return is_junction_vertex(layers, layers->arcs.items[arc].lower) ||
           is_junction_vertex(layers, layers->arcs.items[arc].upper);
}

static bool steepen(Router *router, int arc, int end, int steepness) {
    Edge ends = router->layers->arcs.items[arc];
    bool *changed = &router->changed[router->layers->arc_segment[arc]];
    if (steepness > STEEPEST || steepness <= router->steepness[end][arc] ||
        !is_element(router->layers, end ? ends.upper : ends.lower))
        return false;
    if (!*changed) {
        router->steepness[end][arc] = steepness;
        router->held[ends.lower] = router->held[ends.upper] = *changed = true;
    }
    return true;
}

// A steep arc swings toward its neighbour, which must then swing too.
static bool steepen_alike(Router *router, const int *arcs) {
    for (int k = 0; k < 4; k++)
        if (steepen(router, arcs[k % 2], k / 2, router->steepness[k / 2][arcs[!(k % 2)]]))
            return true;
    return false;
}

void part_tracks(Router *router, int left, int right, Nearness nearness) {
    int arcs[] = {left, right};
    if (router->mild && (hold_either(router, arcs) || steepen_alike(router, arcs)))
        return;
    // Next to a junction an arc with short handles has a visible corner, while an upright one looks
    // at home.
    bool at_junction =
        ends_at_junction(router->layers, left) && ends_at_junction(router->layers, right);
    if (nearness == CROSSING && !(router->mild && !at_junction && shorten_handles(router, arcs)))
        stiffen_either(router, arcs);
    if (nearness == FUSED && router->mild)
        shorten_handles(router, arcs);
}

void pass_node(Router *router, int arc, int end, bool may_bend) {
    int bend = slack_at(router, arc).bend;
    bool at_top = end == router->layers->arcs.items[arc].upper;
    if (bend != NONE)
        hold(router, bend);
    else if (may_bend && !steepen(router, arc, at_top, router->steepness[at_top][arc] + 1) &&
             !router->upright[arc])
        make_upright(router, arc);
}
