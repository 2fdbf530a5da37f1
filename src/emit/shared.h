// What several formats have in common.
#ifndef HASSE_EMIT_SHARED_H
#define HASSE_EMIT_SHARED_H

#include "emit/emit.h"
#include "layout/overlays.h"
#include "layout/stroke.h"
#include "text/typeset.h"
#include <utf8proc.h>

// With its quotes, after `before`. Nothing at all if the text is NULL.
void write_json_string(Writer *out, const char *before, const char *text);
// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);
// Sets the label in `box` and draws it around `centre`, in the current colour. Its lines are
// aligned l, c or r.
void write_svg_label(Writer *out, TextBox *box, Name label, const Style *style, char align,
                     Point centre);
// As the data of a path.
void write_svg_stroke(Writer *out, const Stroke *stroke, int decimals);
// A decomposition tree in the language: on one line, with no more parentheses than it needs.
// Without `elements`, they are numbered from 1.
void write_expression(Writer *out, const Tree *tree, const Element *elements);

// Writes the text with one of the numbers in place of each @.
#define WRITE_NUMBERS(out, decimals, text, ...)                                                    \
    write_with_numbers(out, decimals, text, (const double[]){__VA_ARGS__})

static inline void write_with_numbers(Writer *out, int decimals, const char *text,
                                      const double *numbers) {
    for (; *text; text++)
        if (*text == '@')
            write_number(out, *numbers++, decimals);
        else
            write_char(out, *text);
}

static inline void write_utf8(Writer *out, int code) {
    uint8_t bytes[4];
    write_bytes(out, (const char *)bytes, (size_t)utf8proc_encode_char(code, bytes));
}

// Its lines as they were written, parted by line ends.
static inline const char *label_source(Context *ctx, Name label) {
    Writer text = writer_to_memory(ctx);
    for (Name line; take_line(ctx, &label, &line);)
        write_format(&text, "\n%s", line.form == NAME_UNLABELLED ? "" : line.text);
    return writer_string(&text) + (text.length > 0);
}

// A cover's tips stand at its elements, and not at the junctions on its way. `style` may be NULL.
static inline Tipped line_tips(const Document *document, const Drawing *drawing, int line,
                               const char *style) {
    Tips common = is_link(drawing, line) ? TIPS_NONE : document->settings.tips;
    Tipped tips = style_tips((Tipped){common == TIPS_LOWER, common == TIPS_UPPER}, style);
    return (Tipped){tips.tail && !is_junction(&drawing->diagram, line_ends(drawing, line).lower),
                    tips.head && !is_junction(&drawing->diagram, line_ends(drawing, line).upper)};
}

// A plain line between two elements would pass for a cover.
static inline const char *link_style(const Link *link) {
    return link->style ? link->style : "dashed";
}

// Before a region's own style. Its outline shows in black and white, and under other regions.
static inline const char *region_options(const Region *region) {
    return region->style ? "draw=black!50" : "draw=black!50, fill=black!10";
}

// At FLANKS * element + flank: the number of that element's label there, or NONE.
static inline int *index_side_labels(Context *ctx, const Document *document) {
    int *index = mem_ints(ctx, (long)FLANKS * document->poset.count, NONE);
    for (int k = 0; k < document->side_labels.count; k++) {
        SideLabel side = document->side_labels.items[k];
        index[FLANKS * side.element + (int)side.flank] = k;
    }
    return index;
}

// Sizes err large, so a label that is wholly to one side of its node is set flush toward that, and
// a caption toward the figure: l or r. Any other is centred: c.
static inline char label_alignment(const Drawing *drawing, const Label *label) {
    if (label->role == ROLE_CAPTION)
        return is_sideways(drawing->direction) ? 'c' : 'r';
    if (stands_by_line(label))
        return 'c';
    double x = drawing->places[label->owner].x;
    return (char)(label->box.left >= x ? 'l' : label->box.right <= x ? 'r' : 'c');
}

// Of an ellipsis, anticlockwise from the level: above -90 and at most 90.
static inline double ellipsis_degrees(const Drawing *drawing, int element) {
    Point run = drawing->runs[element];
    return run.x == 0 ? 90 : round(atan(run.y / run.x) * 180 / M_PI);
}

#endif
