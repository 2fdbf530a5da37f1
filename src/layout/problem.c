#include "layout/problem.h"

static Point *upright_halves(Context *ctx, const Document *document, const LabelSizes *sizes,
                             LabelRole role) {
    const SizedLabel *labels = sizes->of[role];
    Point *half = labels ? NEW(ctx, Point, label_count(document, role)) : NULL;
    for (int k = 0; labels && k < label_count(document, role); k++)
        half[k] = turned_size(document->settings.direction,
                              (Point){labels[k].size.width / 2, labels[k].size.height / 2});
    return half;
}

Problem pose_problem(Context *ctx, Document *document, const LabelSizes *sizes) {
    const Settings *settings = &document->settings;
    Direction direction = settings->direction;
    Problem problem = {.document = document,
                       .sizes = sizes,
                       .poset = &document->poset,
                       .placing = &document->placing,
                       .rowsep = settings->rowsep,
                       .colsep = settings->colsep,
                       .edges = settings->edges,
                       .labels = settings->labels,
                       .direction = direction,
                       .dot_half = upright_halves(ctx, document, sizes, ROLE_DOT),
                       .mark_half = upright_halves(ctx, document, sizes, ROLE_COVER),
                       .link_half = upright_halves(ctx, document, sizes, ROLE_LINK),
                       .caption_half = upright_halves(ctx, document, sizes, ROLE_CAPTION),
                       .limit = turned_size(direction, (Point){settings->width, settings->height}),
                       .page = turned_size(direction, PAGE)};
    if (settings->labels != LABELS_NONE) {
        problem.element_half = upright_halves(ctx, document, sizes, ROLE_ELEMENT);
        problem.side_half = upright_halves(ctx, document, sizes, ROLE_SIDE);
    }
    // Dots look best shrunk in proportion. Labels do not shrink, so their rows must close up.
    bool labelled = problem.element_half || problem.side_half;
    if (labelled && problem.limit.x > 0)
        problem.page.x = problem.limit.x;
    if (labelled && problem.limit.y > 0)
        problem.page.y = problem.limit.y;
    return problem;
}
