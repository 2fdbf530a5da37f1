// Simulated annealing over the vectors of a basis, in several short runs. The basis keeps changing,
// so that a move may shift one element, a whole branch, or one side of a class of parallel covers.
#include "layout/additive/additive.h"
#include "layout/effort.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Judge judge;
    int count; // of elements
    Random random;
    Basis basis;
    bool strict;
    bool level;         // in this run, no move changes a height
    bool squares_clash; // they cannot all be parallelograms
    Sketch now, next, best;
} Search;

static Sketch sketch_new(Context *ctx, int count) {
    return (Sketch){NEW(ctx, int, count), NEW(ctx, int, count), .cost = INFINITY};
}

static void copy_sketch(Sketch *to, const Sketch *from, int count) {
    memcpy(to->x, from->x, (size_t)count * sizeof(int));
    memcpy(to->y, from->y, (size_t)count * sizeof(int));
    *to = (Sketch){to->x, to->y, from->cost, from->symmetric, from->crossings, from->flaws};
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

// About the negative logarithm of a uniform number, without the library's rounding.
static double random_tolerance(Random *random) {
    uint64_t bits = random_next(random);
    return M_LN2 * (__builtin_ctzll(bits | (uint64_t)1 << 32) + (double)(bits >> 54) / 1024);
}

// The search passes through sketches that it would not keep.
static double cost_to_keep(const Sketch *sketch) {
    return sketch->flaws > 0 ? INFINITY : sketch->cost;
}

static void try_next(Search *search, double most) {
    if (!judge_sketch(&search->judge, &search->next, most))
        return;
    Sketch former = search->now;
    search->now = search->next;
    search->next = former;
    if (cost_to_keep(&search->now) < cost_to_keep(&search->best))
        copy_sketch(&search->best, &search->now, search->count);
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
    Judge *judge = &search->judge;
    Basis *basis = &search->basis;
    const EdgeVector *covers = &basis->skeleton->covers;
    int count = basis->skeleton->count;
    for (int64_t end = judge->work + work; judge->work < end;) {
        double left = (double)(end - judge->work) / (double)work;
        rebase(basis, covers->items[random_below(&search->random, covers->count)], &search->random);
        copy_sketch(&search->next, &search->now, count);
        make_move(search);
        judge->work += count;
        if (memcmp(search->next.x, search->now.x, (size_t)count * sizeof(int)) != 0 ||
            memcmp(search->next.y, search->now.y, (size_t)count * sizeof(int)) != 0)
            try_next(search,
                     search->now.cost + heat * left * left * random_tolerance(&search->random));
    }
}

// One vector goes sideways, and the other, if any, as far back.
static void try_shift(Search *search, const Generator *one, const Generator *other, int shift) {
    copy_sketch(&search->next, &search->now, search->count);
    add_times(search->next.x, one->times, shift, search->count);
    if (other)
        add_times(search->next.x, other->times, -shift, search->count);
    try_next(search, search->now.cost);
}

// Tries the mirror image and the exchanges of two vectors, which often differ in nothing but the
// order of first mention, and the least shifts.
static void polish(Search *search, int64_t work) {
    const Basis *basis = &search->basis;
    int count = basis->skeleton->count;
    int64_t end = search->judge.work + work;
    copy_sketch(&search->now, &search->best, count);
    for (double before = INFINITY; search->now.cost < before;) {
        before = search->now.cost;
        copy_sketch(&search->next, &search->now, count);
        add_times(search->next.x, search->now.x, -2, count);
        try_next(search, before);
        for (int k = 0; k < basis->count && search->judge.work < end; k++) {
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

// The judge's cost of the run's best sketch, and that of the liberties which the run took.
static double final_cost(const Search *search) {
    const Skeleton *skeleton = search->judge.skeleton;
    const Sketch *sketch = &search->best;
    int broken = count_broken(&skeleton->squares, sketch);
    if (search->strict && broken > 0)
        return INFINITY;
    bool level = true;
    for (int c = 0; c < skeleton->covers.count && skeleton->ranked; c++)
        level &= along(sketch->y, skeleton->covers.items[c]) == HALF_STEPS;
    return cost_to_keep(sketch) * (level || sketch->symmetric ? 1 : OFF_LEVEL_FACTOR) +
           BROKEN_COST * broken + BENT_COST * count_broken(&skeleton->parallels, sketch);
}

// The runs take the kinds of rules in turn. Where not all squares can be kept, as in the faces of a
// polytope, it is often best to give up those at the bottom or at the top.
static void prepare_run(Context *ctx, Search *search, int run, Random random) {
    const Skeleton *skeleton = search->judge.skeleton;
    bool frees_bottom = search->squares_clash && run % 4 >= 2;
    bool frees_top = search->squares_clash && run % 3 == 2;
    Rules rules = {0};
    for (int k = 0; k < skeleton->squares.count; k++) {
        Rule rule = skeleton->squares.items[k];
        if (!(frees_bottom && degree(&skeleton->graph.down, rule.low) == 0) &&
            !(frees_top && degree(&skeleton->graph.up, rule.high) == 0))
            PUSH(ctx, &rules, rule);
    }
    for (int k = 0; (search->strict || run % 2 == 0) && k < skeleton->parallels.count; k++)
        PUSH(ctx, &rules, skeleton->parallels.items[k]);
    random.state += (uint64_t)run;
    search->basis = basis_new(ctx, skeleton, &rules, &random);
    search->level =
        search->strict || (skeleton->ranked && (run % 3 == 0 || skeleton->squares.count == 0));
}

// Returns whether the run's best sketch has replaced `best`, whose cost is a final one.
static bool keep_if_better(const Search *search, Sketch *best) {
    double cost = final_cost(search);
    if (cost >= best->cost)
        return false;
    copy_sketch(best, &search->best, search->count);
    best->cost = cost;
    return true;
}

// Short runs until the work is done, and some more while every sketch has a flaw. The best of them
// is then loosened and settled once more.
static void search_round(Context *ctx, Search *search, Round round, int64_t work, Sketch *best) {
    enum { PLAIN_RUN = 3 }; // one of those that keep the ranks level
    Judge *judge = &search->judge;
    const Skeleton *skeleton = judge->skeleton;
    int best_run = NONE;
    search->random = round.random;
    judge->flaw_cost = CRAMPED_COST;
    judge->work = 0;
    for (int run = 0, rescues = search->strict ? 0 : SKETCH_RUNS;
         judge->work < work || (isinf(best->cost) && rescues-- > 0); run++) {
        void *scope = mem_enter(ctx);
        prepare_run(ctx, search, run, round.random);
        if (search->strict && search->basis.count > MOST_OFFERED_VECTORS) {
            mem_leave(ctx, scope);
            break;
        }
        // A large order has too few moves for each vector to do without a good start.
        start_run(search, run == PLAIN_RUN ? plain_columns(ctx, skeleton) : NULL);
        anneal(search, run == PLAIN_RUN ? REFINING_HEAT : SKETCH_HEAT * skeleton->covers.count,
               work / SKETCH_RUNS);
        if (search->now.flaws > 0)
            judge->flaw_cost *= 2;
        search->squares_clash |= run == 0 && count_broken(&skeleton->squares, &search->now) > 0;
        polish(search, work / SKETCH_RUNS / SKETCH_RUNS);
        mem_leave(ctx, scope);
        if (keep_if_better(search, best))
            best_run = run;
    }
    if (best_run == NONE)
        return;
    prepare_run(ctx, search, best_run, round.random);
    copy_sketch(&search->now, best, skeleton->count);
    judge_sketch(judge, &search->now, INFINITY);
    copy_sketch(&search->best, &search->now, skeleton->count);
    if (!search->strict)
        anneal(search, REFINING_HEAT, work / 2);
    polish(search, work / 2);
    keep_if_better(search, best);
}

Sketch search_vectors(Context *ctx, const Problem *problem, const Skeleton *skeleton,
                      const Spacing *spacing, int64_t work, bool strict) {
    int count = skeleton->count;
    Sketch best = sketch_new(ctx, count);
    if (count == 1)
        return (Sketch){best.x, best.y, .cost = 0};
    Search search = {.judge = judge_new(ctx, skeleton, spacing),
                     .count = count,
                     .strict = strict,
                     .now = sketch_new(ctx, count),
                     .next = sketch_new(ctx, count),
                     .best = sketch_new(ctx, count)};
    for (Round round = {0}; next_round(problem, &round);) {
        void *scope = mem_enter(ctx);
        Sketch found = sketch_new(ctx, count);
        search_round(ctx, &search, round, work * round.size, &found);
        if (found.cost < best.cost)
            copy_sketch(&best, &found, count);
        mem_leave(ctx, scope);
    }
    return best;
}
