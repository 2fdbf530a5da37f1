// What a good figure is. A score is a cost, in crossings of two straight lines.
#ifndef HASSE_LAYOUT_SCORE_H
#define HASSE_LAYOUT_SCORE_H

#include "layout/problem.h"

// What is known of a figure before it has coordinates.
typedef struct {
    int junctions;
    double crossings;
    double curved; // the share of those that are not between two straight lines
    bool symmetric;
} Plan;

// A symmetric figure of straight lines is read as a pattern, and not line by line.
static inline bool shows_pattern(Plan plan) {
    return plan.symmetric && plan.junctions == 0;
}

// The part of the score that a search can go by. `has_pattern` if a rival shows one.
double plan_score(Plan plan, bool has_pattern);
// Of equals, the first. Drawings too large to examine count as equal.
int best_candidate(Context *ctx, const Candidates *candidates);

#endif
