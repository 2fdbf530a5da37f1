#include "layout/problem.h"

static Point *padded_halves(Context *ctx, const TextSize *sizes, int count) {
    Point *half = sizes ? NEW(ctx, Point, count) : NULL;
    for (int k = 0; sizes && k < count; k++)
        if (sizes[k].height > 0)
            half[k] = (Point){greater(sizes[k].width, 0) / 2 + LABEL_PADDING,
                              greater(sizes[k].height + sizes[k].depth, 0) / 2 + LABEL_PADDING};
    return half;
}

Problem pose_problem(Context *ctx, Document *document, const LabelSizes *sizes) {
    const Settings *settings = &document->settings;
    Problem problem = {.document = document,
                       .poset = &document->poset,
                       .placing = &document->placing,
                       .rowsep = settings->rowsep,
                       .colsep = settings->colsep,
                       .edges = settings->edges,
                       .labels = settings->labels,
                       .mark_half = padded_halves(ctx, sizes->marks, document->marks.count),
                       .limit = {settings->width, settings->height},
                       .page = PAGE};
    if (settings->labels != LABELS_NONE)
        problem.element_half = padded_halves(ctx, sizes->elements, document->poset.count);
    // Dots look best shrunk in proportion. Labels do not shrink, so their rows must close up.
    if (problem.element_half && settings->width > 0)
        problem.page.x = settings->width;
    if (problem.element_half && settings->height > 0)
        problem.page.y = settings->height;
    return problem;
}
