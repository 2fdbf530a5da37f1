// Shelf packing, for components that are too wide to stand side by side. They keep their order and
// fill the shelves as words fill lines, with the lines as equal as their number allows.
#include "layout/layered/places/placer.h"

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

Box *block_bounds(const Placer *placer, const int *block, int count) {
    const Layers *layers = placer->layers;
    Box *bounds = NEW(placer->ctx, Box, count);
    for (int b = 0; b < count; b++)
        bounds[b] = EMPTY_BOX;
    double margin = by_looseness(placer, COMPONENT_MARGIN);
    double least = placer->problem->colsep > 0 ? placer->problem->colsep / 2
                                               : by_looseness(placer, COMPONENT_REACH);
    double lane = links_components(placer) ? by_looseness(placer, LINK_LANE) / 2 : 0;
    for (int v = 0; v < layers->count; v++) {
        Box *own = &bounds[block ? block[layers->component[v]] : layers->component[v]];
        Box room =
            box_around((Point){0, 0}, greater(placer->room.slot[v] + margin, least), DOT_RADIUS);
        room = box_union(room, box_grown(placer->room.label[v], margin, 0));
        *own = box_union(*own, box_moved(box_grown(room, lane, 0), placed(placer, v)));
    }
    return bounds;
}

// The block after the last on a shelf. *shelf is as wide as they are, from zero, and as high.
static int fill_shelf(const Box *bounds, int count, int first, double width, Box *shelf) {
    *shelf = (Box){0, INFINITY, 0, -INFINITY};
    int end = first;
    for (; end < count && (end == first || shelf->right + box_size(bounds[end]).x <= width); end++)
        *shelf =
            box_union(*shelf, box_moved(bounds[end], (Point){shelf->right - bounds[end].left, 0}));
    return end;
}

static int count_shelves(const Box *bounds, int count, double width) {
    int shelves = 0;
    Box shelf;
    for (int first = 0; first < count; shelves++)
        first = fill_shelf(bounds, count, first, width, &shelf);
    return shelves;
}

// As wide as the page. A figure that would be taller than the page keeps the page's proportions,
// unless the author has given its width.
static double shelf_width(const Placer *placer, const Box *bounds, int count) {
    Point page = placer->problem->page;
    double area = 0, high = page.x - PAGE_SPARE + 2 * by_looseness(placer, COMPONENT_MARGIN),
           low = 0;
    for (int b = 0; b < count; b++) {
        area += box_size(bounds[b]).x * (box_size(bounds[b]).y + SHELF_GAP);
        high = greater(high, box_size(bounds[b]).x);
    }
    if (placer->problem->limit.x == 0 || !placer->problem->element_half)
        high = greater(high, sqrt(area * page.x / page.y));
    for (int shelves = count_shelves(bounds, count, high); high - low > 1;) {
        double middle = (low + high) / 2;
        *(count_shelves(bounds, count, middle) > shelves ? &low : &high) = middle;
    }
    return high;
}

Point *shelve_components(const Placer *placer) {
    int components = placer->layers->component_count, count = placer->block[components - 1] + 1;
    const Box *bounds = block_bounds(placer, placer->block, count);
    double width = shelf_width(placer, bounds, count), y = 0;
    // The first shelf is read first: at the top or on the left, once the figure is turned.
    Direction direction = placer->problem->direction;
    bool rising = direction == DIRECTION_DOWN || direction == DIRECTION_RIGHT;
    Point *of_block = NEW(placer->ctx, Point, count), *shift = NEW(placer->ctx, Point, components);
    for (int first = 0, end; first < count; first = end) {
        Box shelf;
        end = fill_shelf(bounds, count, first, width, &shelf);
        double x = -shelf.right / 2;
        for (int b = first; b < end; x += box_size(bounds[b++]).x)
            of_block[b] = (Point){x - bounds[b].left, y - (rising ? shelf.bottom : shelf.top)};
        y += (rising ? 1 : -1) * (box_size(shelf).y + SHELF_GAP);
    }
    for (int c = 0; c < components; c++)
        shift[c] = of_block[placer->block[c]];
    return shift;
}
