// Components side by side, and shelf packing for those that are too wide for that. They keep their
// order and fill the shelves as words fill lines, with the lines as equal as their number allows.
#include "layout/layered/places/places.h"

static void tie(const Layers *layers, int *reach, int a, int b) {
    int left = min_int(layers->component[a], layers->component[b]);
    reach[left] = max_int(reach[left], max_int(layers->component[a], layers->component[b]));
}

int *find_blocks(Context *ctx, const Problem *problem, const Layers *layers) {
    const Placing *placing = problem->placing;
    int *reach = NEW(ctx, int, layers->component_count);
    for (int r = 0; r < placing->rows.count; r++)
        for (int k = 1; k < placing->rows.items[r].members.count; k++)
            tie(layers, reach, placing->rows.items[r].members.items[0],
                placing->rows.items[r].members.items[k]);
    for (int k = 1; k < placing->pins.count; k++)
        tie(layers, reach, placing->pins.items[0].element, placing->pins.items[k].element);
    for (int k = 0; k < problem->document->links.count; k++)
        tie(layers, reach, problem->document->links.items[k].from,
            problem->document->links.items[k].to);
    return join_runs(ctx, reach, layers->component_count);
}

static bool links_components(const Placer *placer) {
    const Document *document = placer->problem->document;
    const int *component = placer->layers->component;
    for (int k = 0; k < document->links.count; k++)
        if (component[document->links.items[k].from] != component[document->links.items[k].to])
            return true;
    return false;
}

// With half the way to the next on either side. Without `block`, each component is one.
static Box *block_bounds(const Placer *placer, const int *block, int count) {
    const Layers *layers = placer->layers;
    Box *bounds = NEW(placer->ctx, Box, count);
    for (int b = 0; b < count; b++)
        bounds[b] = EMPTY_BOX;
    // Links between components get a lane to be seen in, unless the author has set the distance.
    double lane =
        placer->problem->colsep == 0 && links_components(placer) ? element_pitch(placer, 0) : 0;
    for (int v = 0; v < layers->count; v++) {
        Box *around = &bounds[block ? block[layers->component[v]] : layers->component[v]];
        Box room = room_around(placer, v);
        room.left = -(element_pitch(placer, -2 * room.left) + lane) / 2;
        room.right = (element_pitch(placer, 2 * room.right) + lane) / 2;
        *around = box_union(*around, box_moved(room, placed(placer, v)));
    }
    return bounds;
}

double line_up_components(Placer *placer) {
    const Layers *layers = placer->layers;
    int count = layers->component_count;
    void *scope = mem_enter(placer->ctx);
    const Box *bounds = block_bounds(placer, NULL, count);
    const int *shelf = placer->shelf ? placer->shelf : NEW(placer->ctx, int, count);
    double *shift = NEW(placer->ctx, double, count), *width = NEW(placer->ctx, double, count);
    for (int c = 0; c < count; c++) {
        shift[c] = width[shelf[c]] - bounds[c].left;
        width[shelf[c]] += box_size(bounds[c]).x;
    }
    Box all = EMPTY_BOX;
    for (int v = 0; v < layers->count; v++) {
        placer->at.x[v] += shift[layers->component[v]] - width[shelf[layers->component[v]]] / 2;
        all = box_union(all, box_moved(room_around(placer, v), placed(placer, v)));
    }
    mem_leave(placer->ctx, scope);
    return box_size(all).x;
}

// Gives each block its shelf, and returns the number of the last.
static int fill_shelves(const Box *bounds, int count, double width, int *shelf) {
    double filled = box_size(bounds[0]).x;
    for (int b = 1; b < count; b++) {
        bool is_full = filled + box_size(bounds[b]).x > width;
        shelf[b] = shelf[b - 1] + is_full;
        filled = (is_full ? 0 : filled) + box_size(bounds[b]).x;
    }
    return shelf[count - 1];
}

// That of the page. A figure that would be taller than the page keeps the page's proportions,
// unless the author has given its width.
static double shelf_width(const Problem *problem, const Box *bounds, int count) {
    double area = 0;
    for (int b = 0; b < count; b++)
        area += box_size(bounds[b]).x * (box_size(bounds[b]).y + LEVEL_GAP);
    Point page = problem->page;
    bool is_given = problem->limit.x > 0 && problem->element_half;
    return is_given ? page.x : greater(page.x, sqrt(area * page.x / page.y));
}

int *choose_shelves(const Placer *placer, const int *block, double *width) {
    int components = placer->layers->component_count, count = block[components - 1] + 1;
    const Box *bounds = block_bounds(placer, block, count);
    int *of_block = NEW(placer->ctx, int, count), *shelf = NEW(placer->ctx, int, components);
    *width = shelf_width(placer->problem, bounds, count);
    double low = 0, high = *width - PAGE_SPARE + by_looseness(placer, LABEL_TO_LABEL);
    for (int b = 0; b < count; b++)
        high = greater(high, box_size(bounds[b]).x);
    for (int last = fill_shelves(bounds, count, high, of_block); high - low > 1;) {
        double middle = (low + high) / 2;
        *(fill_shelves(bounds, count, middle, of_block) > last ? &low : &high) = middle;
    }
    int last = fill_shelves(bounds, count, high, of_block);
    // The first shelf is read first: at the top or on the left, once the figure is turned.
    Direction direction = placer->problem->direction;
    bool rising = direction == DIRECTION_DOWN || direction == DIRECTION_RIGHT;
    for (int c = 0; c < components; c++)
        shelf[c] = rising ? of_block[block[c]] : last - of_block[block[c]];
    return shelf;
}
