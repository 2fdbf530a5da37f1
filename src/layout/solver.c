// A primal-dual interior-point method. A term that is no square costs the most that a force between
// two limits can make of its form. That form is split as over - under, and Newton's method leads
// each part, times the distance of the force from its limit, to zero.
#include "layout/solver.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "geometry/geometry.h"
#include "layout/tuning.h"
#include <string.h>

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

static void add_to_system(Skyline *matrix, double *pull, const Programme *programme,
                          const Term *term, double stiffness, double force) {
    const Summand *summands = programme->summands.items;
    for (int a = term->first; a < term->end; a++) {
        pull[summands[a].variable] -= force * summands[a].factor;
        for (int b = term->first; b < term->end; b++)
            if (summands[b].variable <= summands[a].variable)
                *skyline_entry(matrix, summands[a].variable, summands[b].variable) +=
                    stiffness * summands[a].factor * summands[b].factor;
    }
}

// Newton's step for `x`, toward the point at which all those products are `aim`.
static void newton_step(const Programme *programme, Skyline *matrix, Barrier *barriers,
                        const double *x, double aim, double *step) {
    memset(matrix->entries, 0, (size_t)matrix->size * sizeof *matrix->entries);
    for (int i = 0; i < programme->count; i++) {
        *skyline_entry(matrix, i, i) = INERTIA;
        step[i] = 0;
    }
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        Barrier *barrier = &barriers[t];
        double value = form(programme, term, x);
        if (term->kind == TERM_SQUARE) {
            add_to_system(matrix, step, programme, term, term->weight, term->weight * value);
            continue;
        }
        double above = 1 / (barrier->high - barrier->force),
               below = 1 / (barrier->force - barrier->low);
        barrier->softness = greater(barrier->over * above + barrier->under * below, 1 / STIFFEST);
        barrier->drive = value - aim * (above - below);
        add_to_system(matrix, step, programme, term, 1 / barrier->softness,
                      barrier->force + barrier->drive / barrier->softness);
    }
    skyline_factor(matrix);
    skyline_solve(matrix, step);
}

// Follows the step by this share of it, and returns the share that keeps clear of the boundary.
static double follow(const Programme *programme, Barrier *barriers, const double *step, double aim,
                     double share, double *gap) {
    double steepest = 1;
    *gap = 0;
    for (int t = 0; t < programme->terms.count; t++) {
        const Term *term = &programme->terms.items[t];
        Barrier *barrier = &barriers[t];
        if (term->kind == TERM_SQUARE)
            continue;
        double above = barrier->high - barrier->force, below = barrier->force - barrier->low;
        double force =
            (form(programme, term, step) + term->target + barrier->drive) / barrier->softness;
        double over = (aim + barrier->over * (force - above)) / above,
               under = (aim - barrier->under * (force + below)) / below;
        steepest = greater(greater(steepest, greater(force / above, -force / below)),
                           greater(-over / barrier->over, -under / barrier->under));
        barrier->force += share * force;
        barrier->over += share * over;
        barrier->under += share * under;
        *gap +=
            (barrier->over * (above - share * force) + barrier->under * (below + share * force)) /
            2;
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
    Skyline matrix = skyline_new(ctx, programme->count, first);
    Barrier *barriers = NEW(ctx, Barrier, programme->terms.count);
    double *step = NEW(ctx, double, programme->count);
    for (int t = 0; t < programme->terms.count; t++)
        if (programme->terms.items[t].kind != TERM_SQUARE) {
            barriers[t] =
                start_barrier(&programme->terms.items[t],
                              form(programme, &programme->terms.items[t], x), usual_force);
            count++;
        }
    double gap = usual_force * count, imbalance = 1, share = 0;
    for (int number = 0; number < MOST_STEPS && greater(imbalance, gap / count) > PRECISION;
         number++) {
        // The farther the last step got, the more is asked of this one.
        double aim = greater(0.3 * (1 - share) * (1 - share), 0.03) * gap / count;
        newton_step(programme, &matrix, barriers, x, aim, step);
        share = follow(programme, barriers, step, aim, 0, &gap);
        follow(programme, barriers, step, aim, share, &gap);
        for (int i = 0; i < programme->count; i++)
            x[i] += share * step[i];
        imbalance *= 1 - share;
    }
    mem_leave(ctx, scope);
    return true;
}
