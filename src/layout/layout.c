#include "layout/layout.h"

#include "base/bounds.h"
#include "layout/finish/finish.h"
#include "layout/grid/compact.h"
#include "layout/grid/grid.h"
#include "layout/layered/layered.h"

enum {
    MOST_AUTO_LABELS = 200,
    ALWAYS_RANKED_ELEMENTS = 200,
    MOST_AUTO_RANKED_ITEMS = 1500,
    MOST_AUTO_COMPACT_SEGMENTS = 50000
};

static bool has_labelled_element(const Document *document) {
    for (int element = 0; element < document->poset.count; element++)
        if (document->elements[element].label.form != NAME_UNLABELLED)
            return true;
    return false;
}

LabelMode resolve_labels(Context *ctx, const Document *document) {
    LabelMode asked = document->settings.labels;
    if (asked != LABELS_UNSET && asked != LABELS_AUTO)
        return asked;
    if (document->poset.count <= MOST_AUTO_LABELS)
        return LABELS_INSIDE;
    if (has_labelled_element(document)) {
        report_note(ctx, NOWHERE, "with more than %d elements, the labels are left out",
                    MOST_AUTO_LABELS);
        report_hint(ctx, "to have them, use --labels inside or --labels beside");
    }
    return LABELS_NONE;
}

// `auto` tries the grid first, because its diagram tells how much work `ranked` would have.
static bool suits_ranked(const Diagram *diagram) {
    return diagram->element_count <= MOST_AUTO_RANKED_ITEMS &&
           diagram->segments.count <= MOST_AUTO_RANKED_ITEMS;
}

// A mesh of junctions is easier to follow in a compact grid, where chains would lean. In a very
// large one no junction can be made out either way, and compacting it only takes time.
static bool suits_compact(const Diagram *diagram) {
    return diagram->node_count - diagram->element_count > diagram->element_count &&
           diagram->segments.count <= MOST_AUTO_COMPACT_SEGMENTS;
}

static bool place_on_grid(Context *ctx, Document *document, LayoutKind layout, Drawing *drawing) {
    drawing->layout = layout;
    if (!grid_diagram(ctx, &document->poset, document->settings.edges, drawing))
        return false;
    grid_geometry(ctx, drawing);
    return true;
}

static bool place_ranked(Context *ctx, Document *document, const LabelSizes *sizes,
                         Drawing *drawing) {
    *drawing = (Drawing){.layout = LAYOUT_RANKED, .labels = drawing->labels};
    return document->poset.count == 0 || layout_ranked(ctx, document, sizes, drawing);
}

static bool place_nodes(Context *ctx, Document *document, const LabelSizes *sizes,
                        Drawing *drawing) {
    Poset *poset = &document->poset;
    LayoutKind asked = document->settings.layout;
    if (asked == LAYOUT_GRID || asked == LAYOUT_COMPACT)
        return place_on_grid(ctx, document, asked, drawing);
    if (asked == LAYOUT_RANKED || poset->count <= ALWAYS_RANKED_ELEMENTS ||
        !poset_is_two_dimensional(ctx, poset))
        return place_ranked(ctx, document, sizes, drawing);
    drawing->layout = LAYOUT_GRID;
    if (!grid_diagram(ctx, poset, document->settings.edges, drawing))
        return false;
    if (suits_ranked(&drawing->diagram))
        return place_ranked(ctx, document, sizes, drawing);
    if (suits_compact(&drawing->diagram)) {
        drawing->layout = LAYOUT_COMPACT;
        compact_grid(ctx, &drawing->diagram);
    }
    grid_geometry(ctx, drawing);
    return true;
}

bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    *drawing = (Drawing){.labels = document->settings.labels};
    if (place_nodes(ctx, document, sizes, drawing))
        return finish_drawing(ctx, document, sizes, drawing);
    report_error(ctx, NOWHERE, "the drawing would pass the limit of %d segments", MAX_SEGMENTS);
    // Where the covers themselves are too many, no other layout helps straight edges.
    bool straight = document->settings.edges == EDGES_STRAIGHT;
    if (drawing->layout == LAYOUT_RANKED && poset_is_two_dimensional(ctx, &document->poset) &&
        (!straight || poset_covers(ctx, &document->poset)))
        report_hint(ctx, "the ranked layout counts a segment once for each level that it passes; "
                         "--layout grid does not");
    if (straight)
        report_hint(ctx, "--edges confluent may need fewer");
    return false;
}
