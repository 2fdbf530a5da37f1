// What several formats have in common.
#ifndef HASSE_EMIT_SHARED_H
#define HASSE_EMIT_SHARED_H

#include "emit/emit.h"
#include "text/style.h"

static inline void write_after(Writer *out, const char *before, double value, int decimals) {
    while (*before)
        write_char(out, *before++);
    write_number(out, value, decimals);
}

// With its quotes, after `before`.
void write_json_string(Writer *out, const char *before, const char *text);

// A decomposition tree in the language: on one line, with no more parentheses than it needs.
// Without `elements`, they are numbered from 1.
void write_expression(Writer *out, const Tree *tree, const Element *elements);

// The covers among the witness's elements as relations of the language, one line for each lower
// end and each after `indent`. Stops with a count of the rest after `most_lines`.
void write_witness_covers(Writer *out, Document *document, const IntVector *witness,
                          const char *indent, int most_lines);

// Whether a segment is left to its covers' styles. Ask in the order of the segments' numbers;
// `cursor` starts at zero.
static inline bool segment_is_styled(const Drawing *drawing, int segment, int *cursor) {
    while (*cursor < drawing->styled.count && drawing->styled.items[*cursor].segment < segment)
        ++*cursor;
    return *cursor < drawing->styled.count && drawing->styled.items[*cursor].segment == segment;
}

// A cover's tips stand at its elements, and not at the junctions on its way. `style` may be NULL.
static inline Tipped segment_tips(const Document *document, const Drawing *drawing, int segment,
                                  const char *style) {
    Tips common = document->settings.tips;
    Tipped tips = style_tips((Tipped){common == TIPS_LOWER, common == TIPS_UPPER}, style);
    Edge ends = drawing->diagram.segments.items[segment];
    return (Tipped){tips.tail && !is_junction(&drawing->diagram, ends.lower),
                    tips.head && !is_junction(&drawing->diagram, ends.upper)};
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
