#include "layout/layout.h"

#include "base/bounds.h"
#include "layout/finish/finish.h"
#include "layout/grid/grid.h"
#include "layout/ranked.h"

enum { MOST_AUTO_LABELS = 200, ALWAYS_RANKED_ELEMENTS = 200, MOST_AUTO_RANKED_ITEMS = 1500 };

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

static bool is_two_dimensional(Context *ctx, Poset *poset) {
    return poset->form != FORM_RELATIONS || poset_realizer(ctx, poset);
}

static bool place_nodes(Context *ctx, Document *document, const LabelSizes *sizes,
                        Drawing *drawing) {
    Poset *poset = &document->poset;
    LayoutKind asked = document->settings.layout;
    bool is_auto = asked == LAYOUT_UNSET || asked == LAYOUT_AUTO;
    if (is_auto ? poset->count > ALWAYS_RANKED_ELEMENTS && is_two_dimensional(ctx, poset)
                : asked != LAYOUT_RANKED) {
        drawing->layout = is_auto ? LAYOUT_GRID : asked;
        if (!grid_diagram(ctx, poset, document->settings.edges, drawing))
            return false;
        if (!is_auto || !suits_ranked(&drawing->diagram)) {
            grid_geometry(ctx, drawing);
            return true;
        }
        drawing->diagram = (Diagram){0};
    }
    drawing->layout = LAYOUT_RANKED;
    return poset->count == 0 || layout_ranked(ctx, document, sizes, drawing);
}

bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    *drawing = (Drawing){.labels = document->settings.labels};
    if (place_nodes(ctx, document, sizes, drawing))
        return finish_drawing(ctx, document, sizes, drawing);
    report_error(ctx, NOWHERE, "the drawing would pass the limit of %d segments", MAX_SEGMENTS);
    if (drawing->layout == LAYOUT_RANKED && is_two_dimensional(ctx, &document->poset))
        report_hint(ctx, "the ranked layout counts a segment once for each level that it passes; "
                         "--layout grid does not");
    if (document->settings.edges == EDGES_STRAIGHT)
        report_hint(ctx, "--edges confluent may need fewer");
    return false;
}
