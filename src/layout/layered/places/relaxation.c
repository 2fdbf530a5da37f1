// Block Gauss-Seidel, for diagrams that are too large for the solver. Row by row, a node aims at
// the mean of its neighbours and a bend at the straight line of its segment. The row then takes the
// nearest places that keep its distances, by isotonic regression: pooling adjacent violators.
#include "layout/layered/places/places.h"

// Vertices that stand at their least distances, from the place `first` on.
typedef struct {
    int first;
    double weight, sum; // of their aims, each less its least distance from the start of the run
} Pool;

static double aim_of(const Placer *placer, int v, double *weight) {
    const Layers *layers = placer->layers;
    const Edge *segments = layers->diagram.segments.items;
    if (is_bend(layers, v)) {
        Point from = placed(placer, segments[layers->segment[v]].lower),
              to = placed(placer, segments[layers->segment[v]].upper);
        *weight = 1;
        return point_between(from, to, (placed(placer, v).y - from.y) / (to.y - from.y)).x;
    }
    double sum = placer->at.x[v];
    *weight = 1;
    for (int s = 0; s < 2; s++) {
        const Adjacency *side = s ? &layers->graph.up : &layers->graph.down;
        for (int k = side->start[v]; k < side->start[v + 1]; k++, ++*weight)
            sum += placer->at.x[side->node[k]];
    }
    return sum / *weight;
}

static void relax_run(Placer *placer, int first, int end, const double *offset, Pool *pools) {
    const int *order = placer->layers->order;
    int count = 0;
    for (int i = first; i < end; i++) {
        double weight, aim = aim_of(placer, order[i], &weight);
        Pool pool = {i, weight, weight * (aim - offset[i])};
        for (; count > 0 && pools[count - 1].sum * pool.weight > pool.sum * pools[count - 1].weight;
             count--)
            pool = (Pool){pools[count - 1].first, pool.weight + pools[count - 1].weight,
                          pool.sum + pools[count - 1].sum};
        pools[count++] = pool;
    }
    for (int i = end - 1; i >= first; i--) {
        count -= i < pools[count - 1].first;
        placer->at.x[order[i]] = pools[count - 1].sum / pools[count - 1].weight + offset[i];
    }
}

void relax_columns(Placer *placer) {
    const Layers *layers = placer->layers;
    double *offset = NEW(placer->ctx, double, layers->count);
    Pool *pools = NEW(placer->ctx, Pool, layers->count);
    IntVector starts = {0};
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        PUSH(placer->ctx, &starts, first);
        for (int i = first + 1; i < end; i++)
            offset[i] = offset[i - 1] + separation(placer, layers->order[i - 1], layers->order[i]);
    }
    PUSH(placer->ctx, &starts, layers->count);
    int rounds =
        min_int(MOST_RELAXATIONS, 1 + RELAXATION_WORK / (layers->arcs.count + layers->count));
    for (int round = 0; round < rounds; round++)
        for (int k = 1; k < starts.count; k++) {
            int run = round % 2 ? starts.count - 1 - k : k - 1;
            relax_run(placer, starts.items[run], starts.items[run + 1], offset, pools);
        }
}
