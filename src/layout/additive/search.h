// The search for the vectors of a connected order.
#ifndef HASSE_LAYOUT_ADDITIVE_SEARCH_H
#define HASSE_LAYOUT_ADDITIVE_SEARCH_H

#include "layout/additive/judge.h"

// The best sketch without a flaw that it finds for the problem's effort, where one unit of that is
// `work` as the judge counts it. The cost is infinite if there is none. If `strict`, ranks stay
// level, every square is a parallelogram, and the vectors are few.
Sketch search_vectors(Context *ctx, const Problem *problem, Judge *judge, int64_t work,
                      bool strict);

#endif
