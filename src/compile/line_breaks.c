// Only a layout shows whether a figure is squeezed, so it is laid out on trial with ever shorter
// lines, until it is not.
#include "compile/line_breaks.h"

#include "layout/layout.h"
#include "text/typeset.h"
#include <string.h>

#define SHORTENING 0.72    // of the longest line, in each trial
#define SHORTEST_LINE 42.0 // a label of some eight letters is not long
#define LONGEST_LIST 140.0 // the line with which the trials start, for names that are run together
#define EASY_GAP 8.0       // between labels side by side; with less they read as one
#define EASY_PITCH 18.0    // between dots; with less their tracks are hard to tell apart
#define NEARLY_FULL 0.85   // of the width; a narrower figure is not tight for want of it
#define TIGHTNESS_COST                                                                             \
    0.0001 // for each point of a line: of two tight figures the shorter lines win
enum { MOST_BREAKINGS = 8, MOST_TRIED_ELEMENTS = 500, TALL_LIST = 4 };

static bool is_list(const DocumentLabel *label) {
    return label->role == ROLE_SIDE && label->text.form == NAME_LINES;
}

// In a list of names a further line would read as a further name, so before it is broken its names
// are run together with commas. The text is NULL if one of them is not plain text.
static Name run_together(Context *ctx, Name list, int *count) {
    Writer text = writer_to_memory(ctx);
    for (Name name; take_line(ctx, &list, &name);) {
        if (!label_is_text(name))
            return (Name){0};
        write_format(&text, "%s%s", (*count)++ ? ", " : "", name.text);
    }
    char *joined = mem_string(ctx, text.buffer, text.length);
    mem_free(ctx, text.buffer);
    return (Name){joined, NAME_QUOTED};
}

// A style with a text width breaks its own lines.
static bool may_break(const Document *document, const DocumentLabel *label) {
    return (document->settings.width > 0 || label->role == ROLE_SIDE) &&
           (label_is_text(label->text) || label->text.form == NAME_LINES) &&
           (strchr(label->text.text, ' ') || is_list(label)) &&
           read_style(NULL, label->style).text_width == 0;
}

static Name broken(TextBox *box, const DocumentLabel *label, double line) {
    int names = 0;
    Name text = is_list(label) ? run_together(box->tex.ctx, label->text, &names) : label->text;
    if (!text.text || (is_list(label) && names < TALL_LIST &&
                       estimate_lines(box, label->text, NULL).width <= line))
        return label->text;
    return break_evenly(box, text, label->style, line);
}

static bool is_tight(const Drawing *drawing) {
    for (int a = 0; a < drawing->diagram.element_count; a++)
        for (int b = 0; b < a; b++)
            if (is_boxed(drawing, a) && is_boxed(drawing, b)
                    ? boxes_meet(box_grown(drawing->boxes[a], EASY_GAP, 0), drawing->boxes[b])
                    : box_holds(box_around(drawing->places[a], EASY_PITCH, SAME_PLACE),
                                drawing->places[b]))
                return true;
    return false;
}

// Zero if the figure is at ease. Else the share by which it is too large, and a little if it is
// tight.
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
        double share =
            width > 0 ? drawing.natural_width / width : greater(size.x / PAGE.x, size.y / PAGE.y);
        excess = greater(share - 1, 0) +
                 (share > NEARLY_FULL && is_tight(&drawing) ? TIGHTNESS_COST * line : 0);
    }
    mem_leave(ctx, scope);
    ctx->on_message = before.on_message;
    ctx->errors = before.errors;
    ctx->warnings = before.warnings;
    return excess;
}

static double longest_line(TextBox *box, const Document *document, const DocumentLabels *labels) {
    double line = 0;
    for (int k = 0; k < labels->count; k++) {
        const DocumentLabel *label = &labels->items[k];
        if (may_break(document, label))
            line = greater(greater(line, is_list(label) ? LONGEST_LIST : 0),
                           estimate_lines(box, label->text, label->style).width);
    }
    return line;
}

void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels) {
    if (document->poset.count > MOST_TRIED_ELEMENTS)
        return;
    TextBox box = text_box_new(ctx);
    double line = longest_line(&box, document, labels);
    if (line <= SHORTEST_LINE)
        return;
    const DocumentLabel *written = CLONE(ctx, DocumentLabel, labels->items, labels->count);
    DocumentLabels tried = {CLONE(ctx, DocumentLabel, written, labels->count), labels->count,
                            labels->count};
    double least = strain(ctx, document, labels, line);
    double room = (document->settings.width > 0 ? document->settings.width : PAGE.x) - 2 * EASY_GAP;
    for (int trial = 0; trial < MOST_BREAKINGS && line > SHORTEST_LINE && least > 0; trial++) {
        line = greater(lesser(line * SHORTENING, room), SHORTEST_LINE);
        bool changed = false;
        for (int k = 0; k < labels->count; k++) {
            if (!may_break(document, &written[k]))
                continue;
            Name text = broken(&box, &written[k], line);
            changed |= strcmp(text.text, tried.items[k].text.text) != 0;
            tried.items[k].text = text;
        }
        double own = changed ? strain(ctx, document, &tried, line) : least;
        if (own < least)
            memcpy(labels->items, tried.items, (size_t)labels->count * sizeof *tried.items);
        least = lesser(least, own);
    }
}
