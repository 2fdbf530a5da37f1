// Only a layout shows whether a figure is squeezed, so it is laid out on trial with ever shorter
// lines, until it is not.
#include "compile/line_breaks.h"

#include "layout/layout.h"
#include "text/typeset.h"
#include <string.h>

#define SHORTENING 0.72    // of the longest line, in each trial
#define SHORTEST_LINE 42.0 // a label of some eight letters is not long
#define EASY_GAP 8.0       // between labels side by side; with less they read as one
enum { MOST_TRIALS = 6, MOST_TRIED_ELEMENTS = 500 };

// A style with a text width breaks its own lines. In a list of names above or below a node, a
// further line would read as a further name.
static bool may_break(const DocumentLabel *label) {
    return (label_is_text(label->text) ||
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

static bool is_squeezed(Context *ctx, Document *document, const DocumentLabels *labels) {
    const Context before = *ctx;
    ctx->on_message = NULL;
    void *scope = mem_enter(ctx);
    TextBox box = text_box_new(ctx);
    LabelSizes sizes = estimate_labels(&box, document, labels);
    Drawing drawing;
    bool squeezed = layout_document(ctx, document, &sizes, &drawing) &&
                    (drawing.narrowed || has_close_labels(&drawing));
    mem_leave(ctx, scope);
    ctx->on_message = before.on_message;
    ctx->errors = before.errors;
    ctx->warnings = before.warnings;
    return squeezed;
}

void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels) {
    if (document->settings.width == 0 || document->poset.count > MOST_TRIED_ELEMENTS)
        return;
    TextBox box = text_box_new(ctx);
    const DocumentLabel *written = CLONE(ctx, DocumentLabel, labels->items, labels->count);
    double line = 0;
    for (int k = 0; k < labels->count; k++)
        if (may_break(&written[k]))
            line = greater(line, estimate_lines(&box, written[k].text, written[k].style).width);
    for (int trial = 0;
         trial < MOST_TRIALS && line > SHORTEST_LINE && is_squeezed(ctx, document, labels);
         trial++) {
        line = greater(lesser(line, document->settings.width) * SHORTENING, SHORTEST_LINE);
        for (int k = 0; k < labels->count; k++)
            if (may_break(&written[k]))
                labels->items[k].text = break_evenly(&box, written[k].text, written[k].style, line);
    }
}
