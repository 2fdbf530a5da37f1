// Automorphisms of a layered diagram, by individualisation and colour refinement. There is no
// backtracking, so one can be missed in a contrived graph, but a false one is never reported.
#include "layout/layered/order/order.h"

#include "base/sort.h"
#include "order/colours.h"
#include <string.h>

// Two colourings of the vertices; a symmetry takes each vertex to one with the colour, in the
// second, that it has in the first.
typedef struct {
    Search *search;
    const Layers *layers;
    uint64_t *colour[2], *saved; // the second follows the first in one block
    Refiner refiner;
    uint64_t pins;
} Matcher;

// Refines until no class splits; returns a fingerprint of the colours.
static uint64_t refine(Matcher *matcher, uint64_t *colour) {
    const Layers *layers = matcher->layers;
    matcher->search->work += refine_colours(&matcher->refiner, colour) *
                             (8 * (int64_t)layers->count + layers->arcs.count);
    uint64_t sum = 0;
    for (int v = 0; v < layers->count; v++)
        sum += colour[v];
    return sum;
}

static Matcher new_matcher(Search *search, const Layers *layers) {
    Context *ctx = search->ctx;
    int count = layers->count;
    uint64_t *colour = NEW(ctx, uint64_t, 4 * (int64_t)count), *second = colour + count;
    Matcher matcher = {search,
                       layers,
                       {colour, second},
                       second + count,
                       .refiner = new_refiner(ctx, &layers->graph)};
    for (int v = 0; v < count; v++)
        colour[v] = hash_pair(hash_pair((uint64_t)layers->row[v], (uint64_t)layers->component[v]),
                              is_element(layers, v) + 2U * is_bend(layers, v));
    refine(&matcher, colour);
    memcpy(second, colour, (size_t)count * sizeof *colour);
    return matcher;
}

// Demands that v goes to w, and w to v if `both_ways`. False, with nothing changed, if it cannot.
static bool pin(Matcher *matcher, int v, int w, bool both_ways) {
    size_t bytes = 2 * (size_t)matcher->layers->count * sizeof(uint64_t);
    memcpy(matcher->saved, matcher->colour[0], bytes);
    matcher->colour[0][v] = matcher->colour[1][w] = hash_mix(++matcher->pins);
    if (both_ways)
        matcher->colour[0][w] = matcher->colour[1][v] = hash_mix(++matcher->pins);
    if (refine(matcher, matcher->colour[0]) == refine(matcher, matcher->colour[1]))
        return true;
    memcpy(matcher->colour[0], matcher->saved, bytes);
    return false;
}

// The vertices that v may go to, in rising order.
static int list_images(const Matcher *matcher, int v, int *images) {
    const Layers *layers = matcher->layers;
    int count = 0;
    for (int i = layers->row_start[layers->row[v]]; i < layers->row_start[layers->row[v] + 1]; i++)
        if (matcher->colour[1][layers->order[i]] == matcher->colour[0][v])
            images[count++] = layers->order[i];
    sort_ints(images, count);
    return count;
}

// Whether the arcs of v go over into those of its image. `seen` is scratch, by vertex.
static bool keeps_arcs(const Layers *layers, const int *image, int v, int *seen) {
    const Adjacency *up = &layers->graph.up;
    int w = image[v];
    if (degree(up, v) != degree(up, w) || is_element(layers, v) != is_element(layers, w) ||
        is_bend(layers, v) != is_bend(layers, w))
        return false;
    for (int k = up->start[w]; k < up->start[w + 1]; k++)
        seen[up->node[k]] = v;
    for (int k = up->start[v]; k < up->start[v + 1]; k++)
        if (seen[image[up->node[k]]] != v)
            return false;
    return true;
}

bool is_symmetry(Context *ctx, const Layers *layers, const int *image) {
    int *seen = mem_ints(ctx, layers->count, NONE);
    bool *taken = NEW(ctx, bool, layers->count);
    for (int v = 0; v < layers->count; v++) {
        if (taken[image[v]] || !keeps_arcs(layers, image, v, seen))
            return false;
        taken[image[v]] = true;
    }
    return true;
}

bool *symmetric_components(Context *ctx, const Layers *layers) {
    bool *symmetric = NEW(ctx, bool, layers->component_count);
    void *scope = mem_enter(ctx);
    int *image = reversed_runs(ctx, layers), *seen = mem_ints(ctx, layers->count, NONE);
    for (int c = 0; c < layers->component_count; c++)
        symmetric[c] = true;
    for (int v = 0; v < layers->count; v++)
        symmetric[layers->component[v]] &= keeps_arcs(layers, image, v, seen);
    mem_leave(ctx, scope);
    return symmetric;
}

int *find_symmetry(Search *search, const Layers *layers, const int *turns, bool mirror,
                   int64_t work) {
    int64_t end = search->work + work;
    Matcher matcher = new_matcher(search, layers);
    int *image = NEW(search->ctx, int, layers->count);
    int *images = NEW(search->ctx, int, layers->count);
    for (int i = 0; i < layers->count; i++) {
        int v = turns[i], count = list_images(&matcher, v, images), k = 0;
        if (mirror)
            random_shuffle(&search->random, images, count);
        while (count > 1 && k < count && search->work < end &&
               ((mirror && images[k] == v) || !pin(&matcher, v, images[k], mirror)))
            k++;
        if (count == 0 || search->work >= end || (k == count && !pin(&matcher, v, v, false)))
            return NULL;
        image[v] = k < count ? images[k] : v;
    }
    return is_symmetry(search->ctx, layers, image) ? image : NULL;
}

bool may_have_mirror(Search *search, const Layers *layers) {
    Matcher matcher = new_matcher(search, layers);
    int *alike = NEW(search->ctx, int, layers->count),
        *odd = NEW(search->ctx, int, layers->rows.count);
    for (int v = 0; v < layers->count; v++)
        alike[matcher.refiner.likeness[v]]++;
    for (int v = 0; v < layers->count; v++)
        if ((odd[layers->row[v]] += alike[v] % 2) > 1)
            return false;
    return true;
}
