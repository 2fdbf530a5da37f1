// Additive line diagrams, in the sense of Ganter and Wille, for products of two to four chains.
// Each chain gets one step, a whole number sideways and one level up, and an element stands at the
// sum of its steps. The narrowest steps at which no two elements coincide are found by trying them
// all.
#include "base/sort.h"
#include "layout/layered/order/search.h"
#include "layout/layered/routes/routes.h"

typedef struct {
    int of[MOST_FACTORS];
} Tuple;

typedef struct {
    int factors;
    Tuple length; // the number of steps in each chain
    Tuple *place; // of each element, in each chain
} Product;

// An element with one lower cover goes on along an axis; any other is the join of its lower covers.
static bool place_element(const Layers *layers, Product *product, int v) {
    const Adjacency *down = &layers->graph.down;
    Tuple *own = &product->place[v];
    for (int k = down->start[v]; k < down->start[v + 1]; k++)
        for (int f = 0; f < product->factors; f++)
            own->of[f] = max_int(own->of[f], product->place[down->node[k]].of[f]);
    int sum = 0, axes = 0;
    for (int f = 0; f < product->factors; f++) {
        own->of[f] += degree(down, v) == 1 && own->of[f] > 0 && layers->row[v] > 1;
        sum += own->of[f];
        axes += own->of[f] > 0;
        product->length.of[f] = max_int(product->length.of[f], own->of[f]);
    }
    return sum == layers->row[v] && axes == degree(down, v);
}

// Every tuple stands for one element, whose lower covers are all the tuples one step below it.
static bool fills_the_box(Context *ctx, const Product *product, int count) {
    int64_t volume = 1;
    for (int f = 0; f < product->factors && volume <= count; f++)
        volume *= product->length.of[f] + 1;
    if (volume != count)
        return false;
    bool *taken = NEW(ctx, bool, count);
    for (int v = 0; v < count; v++) {
        int index = 0;
        for (int f = 0; f < product->factors; f++)
            index = index * (product->length.of[f] + 1) + product->place[v].of[f];
        if (taken[index])
            return false;
        taken[index] = true;
    }
    return true;
}

static bool recognise(Context *ctx, const Layers *layers, Product *product) {
    if (layers->count != layers->diagram.element_count || layers->rows.count < 3 ||
        row_size(layers, 0) != 1 || row_size(layers, 1) < 2 || row_size(layers, 1) > MOST_FACTORS)
        return false;
    *product = (Product){.factors = row_size(layers, 1), .place = NEW(ctx, Tuple, layers->count)};
    for (int f = 0; f < product->factors; f++)
        product->place[layers->order[1 + f]].of[f] = 1;
    for (int i = 1; i < layers->count; i++)
        if (!place_element(layers, product, layers->order[i]))
            return false;
    return fills_the_box(ctx, product, layers->count);
}

// The leftmost and the rightmost direction lean alike.
static void project(const Layers *layers, const Product *product, Tuple step, double *x) {
    int widest = 0;
    for (int f = 0; f < product->factors; f++)
        widest = max_int(widest, step.of[f]);
    for (int v = 0; v < layers->count; v++) {
        x[v] = -0.5 * widest * layers->row[v];
        for (int f = 0; f < product->factors; f++)
            x[v] += step.of[f] * product->place[v].of[f];
    }
}

// Two elements of one level coincide if some exchange of steps between the chains goes nowhere.
static bool collides(Search *search, const Product *product, Tuple step) {
    const int *length = product->length.of;
    for (int a = 0; a <= length[1]; a++)
        for (int b = -length[2]; b <= length[2]; b++)
            for (int c = -length[3]; c <= length[3]; c++) {
                int back = a + b + c;
                search->work++;
                if ((a || b || c) && back >= -length[0] && back <= length[0] &&
                    a * step.of[1] + b * step.of[2] + c * step.of[3] == back * step.of[0])
                    return true;
            }
    return false;
}

// Decodes `number` as a step for each factor, the least of which is zero; returns the width, or
// zero if the steps will not do.
static double decode_steps(Search *search, const Product *product, int number, int base,
                           Tuple *step) {
    int least = base, widest = 0;
    *step = (Tuple){0};
    for (int f = product->factors - 1; f >= 0; f--, number /= base) {
        step->of[f] = number % base;
        least = min_int(least, step->of[f]);
        widest = max_int(widest, step->of[f]);
    }
    // Mirror images are left to the order of first mention.
    if (least > 0 || step->of[0] >= step->of[1] || collides(search, product, *step))
        return 0;
    double width = widest;
    for (int f = 0; f < product->factors; f++)
        width += fabs(step->of[f] - 0.5 * widest) * product->length.of[f];
    return width;
}

static bool choose_steps(Search *search, Layers *layers, const Product *product, double *x) {
    int base = product->factors == 2 ? 2 : WIDEST_STEP + 1, choices = 1;
    for (int f = 0; f < product->factors; f++)
        choices *= base;
    int64_t end = search->work + STEP_SEARCH_WORK;
    double narrowest = INFINITY, *width = NEW(search->ctx, double, choices);
    Tuple *steps = NEW(search->ctx, Tuple, choices);
    for (int c = 0; c < choices && search->work < end; c++)
        if ((width[c] = decode_steps(search, product, c, base, &steps[c])) > 0)
            narrowest = fmin(narrowest, width[c]);
    int best = NONE;
    int64_t fewest = INT64_MAX;
    for (int c = 0; c < choices; c++) {
        if (width[c] == 0 || width[c] > WIDTH_ALLOWANCE * narrowest)
            continue;
        project(layers, product, steps[c], x);
        sort_rows(search->ctx, layers, x);
        int64_t crossings = measure_tangle(search, layers).crossings;
        if (best == NONE || crossings < fewest || (crossings == fewest && width[c] < width[best])) {
            best = c;
            fewest = crossings;
        }
    }
    if (best == NONE)
        return false;
    project(layers, product, steps[best], x);
    // The atom that was mentioned first goes on the left.
    int atoms[MOST_FACTORS] = {0}, count = 0;
    for (int v = 0; v < layers->count; v++)
        if (layers->row[v] == 1)
            atoms[count++] = v;
    if (x[atoms[0]] > x[atoms[count - 1]])
        for (int v = 0; v < layers->count; v++)
            x[v] = -x[v];
    sort_rows(search->ctx, layers, x);
    return true;
}

// A product has one minimal element, and at most MOST_FACTORS lower covers for each.
static bool may_be_product(Context *ctx, Poset *poset) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    return covers && covers->count >= poset->count &&
           covers->count < (int64_t)MOST_FACTORS * poset->count;
}

bool draw_additive(Context *ctx, const Problem *problem, Candidates *candidates) {
    if (!may_be_product(ctx, problem->poset))
        return true;
    Embedding covers = embed_covers(ctx, problem->poset->count, poset_covers(ctx, problem->poset));
    Levels levels = element_levels(ctx, &covers.diagram);
    if (!levels.ranked)
        return true;
    Rows rows = assign_rows(ctx, &covers.diagram, &levels);
    Layers layers = build_layers(ctx, &covers, &rows, true);
    Search search = {.ctx = ctx};
    Product product;
    double *columns = NEW(ctx, double, layers.count);
    if (!recognise(ctx, &layers, &product) || !choose_steps(&search, &layers, &product, columns))
        return true;
    layers.crossings = measure_tangle(&search, &layers).crossings;
    Places places = place_on_columns(ctx, problem, &layers, columns);
    PUSH(ctx, candidates, route_segments(ctx, &layers, &places));
    return true;
}
