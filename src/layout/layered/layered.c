// Layered drawing, in the four phases of Sugiyama, Tagawa and Toda. Each has a folder, and takes
// only what the phases before it have made:
//
//   levels/  puts the nodes on rows, and cuts the segments where they pass a row
//   order/   orders each row for few crossings, and adds the junctions that pay
//   places/  gives each row its height, and each node and bend its place along the row
//   routes/  draws each segment as a curve past the places that were kept for it
#include "layout/layered/levels/levels.h"
#include "layout/layered/order/order.h"
#include "layout/layered/routes/routes.h"

bool draw_layered(Context *ctx, const Problem *problem, Candidates *candidates) {
    Levelled levelled;
    if (!assign_to_rows(ctx, problem, &levelled))
        return false;
    Orders orders = order_rows(ctx, problem, &levelled);
    for (Layers *layers = orders.items; layers < orders.items + orders.count; layers++) {
        check_layers(layers);
        Places places = place_vertices(ctx, problem, layers);
        check_places(layers, &places);
        PUSH(ctx, candidates, route_segments(ctx, layers, &places));
    }
    return true;
}
