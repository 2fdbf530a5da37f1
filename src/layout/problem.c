#include "layout/problem.h"

#include "base/bounds.h"
#include "layout/layered/levels/levels.h"

static Point *upright_halves(Context *ctx, const Document *document, const LabelSizes *sizes,
                             LabelRole role) {
    const SizedLabel *labels = sizes->of[role];
    Point *half = labels ? NEW(ctx, Point, label_count(document, role)) : NULL;
    for (int k = 0; labels && k < label_count(document, role); k++)
        half[k] = turned_size(document->settings.direction,
                              (Point){labels[k].size.width / 2, labels[k].size.height / 2});
    return half;
}

bool is_fully_pinned(const Document *document) {
    int whole = 0;
    for (int k = 0; k < document->placing.pins.count; k++)
        whole += document->placing.pins.items[k].has_x && document->placing.pins.items[k].has_y;
    return whole == document->poset.count;
}

// Loose pins count like exact ones if all can hold together, and else not at all.
static Placing *placing_to_keep(Context *ctx, Document *document) {
    const Placing *written = &document->placing;
    Placing *kept = NEW(ctx, Placing, 1);
    *kept = (Placing){.rows = written->rows, .columns = written->columns};
    kept->rows.items = CLONE(ctx, Alignment, written->rows.items, written->rows.count);
    kept->rows.capacity = kept->rows.count;
    bool any_loose = false;
    for (int k = 0; k < written->pins.count; k++) {
        Pin pin = written->pins.items[k];
        any_loose |= is_loose(&pin);
        pin.loose_x = pin.loose_y = false;
        PUSH(ctx, &kept->pins, pin);
    }
    if (any_loose && !placing_holds(ctx, document, kept))
        for (int k = 0; k < written->pins.count; k++) {
            kept->pins.items[k].has_x &= !written->pins.items[k].loose_x;
            kept->pins.items[k].has_y &= !written->pins.items[k].loose_y;
        }
    if (kept->pins.count == 1) // it has no order to keep
        kept->pins.count = 0;
    return kept;
}

// Each gets a row, which holds it level also where only loose pins ask for that.
static void take_out_level_covers(Context *ctx, Problem *problem, Placing *placing) {
    int count = problem->poset->count;
    const EdgeVector *covers = poset_covers(ctx, problem->poset);
    const int *row = aligned_elements(ctx, placing, count, false);
    EdgeVector rising = {0};
    for (int c = 0; covers && c < covers->count; c++) {
        Edge cover = covers->items[c];
        bool is_level = row[cover.lower] == row[cover.upper];
        PUSH(ctx, is_level ? &problem->level_covers : &rising, cover);
        if (is_level)
            PUSH(ctx, &placing->rows,
                 (Alignment){{CLONE(ctx, int, ((int[]){cover.lower, cover.upper}), 2), 2, 2},
                             {NEW(ctx, int, 2), 2, 2},
                             .at = NOWHERE});
    }
    if (problem->level_covers.count == 0)
        return;
    problem->poset = NEW(ctx, Poset, 1);
    poset_from_relations(ctx, count, 0, &rising, problem->poset, &(IntVector){0});
}

Problem *pose_problem(Context *ctx, Document *document, const LabelSizes *sizes) {
    const Settings *settings = &document->settings;
    Direction direction = settings->direction;
    Placing *placing = placing_to_keep(ctx, document);
    bool straight = asks_for_straight_lines(document) || settings->edges == EDGES_LISTED;
    Problem problem = {.document = document,
                       .sizes = sizes,
                       .poset = &document->poset,
                       .placing = placing,
                       .rowsep = settings->rowsep,
                       .colsep = settings->colsep,
                       .edges = straight ? EDGES_STRAIGHT : EDGES_CONFLUENT,
                       .labels = settings->labels,
                       .direction = direction,
                       .dot_half = upright_halves(ctx, document, sizes, ROLE_DOT),
                       .caption_half = upright_halves(ctx, document, sizes, ROLE_CAPTION),
                       .nesting = nest_regions(ctx, document),
                       .limit = turned_size(direction, (Point){settings->width, settings->height}),
                       .page = turned_size(direction, PAGE)};
    if (settings->labels != LABELS_NONE) {
        problem.element_half = upright_halves(ctx, document, sizes, ROLE_ELEMENT);
        problem.side_half = upright_halves(ctx, document, sizes, ROLE_SIDE);
    }
    // Dots look best shrunk in proportion. Labels do not shrink, so their rows must close up.
    if (problem.element_half || problem.side_half)
        problem.page = given_or(problem.limit, problem.page);
    if (settings->tips > TIPS_NONE && has_placing(placing) &&
        document->poset.count <= MAX_RELATION_ELEMENTS)
        take_out_level_covers(ctx, &problem, placing);
    return CLONE(ctx, Problem, &problem, 1);
}
