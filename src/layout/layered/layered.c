#include "layout/layered/layered.h"

#include "layout/layered/order/order.h"
#include "layout/layered/order/variants.h"
#include "layout/layered/places/places.h"
#include "layout/layered/routes/routes.h"

// A crossing for each element, or a third as many where the figure has one top and one bottom.
static bool is_dense(const Arrangement *arrangement) {
    const Layers *layers = &arrangement->layers;
    bool bounded = row_size(layers, 0) == 1 && row_size(layers, layers->rows.count - 1) == 1;
    return (bounded ? 3 : 1) * arrangement->crossings >= layers->diagram.element_count;
}

bool layout_ranked(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    Arrangement arrangement;
    if (!arrange(ctx, &document->poset, document->settings.edges, &arrangement))
        return false;
    Layers *layers = &arrangement.layers;
    Frame frame =
        new_frame(ctx, layers, arrangement.planar, sizes->elements, document->settings.labels);
    frame.straight = document->settings.edges == EDGES_STRAIGHT;
    frame.dense = is_dense(&arrangement);
    if (arrangement.columns)
        place_on_columns(&frame, arrangement.columns);
    else if (layers->has_bends)
        place_vertices(&frame);
    else
        place_in_rows(&frame);
    straighten_segments(&frame, layers);
    drawing->diagram = layers->diagram;
    drawing->may_cross = !arrangement.planar;
    if (route_segments(&frame, drawing) && layers->count > layers->diagram.node_count) {
        // Rows that move throw the bends out of line.
        improve_places(&frame, true);
        route_segments(&frame, drawing);
    }
    return true;
}
