#include "layout/layout.h"

#include "base/bounds.h"
#include "layout/finish/finish.h"
#include "layout/grid/grid.h"

enum { MOST_AUTO_LABELS = 200 };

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

bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    const Settings *settings = &document->settings;
    *drawing =
        (Drawing){.layout = settings->layout == LAYOUT_COMPACT ? LAYOUT_COMPACT : LAYOUT_GRID,
                  .labels = settings->labels,
                  .dot_radius = DOT_RADIUS,
                  .track_width = TRACK_WIDTH,
                  .decimals = 2};
    if (!poset_realizer(ctx, &document->poset) ||
        !grid_diagram(ctx, &document->poset, settings->edges, drawing)) {
        report_error(ctx, NOWHERE, "the order has no grid drawing within %d segments",
                     MAX_SEGMENTS);
        return false;
    }
    grid_geometry(ctx, drawing);
    return finish_drawing(ctx, document, sizes, drawing);
}
