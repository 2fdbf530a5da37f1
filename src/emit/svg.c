// A preview that needs no TeX. SVG's y axis points down, so every y changes its sign.
#include "emit/svg.h"

#include "document/label_sizes.h"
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
} Svg;

// The outline of an element's node.
typedef struct {
    Paint paint;
    Box box;
} Shape;

static Paint plain_paint(const Drawing *drawing, int stroke, int fill) {
    return (Paint){0, stroke, fill, CURRENT_COLOUR, .width = drawing->track_width, .opacity = 1};
}

static Shape element_shape(const Svg *svg, int element) {
    const Drawing *drawing = svg->drawing;
    bool dot = !is_boxed(drawing, element);
    Paint paint = plain_paint(drawing, NO_COLOUR, dot ? CURRENT_COLOUR : NO_COLOUR);
    paint.round = dot;
    paint.least_size = dot ? 2 * drawing->dot_radius : 0;
    paint = styled_paint(paint, svg->document->elements[element].style);
    Box label = dot ? (Box){0} : drawing->boxes[element];
    double width = label.right - label.left, height = label.top - label.bottom;
    if (paint.round)
        width = height = sqrt(width * width + height * height);
    return (Shape){paint, box_around(drawing->places[element], greater(width, paint.least_size) / 2,
                                     greater(height, paint.least_size) / 2)};
}

static void write_pair(const Svg *svg, const char *before, Point point) {
    write_after(svg->out, before, point.x, svg->drawing->decimals);
    write_after(svg->out, ",", -point.y, svg->drawing->decimals);
}

static Box figure_bounds(const Svg *svg) {
    Box bounds = svg->document->poset.count ? svg->drawing->bounds : (Box){0};
    for (int e = 0; e < svg->document->poset.count; e++)
        if (svg->document->elements[e].style)
            bounds = box_union(bounds, element_shape(svg, e).box);
    return box_grown(bounds, MARGIN, MARGIN);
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

static void write_box_path(const Svg *svg, Box box) {
    write_pair(svg, "M", (Point){box.left, box.bottom});
    write_pair(svg, "L", (Point){box.right, box.bottom});
    write_pair(svg, "L", (Point){box.right, box.top});
    write_pair(svg, "L", (Point){box.left, box.top});
    write_char(svg->out, 'Z');
}

static void write_circle_path(const Svg *svg, Box box) {
    double radius = (box.right - box.left) / 2, y = box_centre(box).y;
    write_pair(svg, "M", (Point){box.left, y});
    for (int half = 0; half < 2; half++) {
        write_pair(svg, "A", (Point){radius, -radius});
        write_pair(svg, " 0 0 0 ", (Point){half ? box.left : box.right, y});
    }
}

// Tracks stop at the labels' boxes. Where a style makes a node larger, it is cut out of them.
// Returns whether there is such a node.
static bool write_clip(const Svg *svg, Box bounds) {
    bool any = false;
    for (int e = 0; e < svg->document->poset.count; e++) {
        if (!svg->document->elements[e].style)
            continue;
        Shape shape = element_shape(svg, e);
        if (!shape.paint.round && shape.paint.least_size == 0)
            continue;
        if (!any) {
            write_text(svg->out, "<clipPath id=\"outside-nodes\"><path clip-rule=\"evenodd\" d=\"");
            write_box_path(svg, bounds);
        }
        any = true;
        (shape.paint.round ? write_circle_path : write_box_path)(svg, shape.box);
    }
    write_text(svg->out, any ? "\"/></clipPath>\n" : "");
    return any;
}

static void write_segment(Svg *svg, int segment) {
    stroke_segment(svg->out->ctx, svg->drawing, segment, &svg->stroke);
    for (int p = 0; p < svg->stroke.count; p++) {
        const StrokePiece *piece = &svg->stroke.items[p];
        if (p == 0 || !piece->joined)
            write_pair(svg, "M", piece->points[0]);
        if (!piece->straight) {
            write_pair(svg, "C", piece->points[1]);
            write_pair(svg, " ", piece->points[2]);
        }
        write_pair(svg, piece->straight ? "L" : " ", piece->points[3]);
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
        write_segment(svg, segment);
    }
    write_text(svg->out, written > 0 ? "\"/>\n" : "");
}

static void write_opacity(Writer *out, const Paint *paint) {
    if (paint->opacity < 1)
        write_svg_number(out, "opacity", paint->opacity, 2);
}

static void write_tracks(Svg *svg, bool clipped) {
    const Drawing *drawing = svg->drawing;
    Paint plain = plain_paint(drawing, CURRENT_COLOUR, NO_COLOUR);
    write_text(svg->out, "<g class=\"tracks\"");
    write_svg_paint(svg->out, &plain);
    write_text(svg->out, clipped ? " clip-path=\"url(#outside-nodes)\">\n" : ">\n");
    write_plain_tracks(svg);
    for (int s = 0; s < drawing->styled.count; s++) {
        StyledSegment styled = drawing->styled.items[s];
        Paint paint = styled_paint(plain, svg->document->marks.items[styled.mark].style);
        if (paint.stroke == NO_COLOUR)
            continue;
        write_text(svg->out, "<path");
        write_svg_paint(svg->out, &paint);
        write_opacity(svg->out, &paint);
        write_text(svg->out, " d=\"");
        write_segment(svg, styled.segment);
        write_text(svg->out, "\"/>\n");
    }
    write_text(svg->out, "</g>\n");
}

static void write_shape(const Svg *svg, const Shape *shape, bool styled) {
    Writer *out = svg->out;
    Box box = shape->box;
    int decimals = svg->drawing->decimals;
    if (shape->paint.round) {
        write_text(out, "<circle");
        write_svg_number(out, "cx", box_centre(box).x, decimals);
        write_svg_number(out, "cy", -box_centre(box).y, decimals);
        write_svg_number(out, "r", (box.right - box.left) / 2, decimals + 1);
    } else {
        write_text(out, "<rect");
        write_svg_number(out, "x", box.left, decimals);
        write_svg_number(out, "y", -box.top, decimals);
        write_svg_number(out, "width", box.right - box.left, decimals);
        write_svg_number(out, "height", box.top - box.bottom, decimals);
        write_svg_number(out, "rx", shape->paint.corner, decimals);
    }
    if (styled)
        write_svg_paint(out, &shape->paint);
    write_text(out, "/>");
}

static void write_element(Svg *svg, int e) {
    Writer *out = svg->out;
    const Element *element = &svg->document->elements[e];
    Shape shape = element_shape(svg, e);
    write_text(out, "<g class=\"element\"");
    if (element->style && is_boxed(svg->drawing, e))
        write_svg_colour(out, "fill", shape.paint.text, &shape.paint);
    write_opacity(out, &shape.paint);
    write_char(out, '>');
    if (element->name.form != NAME_UNLABELLED) {
        write_text(out, "<title>");
        write_xml_text(out, element->name.text);
        write_text(out, "</title>");
    }
    if (shape.paint.stroke != NO_COLOUR || shape.paint.fill != NO_COLOUR)
        write_shape(svg, &shape, element->style != NULL);
    if (has_label(svg->drawing, e))
        write_svg_label(out, &svg->text, element->label, document_label(svg->document, e).style,
                        box_centre(svg->drawing->boxes[e]));
    write_text(out, "</g>\n");
}

void emit_svg(Writer *out, const Document *document, const Drawing *drawing) {
    Svg svg = {out, document, drawing, .text = text_box_new(out->ctx)};
    Box bounds = figure_bounds(&svg);
    write_opening(&svg, bounds);
    write_tracks(&svg, write_clip(&svg, bounds));
    for (int e = 0; e < document->poset.count; e++)
        write_element(&svg, e);
    for (int c = 0; c < drawing->cover_labels.count; c++) {
        CoverLabel label = drawing->cover_labels.items[c];
        write_text(out, "<g class=\"cover\">");
        write_svg_label(out, &svg.text, document->marks.items[label.mark].label, NULL,
                        box_centre(label.box));
        write_text(out, "</g>\n");
    }
    write_text(out, "</svg>\n");
}
