// Simulated annealing over the vectors of a basis, in several short runs. The basis keeps changing,
// so that a move may shift one element, a whole branch, or one side of a class of parallel covers.
#include "layout/additive/search.h"
#include "layout/tuning.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Judge *judge;
    Random random;
    Basis basis;
    bool level;
    Sketch now, next, best;
} Search;

static Sketch sketch_new(Context *ctx, int count) {
    return (Sketch){NEW(ctx, int, count), NEW(ctx, int, count), {1, 1}, .cost = INFINITY};
}

static void copy_sketch(Sketch *to, const Sketch *from, int count) {
    memcpy(to->x, from->x, (size_t)count * sizeof(int));
    memcpy(to->y, from->y, (size_t)count * sizeof(int));
    Sketch own = *to;
    *to = *from;
    to->x = own.x;
    to->y = own.y;
}

static int random_sign(Random *random) {
    return 2 * random_below(random, 2) - 1;
}

// Mostly one or two steps, and in a wide figure now and then as many as the vector has.
static int random_shift(Random *random, int run) {
    return random_sign(random) *
           (1 +
            random_below(random, random_below(random, 3) ? HALF_STEPS : 2 * HALF_STEPS + abs(run)));
}

static void shear(Search *search, int sign) {
    const Skeleton *skeleton = search->basis.skeleton;
    int *x = search->next.x, *y = search->next.y;
    for (int c = 0; c < skeleton->covers.count; c++)
        if (along(y, skeleton->covers.items[c]) % HALF_STEPS != 0)
            return;
    for (int v = 0; v < skeleton->count; v++)
        x[v] += sign * (y[v] - y[0]) / HALF_STEPS;
}

typedef enum { SHIFT, TRADE, SPREAD, EXCHANGE, REFLECT, SHEAR, LIFT, SLANT, LIFT_BOTH } Move;

static void make_move(Search *search) {
    // Those that change heights come last.
    static const Move moves[] = {SHIFT,   SHIFT, SHIFT, SHIFT, TRADE, SPREAD, EXCHANGE, EXCHANGE,
                                 REFLECT, SHEAR, LIFT,  LIFT,  SLANT, SLANT,  LIFT_BOTH};
    enum { LEVEL_MOVES = 10 };
    Random *random = &search->random;
    const Basis *basis = &search->basis;
    const Generator *one = &basis->generators[random_below(random, basis->count)];
    const Generator *other = &basis->generators[random_below(random, basis->count)];
    int *x = search->next.x, *y = search->next.y, count = basis->skeleton->count;
    int run = along(x, one->step), shift = random_shift(random, run);
    int lift = random_sign(random) * (1 + random_below(random, HALF_STEPS));
    Move move = moves[random_below(random, search->level ? LEVEL_MOVES : COUNT_OF(moves))];
    if (move == EXCHANGE)
        shift = along(x, other->step) - run;
    if (move == REFLECT)
        shift = -2 * run;
    if (move == SHEAR)
        shear(search, random_sign(random));
    else if (move != LIFT && move != LIFT_BOTH)
        add_times(x, one->times, shift, count);
    if (move == TRADE || move == SPREAD || move == EXCHANGE)
        add_times(x, other->times, move == SPREAD ? shift : -shift, count);
    if (move >= LIFT)
        add_times(y, one->times, lift, count);
    if (move == LIFT_BOTH)
        add_times(y, other->times, random_sign(random) * lift, count);
}

// Now and then, where labels call for it, a move scales the units instead.
static bool zoom(Search *search) {
    const Spacing *spacing = search->judge->spacing;
    Random *random = &search->random;
    if (!has_zoom(spacing) || random_below(random, MOVES_PER_ZOOM) != 0)
        return false;
    bool across = spacing->zooms_x && (!spacing->zooms_y || random_below(random, 2));
    double *value = across ? &search->next.zoom.x : &search->next.zoom.y;
    double factor = 1 + ZOOM_STEP * (1 << random_below(random, 5));
    *value = clamped(random_below(random, 2) ? *value * factor : *value / factor, 1, MOST_ZOOM);
    return true;
}

// About the negative logarithm of a uniform number, without the library's rounding.
static double random_tolerance(Random *random) {
    uint64_t bits = random_next(random);
    return 0.7 * (__builtin_ctzll(bits | (uint64_t)1 << 32) + (double)(bits >> 54) / 1024);
}

// The search passes through sketches that it would not keep.
static double cost_to_keep(const Sketch *sketch) {
    return sketch->flaws > 0 ? INFINITY : sketch->cost + KEPT_CLASH_COST * sketch->clashes;
}

static void try_next(Search *search, double most) {
    if (!judge_sketch(search->judge, &search->next, most))
        return;
    Sketch former = search->now;
    search->now = search->next;
    search->next = former;
    if (cost_to_keep(&search->now) < cost_to_keep(&search->best))
        copy_sketch(&search->best, &search->now, search->basis.skeleton->count);
}

// Each level centred, in the order of a depth-first walk.
static int *plain_columns(Context *ctx, const Skeleton *skeleton) {
    const Adjacency *sides[] = {&skeleton->graph.up, &skeleton->graph.down};
    int *x = mem_ints(ctx, skeleton->count, NONE), *filled = NEW(ctx, int, skeleton->count);
    IntVector stack = {0};
    PUSH(ctx, &stack, 0);
    while (stack.count > 0) {
        int v = stack.items[--stack.count];
        if (x[v] != NONE)
            continue;
        x[v] = HALF_STEPS * filled[skeleton->level[v]]++;
        for (int s = 0; s < 2; s++)
            for (int k = sides[s]->start[v + 1] - 1; k >= sides[s]->start[v]; k--)
                PUSH(ctx, &stack, sides[s]->node[k]);
    }
    for (int v = 0; v < skeleton->count; v++)
        x[v] -= HALF_STEPS * filled[skeleton->level[v]] / 2;
    return x;
}

// With the vectors of the generators as in `columns`, or without that at random.
static void start_run(Search *search, const int *columns) {
    const Basis *basis = &search->basis;
    int count = basis->skeleton->count;
    Sketch *next = &search->next;
    memcpy(next->y, basis->heights, (size_t)count * sizeof(int));
    memset(next->x, 0, (size_t)count * sizeof(int));
    copy_sketch(&search->now, next, count);
    // The fewer vectors share the elements, the longer they must be to keep those apart.
    int reach = HALF_STEPS + (int)sqrt(count * (double)HALF_STEPS / basis->count);
    for (int k = 0; k < basis->count; k++)
        add_times(next->x, basis->generators[k].times,
                  columns ? along(columns, basis->generators[k].step)
                          : random_below(&search->random, 2 * reach + 1) - reach,
                  count);
    search->now.cost = search->best.cost = INFINITY;
    try_next(search, INFINITY);
}

static void anneal(Search *search, double heat, int64_t work) {
    Judge *judge = search->judge;
    Basis *basis = &search->basis;
    const EdgeVector *covers = &basis->skeleton->covers;
    int count = basis->skeleton->count;
    int64_t start = judge->work;
    for (int stage = 1; stage <= SKETCH_STAGES; stage++, heat *= SKETCH_COOLING)
        for (int move = 0; move < MOVES_PER_GENERATOR * basis->count &&
                           judge->work < start + work * stage / SKETCH_STAGES;
             move++) {
            rebase(basis, covers->items[random_below(&search->random, covers->count)],
                   &search->random);
            copy_sketch(&search->next, &search->now, count);
            bool zoomed = zoom(search);
            if (!zoomed)
                make_move(search);
            if (zoomed || memcmp(search->next.x, search->now.x, (size_t)count * sizeof(int)) != 0 ||
                memcmp(search->next.y, search->now.y, (size_t)count * sizeof(int)) != 0)
                try_next(search, search->now.cost + heat * random_tolerance(&search->random));
            else
                judge->work += count;
        }
}

// One vector goes sideways, and the other, if any, as far back.
static void try_shift(Search *search, const Generator *one, const Generator *other, int shift) {
    int count = search->basis.skeleton->count;
    copy_sketch(&search->next, &search->now, count);
    add_times(search->next.x, one->times, shift, count);
    if (other)
        add_times(search->next.x, other->times, -shift, count);
    try_next(search, search->now.cost);
}

// Tries the mirror image and the exchanges of two vectors, which often differ in nothing but the
// order of first mention, and the least shifts.
static void polish(Search *search, int64_t work) {
    const Basis *basis = &search->basis;
    int count = basis->skeleton->count;
    int64_t end = search->judge->work + work;
    copy_sketch(&search->now, &search->best, count);
    for (double before = INFINITY; search->now.cost < before;) {
        before = search->now.cost;
        copy_sketch(&search->next, &search->now, count);
        add_times(search->next.x, search->now.x, -2, count);
        try_next(search, before);
        for (int k = 0; k < basis->count && search->judge->work < end; k++) {
            const Generator *one = &basis->generators[k];
            for (int shift = 1; shift <= HALF_STEPS; shift++) {
                try_shift(search, one, NULL, shift);
                try_shift(search, one, NULL, -shift);
            }
            for (const Generator *other = basis->generators; other < one; other++)
                try_shift(search, one, other,
                          along(search->now.x, other->step) - along(search->now.x, one->step));
        }
    }
}

static int count_broken(const Rules *rules, const Sketch *sketch) {
    int broken = 0;
    for (int k = 0; k < rules->count; k++) {
        Rule rule = rules->items[k];
        broken += excess(sketch->x, rule) != 0 || excess(sketch->y, rule) != 0;
    }
    return broken;
}

// The judge's cost, and that of the liberties which the run took.
static double final_cost(const Skeleton *skeleton, const Sketch *sketch, Effort effort) {
    int broken = count_broken(&skeleton->squares, sketch);
    if (effort.level && broken > 0)
        return INFINITY;
    bool level = true;
    for (int c = 0; c < skeleton->covers.count && skeleton->ranked; c++)
        level &= along(sketch->y, skeleton->covers.items[c]) == HALF_STEPS;
    return cost_to_keep(sketch) * (level || sketch->symmetric ? 1 : OFF_LEVEL_FACTOR) +
           BROKEN_COST * broken + BENT_COST * count_broken(&skeleton->niceties, sketch);
}

// The runs differ in their rules. Where not all squares can be kept, as in the faces of a polytope,
// it is often best to give up those at the bottom or at the top.
static void prepare_run(Context *ctx, Search *search, Effort effort, int run, bool torn) {
    const Skeleton *skeleton = search->judge->skeleton;
    bool frees_bottom = torn && run % 4 >= 2, frees_top = torn && run % 3 == 2;
    Rules rules = {0};
    for (int k = 0; k < skeleton->squares.count; k++) {
        Rule rule = skeleton->squares.items[k];
        if (!(frees_bottom && degree(&skeleton->graph.down, rule.low) == 0) &&
            !(frees_top && degree(&skeleton->graph.up, rule.high) == 0))
            PUSH(ctx, &rules, rule);
    }
    for (int k = 0; (effort.level || run % 2 == 0) && k < skeleton->niceties.count; k++)
        PUSH(ctx, &rules, skeleton->niceties.items[k]);
    search->basis = basis_new(ctx, skeleton, &rules, &(Random){(uint64_t)run});
    search->level = effort.level ||
                    (skeleton->ranked && (run % LEVEL_RUNS == 0 || skeleton->squares.count == 0));
}

Sketch search_vectors(Context *ctx, Judge *judge, Effort effort) {
    const Skeleton *skeleton = judge->skeleton;
    int count = skeleton->count, best_run = NONE, rescues = effort.level ? 0 : RESCUE_RUNS;
    Sketch best = sketch_new(ctx, count);
    if (count == 1)
        return (Sketch){best.x, best.y, best.zoom, .cost = 0};
    Search search = {.judge = judge,
                     .now = sketch_new(ctx, count),
                     .next = sketch_new(ctx, count),
                     .best = sketch_new(ctx, count)};
    double heat = LEAST_HEAT + FIRST_HEAT * skeleton->covers.count, least = INFINITY;
    heat *= has_zoom(judge->spacing) ? TAG_HEAT : 1;
    bool torn = false;
    judge->flaw_cost = FLAW_COST;
    for (int run = 0; run < MOST_RUNS; run++) {
        if (judge->work >= effort.work && (best_run != NONE || rescues-- == 0))
            break;
        void *scope = mem_enter(ctx);
        prepare_run(ctx, &search, effort, run, torn);
        if (effort.level && search.basis.count > MOST_LEVEL_VECTORS) {
            mem_leave(ctx, scope);
            break;
        }
        // A large order has too few moves for each vector to do without a good start.
        start_run(&search, run == PLAIN_RUN ? plain_columns(ctx, skeleton) : NULL);
        anneal(&search, run == PLAIN_RUN ? LEAST_HEAT : heat, effort.work / FEWEST_RUNS);
        if (search.now.flaws > 0)
            judge->flaw_cost *= 2;
        torn |= run == 0 && count_broken(&skeleton->squares, &search.now) > 0;
        polish(&search, effort.work / MOST_RUNS);
        mem_leave(ctx, scope);
        double cost = final_cost(skeleton, &search.best, effort);
        if (cost < least) {
            least = cost;
            best_run = run;
            copy_sketch(&best, &search.best, count);
        }
    }
    if (best_run == NONE)
        return best;
    prepare_run(ctx, &search, effort, best_run, torn);
    copy_sketch(&search.now, &best, count);
    copy_sketch(&search.best, &best, count);
    if (!effort.level)
        anneal(&search, best_run == PLAIN_RUN ? LEAST_HEAT : REFINING_SHARE_OF_HEAT * heat,
               effort.work / 2);
    polish(&search, effort.work / 2);
    return final_cost(skeleton, &search.best, effort) < least ? search.best : best;
}
