// The state of the search for routes, and the remedies for one that is in the way.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_REMEDIES_H
#define HASSE_LAYOUT_LAYERED_ROUTES_REMEDIES_H

#include "layout/layered/routes/conflicts.h"

// A run of loose bends, and the one among them that the route misses by most.
typedef struct {
    int below, above; // the steps of the knots at its ends
    int bend;         // NONE if it misses none
    double miss;
} Slack;

typedef struct {
    Frame *frame;
    const Layers *layers;
    Restraints restraints;
    Route *routes;
    int *band_start, *band; // the links above each row, from left to right
    Slack *slack;      // for each segment: the last long one that was searched since it was traced
    bool *fresh;       // for each segment: traced anew in this round
    bool *changed;     // for each segment: to be traced anew
    bool *cramped;     // for each link: only a higher gap would keep it off a node
    int *neighbour[2]; // for each vertex: the nearest node on its left and on its right
    Box *spans;        // for each link: the box around its stretch of the route
    bool with_tracks;  // tracks are checked against each other, and not only against nodes
    int64_t work;
    bool patient; // still trying pins before upright links
} Router;

// Pins the link's segment to the bend that it misses by most; false if none is left.
bool pin_link(Router *router, int link);
// Takes the mildest step that is left to keep two links of one gap apart.
void part_tracks(Router *router, int left, int right, Nearness nearness);
void make_upright(const Layers *layers, Restraints *restraints, int link);

static inline bool joins_elements(const Layers *layers, int link) {
    return is_element(layers, layers->links.items[link].lower) &&
           is_element(layers, layers->links.items[link].upper);
}

static inline bool is_line(const Router *router, int link) {
    return router->routes[router->layers->link_segment[link]].line.count == 2;
}

#endif
