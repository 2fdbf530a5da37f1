// Only a layout shows whether a figure is squeezed, so it is laid out on trial with ever shorter
// lines, until it is not.
#include "compile/line_breaks.h"

#include "layout/layout.h"
#include "text/typeset.h"
#include <string.h>

#define SHORTENING 0.72    // of the longest line, in each trial
#define SHORTEST_LINE 42.0 // a label of some eight letters is not long
#define EASY_GAP 8.0       // between labels side by side; with less they read as one
#define TIGHTNESS_COST                                                                             \
    0.01 // for each point of a line; so of two tight figures the shorter lines win
enum { MOST_TRIALS = 8, MOST_TRIED_ELEMENTS = 500 };

// A style with a text width breaks its own lines. In a list of names above or below a node, a
// further line would read as a further name.
static bool may_break(const Document *document, const DocumentLabel *label) {
    return (document->settings.width > 0 || label->role == ROLE_SIDE) &&
           (label_is_text(label->text) ||
            (label->text.form == NAME_LINES && label->role != ROLE_SIDE)) &&
           strchr(label->text.text, ' ') && read_node_style(NULL, label->style).text_width == 0;
}

static bool has_close_labels(const Drawing *drawing) {
    for (int a = 0; a < drawing->diagram.element_count; a++)
        for (int b = 0; b < a && is_boxed(drawing, a); b++)
            if (is_boxed(drawing, b) &&
                boxes_meet(box_grown(drawing->boxes[a], EASY_GAP, 0), drawing->boxes[b]))
                return true;
    return false;
}

// Zero if the figure is at ease. Else by how much it is too large, and a little for tight labels.
static double strain(Context *ctx, Document *document, const DocumentLabels *labels, double line) {
    const Context before = *ctx;
    ctx->on_message = NULL;
    void *scope = mem_enter(ctx);
    TextBox box = text_box_new(ctx);
    LabelSizes sizes = estimate_labels(&box, document, labels);
    Drawing drawing;
    double width = document->settings.width, excess = 0;
    if (layout_document(ctx, document, &sizes, &drawing)) {
        Point size = box_size(drawing.bounds);
        excess = width == 0 ? greater(greater(size.x / PAGE.x, size.y / PAGE.y) - 1, 0)
                            : greater(drawing.natural_width - width, 0) +
                                  (has_close_labels(&drawing) ? TIGHTNESS_COST * line : 0);
    }
    mem_leave(ctx, scope);
    ctx->on_message = before.on_message;
    ctx->errors = before.errors;
    ctx->warnings = before.warnings;
    return excess;
}

void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels) {
    double width = document->settings.width, line = 0;
    if ((width == 0 && document->side_labels.count == 0) ||
        document->poset.count > MOST_TRIED_ELEMENTS)
        return;
    TextBox box = text_box_new(ctx);
    const DocumentLabel *written = CLONE(ctx, DocumentLabel, labels->items, labels->count);
    DocumentLabels tried = *labels;
    tried.items = CLONE(ctx, DocumentLabel, written, labels->count);
    for (int k = 0; k < labels->count; k++)
        if (may_break(document, &written[k]))
            line = greater(line, estimate_lines(&box, written[k].text, written[k].style).width);
    double least = line > SHORTEST_LINE ? strain(ctx, document, labels, line) : 0;
    for (int trial = 0; trial < MOST_TRIALS && line > SHORTEST_LINE && least > 0; trial++) {
        line = greater(lesser(line * SHORTENING, (width > 0 ? width : PAGE.x) - 2 * EASY_GAP),
                       SHORTEST_LINE);
        for (int k = 0; k < labels->count; k++)
            if (may_break(document, &written[k]))
                tried.items[k].text = break_evenly(&box, written[k].text, written[k].style, line);
        double own = strain(ctx, document, &tried, line);
        if (own < least)
            memcpy(labels->items, tried.items, (size_t)labels->count * sizeof *tried.items);
        least = lesser(least, own);
    }
}
