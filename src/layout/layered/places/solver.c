// The alternating direction method of multipliers (ADMM). Each term that is no square is replaced
// by a spring to a target of its own. Solving the linear system of the springs then alternates with
// moving each target to where its term likes it best.
#include "layout/layered/places/solver.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "geometry/geometry.h"
#include "layout/layered/places/cholesky.h"
#include "layout/tuning.h"

void add_term(Context *ctx, Programme *programme, TermKind kind, double amount) {
    int next = programme->summands.count;
    PUSH(ctx, &programme->terms, (Term){kind, next, next, amount});
}

void add_summand(Context *ctx, Programme *programme, int variable, double factor) {
    PUSH(ctx, &programme->summands, (Summand){variable, factor});
    programme->terms.items[programme->terms.count - 1].end++;
}

// A term that is no square is split off as a spring between its form and a target of its own.
typedef struct {
    double stiffness, target, excess;
} Spring;

typedef struct {
    const Programme *programme;
    Skyline matrix;
    Spring *springs; // for each term
    double *x, *pull;
} Solver;

static double form(const Programme *programme, const Term *term, const double *x) {
    double sum = 0;
    for (int s = term->first; s < term->end; s++)
        sum += programme->summands.items[s].factor * x[programme->summands.items[s].variable];
    return sum;
}

static int *first_columns(Context *ctx, const Programme *programme) {
    int *first = identity_order(ctx, programme->count);
    const Summand *summands = programme->summands.items;
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        int least = programme->count;
        for (int s = term->first; s < term->end; s++)
            least = min_int(least, summands[s].variable);
        for (int s = term->first; s < term->end; s++)
            first[summands[s].variable] = min_int(first[summands[s].variable], least);
    }
    return first;
}

static void factor_matrix(Solver *solver) {
    const Programme *programme = solver->programme;
    const Summand *summands = programme->summands.items;
    skyline_clear(&solver->matrix);
    for (int i = 0; i < programme->count; i++)
        *skyline_entry(&solver->matrix, i, i) = INERTIA;
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        double weight = term->kind == TERM_SQUARE ? term->amount : solver->springs[t].stiffness;
        for (int a = term->first; a < term->end; a++)
            for (int b = term->first; b < term->end; b++)
                if (summands[b].variable <= summands[a].variable)
                    *skyline_entry(&solver->matrix, summands[a].variable, summands[b].variable) +=
                        weight * summands[a].factor * summands[b].factor;
    }
    skyline_factor(&solver->matrix);
}

static double best_target(const Term *term, const Spring *spring, double wish) {
    if (term->kind == TERM_AT_LEAST)
        return greater(wish, term->amount);
    double reach = term->amount / spring->stiffness;
    return wish - clamped(wish, -reach, reach);
}

// Returns how far it still is from rest.
static double step(Solver *solver) {
    const Programme *programme = solver->programme;
    double unrest = 0;
    for (int i = 0; i < programme->count; i++)
        solver->pull[i] = INERTIA * solver->x[i];
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        if (term->kind == TERM_SQUARE)
            continue;
        Spring *spring = &solver->springs[t];
        double strain = form(programme, term, solver->x) - spring->target;
        double wish = spring->target + OVER_RELAXATION * strain + spring->excess;
        spring->target = best_target(term, spring, wish);
        spring->excess = wish - spring->target;
        unrest = greater(unrest, fabs(strain));
        double force = spring->stiffness * (spring->target - spring->excess);
        for (int s = term->first; s < term->end; s++)
            solver->pull[programme->summands.items[s].variable] +=
                force * programme->summands.items[s].factor;
    }
    skyline_solve(&solver->matrix, solver->pull);
    for (int i = 0; i < programme->count; i++) {
        unrest = greater(unrest, fabs(solver->pull[i] - solver->x[i]));
        solver->x[i] = solver->pull[i];
    }
    return unrest;
}

// The terms that have come to rest on their limit are held there more firmly, which makes the last
// digits converge in a few steps.
static void stiffen_springs(Solver *solver) {
    for (int t = 0; t < solver->programme->terms.count; t++) {
        const Term *term = &solver->programme->terms.items[t];
        Spring *spring = &solver->springs[t];
        double limit = term->kind == TERM_AT_LEAST ? term->amount : 0;
        if (fabs(spring->target - limit) < SOLVER_PRECISION) {
            spring->stiffness *= STIFFENING;
            spring->excess /= STIFFENING;
        }
    }
}

bool solve(Context *ctx, const Programme *programme, int64_t work, double *x) {
    int *first = first_columns(ctx, programme);
    double factoring_work = 0;
    for (int i = 0; i < programme->count; i++)
        factoring_work += (double)(i - first[i] + 8) * (i - first[i] + 8);
    if (factoring_work > MOST_FACTORING_WORK)
        return false;
    void *scope = mem_enter(ctx);
    Solver solver = {programme, skyline_new(ctx, programme->count, first),
                     NEW(ctx, Spring, programme->terms.count), x,
                     NEW(ctx, double, programme->count)};
    for (int t = 0; t < programme->terms.count; t++)
        solver.springs[t] =
            (Spring){FIRST_STIFFNESS, form(programme, &programme->terms.items[t], x), 0};
    int64_t step_work = 2 * solver.matrix.size + 8 * (int64_t)programme->summands.count + 1;
    int steps = work / step_work > MOST_SOLVER_STEPS ? MOST_SOLVER_STEPS : (int)(work / step_work);
    for (int stage = 0; stage < SOLVER_STAGES; stage++) {
        if (stage > 0)
            stiffen_springs(&solver);
        factor_matrix(&solver);
        int stage_steps = max_int(FEWEST_SOLVER_STEPS, stage == 0 ? steps * 2 / 3 : steps / 6);
        while (stage_steps-- > 0 && step(&solver) > SOLVER_PRECISION)
            continue;
    }
    mem_leave(ctx, scope);
    return true;
}
