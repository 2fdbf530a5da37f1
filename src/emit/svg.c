// A preview that needs no TeX. SVG's y axis points down, so every y changes its sign.
#include "emit/svg.h"

#include "layout/stroke.h"

// Some XML parsers refuse very long attributes.
enum { SEGMENTS_IN_A_PATH = 500 };

#define MARGIN 2.0

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    Stroke stroke;
    TextBox text;
    Style plain; // of labels without a style
} Svg;

static Style paint_of(const Svg *svg, const char *options, const char *style) {
    Style paint = read_style(options, style);
    paint.line_width = paint.line_width < 0 ? svg->drawing->track_width : paint.line_width;
    return paint;
}

static void write_colour(Writer *out, const char *attribute, Colour colour, const Style *style) {
    int rgb = colour.rgb == CURRENT_COLOUR ? style->colour.rgb : colour.rgb;
    if (rgb == NO_COLOUR)
        write_format(out, " %s=\"none\"", attribute);
    else
        write_format(out, " %s=\"#%06x\"", attribute, (unsigned)rgb);
}

static void write_paint(Writer *out, const Style *style) {
    write_colour(out, "fill", style->fill, style);
    if (style->stroke.rgb == NO_COLOUR)
        return;
    write_colour(out, "stroke", style->stroke, style);
    write_svg_number(out, "stroke-width", style->line_width, 5);
    if (style->gap > 0) {
        write_after(out, " stroke-dasharray=\"", style->dash > 0 ? style->dash : style->line_width,
                    3);
        write_after(out, " ", style->gap, 3);
        write_char(out, '"');
    }
}

static void write_pair(const Svg *svg, const char *before, Point point) {
    write_after(svg->out, before, point.x, svg->drawing->decimals);
    write_after(svg->out, ",", -point.y, svg->drawing->decimals);
}

static void write_opening(const Svg *svg, Box bounds) {
    Writer *out = svg->out;
    double width = bounds.right - bounds.left, height = bounds.top - bounds.bottom;
    write_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    write_after(out, " width=\"", width, 2);
    write_after(out, "pt\" height=\"", height, 2);
    write_after(out, "pt\" viewBox=\"", bounds.left, 2);
    write_after(out, " ", -bounds.top, 2);
    write_after(out, " ", width, 2);
    write_after(out, " ", height, 2);
    write_text(out, "\"\n  font-family=\"'Latin Modern Roman', 'CMU Serif', 'Latin Modern Math', "
                    "'Times New Roman', Times, serif\"\n"
                    "  font-size=\"10\" text-anchor=\"middle\">\n");
}

static void write_pieces(const Svg *svg, const StrokePiece *pieces, int count) {
    for (int p = 0; p < count; p++) {
        const StrokePiece *piece = &pieces[p];
        if (p == 0 || !piece->joined)
            write_pair(svg, "M", piece->points[0]);
        if (!piece->straight) {
            write_pair(svg, "C", piece->points[1]);
            write_pair(svg, " ", piece->points[2]);
        }
        write_pair(svg, piece->straight ? "L" : " ", piece->points[3]);
    }
}

// Those of the present stroke.
static void write_tips(const Svg *svg, Tipped tips, double width) {
    for (int at_end = 0; at_end < 2 && svg->stroke.count > 0; at_end++) {
        if (!(at_end ? tips.head : tips.tail))
            continue;
        StrokePiece barbs[2];
        stroke_tip(&svg->stroke, at_end, width, barbs);
        write_pieces(svg, barbs, 2);
    }
}

static void write_plain_tracks(Svg *svg) {
    const Drawing *drawing = svg->drawing;
    int count = drawing->diagram.segments.count, styled = 0, written = 0;
    for (int segment = 0; segment < count; segment++) {
        if (segment_is_styled(drawing, segment, &styled))
            continue;
        if (written++ % SEGMENTS_IN_A_PATH == 0) {
            context_progress(svg->out->ctx, "writing", segment, count);
            write_text(svg->out, written > 1 ? "\"/>\n<path d=\"" : "<path d=\"");
        }
        write_char(svg->out, '\n');
        stroke_line(svg->out->ctx, drawing, segment, &svg->stroke);
        write_pieces(svg, svg->stroke.items, svg->stroke.count);
        write_tips(svg, segment_tips(svg->document, drawing, segment, NULL), drawing->track_width);
    }
    write_text(svg->out, written > 0 ? "\"/>\n" : "");
}

static void write_opacity(Writer *out, const Style *paint) {
    if (paint->opacity < 1)
        write_svg_number(out, "opacity", paint->opacity, 2);
}

static void open_path(const Svg *svg, const Style *paint) {
    write_text(svg->out, "<path");
    write_paint(svg->out, paint);
    write_opacity(svg->out, paint);
    write_text(svg->out, " d=\"");
}

static void write_styled_stroke(const Svg *svg, const char *style, Tipped tips) {
    Style paint = paint_of(svg, "draw", style);
    if (paint.stroke.rgb == NO_COLOUR)
        return;
    open_path(svg, &paint);
    write_pieces(svg, svg->stroke.items, svg->stroke.count);
    if (paint.gap > 0 && (tips.tail || tips.head)) { // tips have no dashes
        write_text(svg->out, "\"/>\n");
        paint.gap = 0;
        open_path(svg, &paint);
    }
    write_tips(svg, tips, paint.line_width);
    write_text(svg->out, "\"/>\n");
}

static void write_tracks(Svg *svg) {
    const Drawing *drawing = svg->drawing;
    Style plain = paint_of(svg, "draw", NULL);
    write_text(svg->out, "<g class=\"tracks\"");
    write_paint(svg->out, &plain);
    write_text(svg->out, ">\n");
    write_plain_tracks(svg);
    for (int s = 0; s < drawing->styled.count; s++) {
        StyledSegment styled = drawing->styled.items[s];
        const char *style = svg->document->marks.items[styled.mark].style;
        stroke_line(svg->out->ctx, drawing, styled.segment, &svg->stroke);
        write_styled_stroke(svg, style,
                            segment_tips(svg->document, drawing, styled.segment, style));
    }
    write_text(svg->out, "</g>\n");
}

static void write_links(Svg *svg) {
    for (int k = 0; k < svg->drawing->links.count; k++) {
        const Link *link = &svg->document->links.items[k];
        stroke_line(svg->out->ctx, svg->drawing, svg->drawing->diagram.segments.count + k,
                    &svg->stroke);
        write_text(svg->out, "<g class=\"link\">");
        write_styled_stroke(svg, link_style(link), style_tips((Tipped){0}, link->style));
        write_text(svg->out, "</g>\n");
    }
}

// The opening of its tag.
static void write_outline(const Svg *svg, int element, double corner) {
    Writer *out = svg->out;
    const Label *node = sized_node(svg->drawing, element);
    Outline outline = node ? node->size.outline : OUTLINE_ELLIPSE;
    Box box = node_box(svg->drawing, element);
    Point size = box_size(box);
    int decimals = svg->drawing->decimals;
    if (outline == OUTLINE_ELLIPSE) {
        bool circle = fabs(size.x - size.y) < ROUNDING;
        write_text(out, circle ? "<circle" : "<ellipse");
        write_svg_number(out, "cx", box_centre(box).x, decimals);
        write_svg_number(out, "cy", -box_centre(box).y, decimals);
        write_svg_number(out, circle ? "r" : "rx", size.x / 2, decimals + 1);
        if (!circle)
            write_svg_number(out, "ry", size.y / 2, decimals + 1);
    } else if (outline == OUTLINE_RECTANGLE) {
        write_text(out, "<rect");
        write_svg_number(out, "x", box.left, decimals);
        write_svg_number(out, "y", -box.top, decimals);
        write_svg_number(out, "width", size.x, decimals);
        write_svg_number(out, "height", size.y, decimals);
        write_svg_number(out, "rx", isinf(corner) ? size.y / 2 : corner, decimals);
    } else {
        for (int k = 0; k < outline_corners(node->size); k++)
            write_pair(svg, k ? " " : "<polygon points=\"", outline_corner(box, node->size, k));
        write_char(out, '"');
    }
}

static void write_element(Svg *svg, int e) {
    Writer *out = svg->out;
    const Drawing *drawing = svg->drawing;
    const Element *element = &svg->document->elements[e];
    const Label *label = find_label(drawing, ROLE_ELEMENT, e);
    const char *style = element_style(out->ctx, svg->document, e);
    bool ellipsis = is_ellipsis(svg->document, e), dot = !is_boxed(drawing, e) && !ellipsis;
    Style paint = paint_of(svg, dot ? "fill" : NULL, style);
    write_text(out, "<g class=\"element\"");
    if (style && !dot)
        write_colour(out, "fill", paint.text, &paint);
    write_opacity(out, &paint);
    write_char(out, '>');
    if (element->name.form != NAME_UNLABELLED) {
        write_text(out, "<title>");
        write_xml_text(out, element->name.text);
        write_text(out, "</title>");
    }
    if (paint.stroke.rgb != NO_COLOUR || paint.fill.rgb != NO_COLOUR) {
        write_outline(svg, e, paint.corner);
        if (style)
            write_paint(out, &paint);
        write_text(out, "/>");
    }
    if (ellipsis)
        write_svg_label(out, &svg->text,
                        (SvgLabel){element->label, &paint, 'c', ellipsis_degrees(drawing, e)},
                        drawing->places[e]);
    else if (label)
        write_svg_label(out, &svg->text,
                        (SvgLabel){label->text, dot ? &svg->plain : &paint, 'c', 0},
                        box_centre(label->box));
    write_text(out, "</g>\n");
}

static void write_other_label(Svg *svg, const Label *label) {
    static const char *const classes[] = {[ROLE_SIDE] = "side",
                                          [ROLE_COVER] = "cover",
                                          [ROLE_LINK] = "link",
                                          [ROLE_CAPTION] = "caption"};
    Style style = read_style(label->role == ROLE_SIDE ? SIDE_LABEL_OPTIONS : NULL, NULL);
    write_format(svg->out, "<g class=\"%s\">", classes[label->role]);
    write_svg_label(svg->out, &svg->text,
                    (SvgLabel){label->text, &style, label_alignment(svg->drawing, label), 0},
                    box_centre(label->box));
    write_text(svg->out, "</g>\n");
}

void emit_svg(Writer *out, const Document *document, const Drawing *drawing) {
    Svg svg = {out, document, drawing, .text = text_box_new(out->ctx),
               .plain = read_style(NULL, NULL)};
    write_opening(&svg, box_grown(drawing->bounds, MARGIN, MARGIN));
    write_tracks(&svg);
    write_links(&svg);
    for (int e = 0; e < document->poset.count; e++)
        write_element(&svg, e);
    for (int k = 0; k < drawing->labels.count; k++)
        if (drawing->labels.items[k].role > ROLE_DOT)
            write_other_label(&svg, &drawing->labels.items[k]);
    write_text(out, "</svg>\n");
}
