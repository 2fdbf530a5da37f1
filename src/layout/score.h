// What a good figure is. A score is a cost, in crossings of two straight lines.
#ifndef HASSE_LAYOUT_SCORE_H
#define HASSE_LAYOUT_SCORE_H

#include "layout/problem.h"

// The part of the score that is known before there are coordinates, for a search to go by.
double diagram_score(const Diagram *diagram, double crossings, bool symmetric);
// Of equals, the first. Drawings too large to examine count as equal.
const Drawing *best_candidate(Context *ctx, const Problem *problem, const Candidates *candidates);

#endif
