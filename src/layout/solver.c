// A primal-dual interior-point method. A term that is no square costs the most that a force between
// two limits can make of its form. That form is split as over - under, and Newton's method leads
// each part, times the distance of the force from its limit, to zero.
#include "layout/solver.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "geometry/geometry.h"
#include "layout/tuning.h"

#define INERTIA 1e-3   // ties each variable to where it is, which settles any free shift
#define STRONGEST 1e6  // stands for an infinite weight
#define STIFFEST 1e11  // of a term in the linear system, which has sixteen digits
#define PRECISION 1e-6 // of the products, and of what is left of the first imbalance
enum { MOST_STEPS = 60 };

void add_goal(Context *ctx, Programme *programme, TermKind kind, double weight, double target) {
    int next = programme->summands.count;
    PUSH(ctx, &programme->terms, (Term){kind, next, next, weight, target});
}

void add_term(Context *ctx, Programme *programme, TermKind kind, double amount) {
    bool demand = kind == TERM_AT_LEAST;
    add_goal(ctx, programme, kind, demand ? INFINITY : amount, demand ? amount : 0);
}

void add_summand(Context *ctx, Programme *programme, int variable, double factor) {
    PUSH(ctx, &programme->summands, (Summand){variable, factor});
    programme->terms.items[programme->terms.count - 1].end++;
}

// Less its target.
static double form(const Programme *programme, const Term *term, const double *x) {
    double sum = -term->target;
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

typedef struct {
    double low, high, force, over, under;
    double softness, drive; // a change of the form changes the force by (change + drive) / softness
} Barrier;

typedef struct {
    const Programme *programme;
    Skyline matrix;
    Barrier *barriers; // for each term
    double *step;
    double aim, gap; // for each of the products, and their sum
} Solver;

static void add_to_system(Solver *solver, const Term *term, double stiffness, double force) {
    const Summand *first = solver->programme->summands.items + term->first,
                  *end = first + (term->end - term->first);
    for (const Summand *a = first; a < end; a++) {
        solver->step[a->variable] -= force * a->factor;
        for (const Summand *b = first; b < end; b++)
            if (b->variable <= a->variable)
                solver->matrix.row[a->variable][b->variable] += stiffness * a->factor * b->factor;
    }
}

// Newton's step for `x`, toward the point at which all those products are at the aim.
static void newton_step(Solver *solver, const double *x) {
    const Programme *programme = solver->programme;
    Skyline *matrix = &solver->matrix;
    for (int i = 0; i < programme->count; i++) {
        for (int j = matrix->first[i]; j < i; j++)
            matrix->row[i][j] = 0;
        matrix->row[i][i] = INERTIA;
        solver->step[i] = 0;
    }
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        Barrier *bar = &solver->barriers[t];
        double value = form(programme, term, x);
        if (term->kind == TERM_SQUARE) {
            add_to_system(solver, term, term->weight, term->weight * value);
            continue;
        }
        double above = 1 / (bar->high - bar->force), below = 1 / (bar->force - bar->low);
        bar->softness = greater(bar->over * above + bar->under * below, 1 / STIFFEST);
        bar->drive = value - solver->aim * (above - below);
        add_to_system(solver, term, 1 / bar->softness, bar->force + bar->drive / bar->softness);
    }
    skyline_solve(matrix, solver->step);
}

// Follows the step by this share of it, and returns the share that keeps clear of the boundary.
static double follow(Solver *solver, double share) {
    double steepest = 1;
    solver->gap = 0;
    for (int t = 0; t < solver->programme->terms.count; t++) {
        const Term *term = &solver->programme->terms.items[t];
        Barrier *bar = &solver->barriers[t];
        if (term->kind == TERM_SQUARE)
            continue;
        double above = bar->high - bar->force, below = bar->force - bar->low;
        double change = form(solver->programme, term, solver->step) + term->target;
        double force = (change + bar->drive) / bar->softness;
        double over = (solver->aim + bar->over * (force - above)) / above,
               under = (solver->aim - bar->under * (force + below)) / below;
        steepest = greater(greater(steepest, greater(force / above, -force / below)),
                           greater(-over / bar->over, -under / bar->under));
        force *= share;
        bar->force += force;
        bar->over += share * over;
        bar->under += share * under;
        solver->gap += (bar->over * (above - force) + bar->under * (below + force)) / 2;
    }
    return 0.99 / steepest;
}

// Every product starts at `aim`.
static Barrier start_barrier(const Term *term, double value, double aim) {
    double most = lesser(term->weight, STRONGEST), high = term->kind == TERM_ABSOLUTE ? most : 0;
    double force =
        term->kind == TERM_ABSOLUTE ? 0 : -lesser(most / 2, aim / (greater(value, 0) + 1));
    return (Barrier){-most, high, force, aim / (high - force), aim / (force + most), 0, 0};
}

bool solve(Context *ctx, const Programme *programme, double usual_force, double *x) {
    int *first = first_columns(ctx, programme), count = 1;
    double factoring_work = 0;
    for (int i = 0; i < programme->count; i++)
        factoring_work += (double)(i - first[i] + 8) * (i - first[i] + 8);
    if (factoring_work > MOST_FACTORING_WORK)
        return false;
    void *scope = mem_enter(ctx);
    Solver solver = {programme, skyline_new(ctx, programme->count, first),
                     NEW(ctx, Barrier, programme->terms.count),
                     .step = NEW(ctx, double, programme->count)};
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        if (term->kind != TERM_SQUARE)
            solver.barriers[t] = start_barrier(term, form(programme, term, x), usual_force);
        count += term->kind != TERM_SQUARE;
    }
    solver.gap = usual_force * count;
    double imbalance = 1, share = 0;
    for (int k = 0; k < MOST_STEPS && greater(imbalance, solver.gap / count) > PRECISION; k++) {
        // The farther the last step got, the more is asked of this one.
        solver.aim = greater(0.3 * (1 - share) * (1 - share), 0.03) * solver.gap / count;
        newton_step(&solver, x);
        share = follow(&solver, 0);
        follow(&solver, share);
        for (int i = 0; i < programme->count; i++)
            x[i] += share * solver.step[i];
        imbalance *= 1 - share;
    }
    mem_leave(ctx, scope);
    return true;
}
