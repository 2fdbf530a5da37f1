// A preview that needs no TeX. SVG's y axis points down, so every y changes its sign.
#include "emit/shared.h"

#include <stdlib.h>

// Some XML parsers refuse very long attributes.
enum { SEGMENTS_IN_A_PATH = 500 };
enum { UNKNOWN_FILL = 0xD9D9D9 };

#define MARGIN 2.0
// TikZ's unit for arrow tips, and how much it grows for a point of the line's width.
#define TIP_UNIT 0.28
#define TIP_GROWTH 0.3

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    Writer shape; // a tag, up to the last quote before its paint
    Stroke stroke;
    TextBox text;
} Svg;

static Style paint_of(const Svg *svg, const char *options, const char *style) {
    Style paint = read_style_in(&svg->text, options, style);
    paint.line_width = paint.line_width < 0 ? svg->drawing->track_width : paint.line_width;
    return paint;
}

// Of text and lines, the stand-in for a colour that is not known is black.
static void write_colour(Writer *out, const char *attribute, int colour, const Style *style,
                         int stand_in) {
    colour = colour == CURRENT_COLOUR ? style->colour : colour;
    if (colour == NO_COLOUR)
        write_format(out, " %s=\"none\"", attribute);
    else
        write_format(out, " %s=\"#%06x\"", attribute,
                     colour == UNKNOWN_COLOUR ? stand_in : max_int(colour, 0));
}

static void write_paint(Writer *out, const Style *style) {
    write_colour(out, "fill", style->fill, style, UNKNOWN_FILL);
    if (style->fill_opacity < 1 || style->text_opacity >= 0)
        WRITE_NUMBERS(out, 2, " fill-opacity=\"@\"", style->fill_opacity);
    if (style->stroke == NO_COLOUR)
        return;
    write_colour(out, "stroke", style->stroke, style, 0);
    WRITE_NUMBERS(out, 5, " stroke-width=\"@\"", style->line_width);
    for (int k = 0; k < style->dash_count; k++)
        WRITE_NUMBERS(out, 3, k ? " @" : " stroke-dasharray=\"@",
                      k % 2 || style->dashes[k] > 0 ? style->dashes[k] : style->line_width);
    write_text(out, style->dash_count ? "\"" : "");
    if (style->stroke_opacity < 1)
        WRITE_NUMBERS(out, 2, " stroke-opacity=\"@\"", style->stroke_opacity);
}

// Of both halves, if the line is double.
static double whole_width(const Style *paint) {
    return paint->core == NO_COLOUR ? paint->line_width : 2 * paint->line_width + paint->core_width;
}

// Ends the shape and writes it. Without a paint it takes that of its group.
static void write_shape(Svg *svg, const Style *paint) {
    bool doubled = paint && paint->core != NO_COLOUR && paint->stroke != NO_COLOUR;
    for (int is_core = 0; svg->shape.length > 0 && is_core <= doubled; is_core++) {
        write_text(svg->out, writer_string(&svg->shape));
        write_char(svg->out, '"');
        if (paint) {
            Style coat = *paint;
            coat.line_width = is_core ? paint->core_width : whole_width(paint);
            coat.stroke = is_core ? paint->core : paint->stroke;
            coat.fill = is_core ? NO_COLOUR : coat.fill;
            write_paint(svg->out, &coat);
        }
        write_text(svg->out, "/>\n");
    }
    svg->shape.length = 0;
}

// Text in the group has the style's colour and opacity.
static void open_group(const Svg *svg, const char *class, const Style *style) {
    write_format(svg->out, "<g class=\"%s\"", class);
    if (style)
        write_colour(svg->out, "fill", style->text, style, 0);
    if (style && (style->fill_opacity < 1 || style->text_opacity >= 0))
        WRITE_NUMBERS(svg->out, 2, " fill-opacity=\"@\"",
                      style->text_opacity < 0 ? style->fill_opacity : style->text_opacity);
    write_char(svg->out, '>');
}

// The shape, which is a path unless it has been begun as something else.
static Writer *path_of(Svg *svg) {
    write_text(&svg->shape, svg->shape.length ? "" : "<path d=\"");
    return &svg->shape;
}

static void add_point(Svg *svg, const char *text, Point point) {
    WRITE_NUMBERS(path_of(svg), svg->drawing->decimals, text, point.x, -point.y);
}

void write_svg_stroke(Writer *out, const Stroke *stroke, int decimals) {
    for (int p = 0; p < stroke->count; p++) {
        const Point *at = stroke->items[p].points;
        if (p == 0 || !stroke->items[p].joined)
            WRITE_NUMBERS(out, decimals, p ? "M@,@" : "\nM@,@", at[0].x, -at[0].y);
        if (!stroke->items[p].straight)
            WRITE_NUMBERS(out, decimals, "C@,@ @,@", at[1].x, -at[1].y, at[2].x, -at[2].y);
        WRITE_NUMBERS(out, decimals, stroke->items[p].straight ? "L@,@" : " @,@", at[3].x,
                      -at[3].y);
    }
}

// At one end of the present stroke, which gives way to it.
static void write_tip(Svg *svg, bool at_end, Style paint) {
    const TipShape *tip = at_end ? paint.head : paint.tail;
    tip = tip ? tip : paint.usual_tip;
    Point *cubic = svg->stroke.items[at_end ? svg->stroke.count - 1 : 0].points;
    Point *end = &cubic[at_end ? 3 : 0];
    Point back = direction_to(*end, cubic_point(cubic, at_end ? 0.95 : 0.05));
    double unit = TIP_UNIT + TIP_GROWTH * whole_width(&paint);
    *end = point_moved(*end, back, tip->filled ? 0 : paint.line_width / 2);
    for (int k = -3; k <= 3; k++) {
        const double *corner = k ? tip->corners[abs(k) - 1] : (const double[]){0, 0};
        add_point(svg, k == -3 ? "M@,@" : "L@,@",
                  point_moved(point_moved(*end, back, unit * corner[0]), right_of(back),
                              copysign(unit * corner[1], k)));
    }
    *end = point_moved(*end, back, tip->filled ? 0.9 * unit * tip->corners[2][0] : 0);
    paint.fill = tip->filled ? paint.stroke : NO_COLOUR;
    paint.fill_opacity = paint.stroke_opacity;
    paint.line_width *= tip->filled ? 0 : 0.8;
    paint.core = NO_COLOUR;
    paint.dash_count = 0;
    write_text(&svg->shape, "\" stroke-linecap=\"round\" stroke-linejoin=\"round");
    write_shape(svg, &paint);
}

static void write_line(Svg *svg, int line, const char *style) {
    bool arrows = svg->document->settings.tips > TIPS_NONE;
    stroke_line(svg->out->ctx, svg->drawing, line, &svg->stroke);
    if (svg->stroke.count == 0)
        return;
    if (!style && !arrows) { // it only adds to the path at hand
        write_svg_stroke(path_of(svg), &svg->stroke, svg->drawing->decimals);
        return;
    }
    Style paint = paint_of(svg, arrows ? "draw, >=stealth" : "draw, >=to", style);
    if (paint.stroke == NO_COLOUR)
        return;
    Tipped tips = line_tips(svg->document, svg->drawing, line, style);
    if (tips.tail)
        write_tip(svg, false, paint);
    if (tips.head)
        write_tip(svg, true, paint);
    write_svg_stroke(path_of(svg), &svg->stroke, svg->drawing->decimals);
    write_shape(svg, &paint);
}

static void write_lines(Svg *svg) {
    const Drawing *drawing = svg->drawing;
    Style plain = paint_of(svg, "draw", NULL);
    write_text(svg->out, "<g class=\"tracks\"");
    write_paint(svg->out, &plain);
    write_text(svg->out, ">\n");
    const bool *styled = find_styled_lines(svg->out->ctx, drawing);
    int count = drawing->diagram.segments.count;
    for (int first = 0; first < count; first += SEGMENTS_IN_A_PATH) {
        context_progress(svg->out->ctx, "writing", first, count);
        for (int segment = first; segment < min_int(first + SEGMENTS_IN_A_PATH, count); segment++)
            if (!styled[segment])
                write_line(svg, segment, NULL);
        write_shape(svg, NULL);
    }
    for (int k = 0; k < drawing->styled.count; k++)
        write_line(svg, drawing->styled.items[k].segment,
                   svg->document->marks.items[drawing->styled.items[k].mark].style);
    write_text(svg->out, "</g>\n");
    for (int k = 0; k < drawing->links.count; k++) {
        open_group(svg, "link", NULL);
        write_line(svg, count + k, link_style(&svg->document->links.items[k]));
        write_text(svg->out, "</g>\n");
    }
}

// Outlines that a later region may have hidden are drawn again.
static void write_regions(Svg *svg) {
    const Drawing *drawing = svg->drawing;
    for (int k = 0; k < 2 * drawing->shapes.count; k++) {
        const RegionShape *shape = &drawing->shapes.items[k % drawing->shapes.count];
        const Region *region = &svg->document->regions.items[shape->region];
        bool again = k >= drawing->shapes.count;
        if (again && !shape->is_covered)
            continue;
        const char *const texts[] = {"M@,@", "C@,@", " @,@"};
        for (int l = 0; l < shape->loops.count; l++)
            for (int p = 0; p < shape->loops.items[l].count; p++)
                add_point(svg, texts[min_int(p, 2)], shape->loops.items[l].items[p]);
        Style paint = paint_of(svg, region_options(region), region->style);
        paint.fill = again ? NO_COLOUR : paint.fill;
        open_group(svg, "region", NULL);
        write_shape(svg, &paint);
        write_text(svg->out, "</g>\n");
    }
}

static void add_outline(Svg *svg, int element, double corner) {
    Writer *out = &svg->shape;
    Border border = node_border(svg->drawing, element);
    Box box = border.box;
    Point size = box_size(box), centre = box_centre(box);
    int decimals = svg->drawing->decimals;
    if (border.outline == OUTLINE_ELLIPSE) {
        bool circle = fabs(size.x - size.y) < ROUNDING;
        WRITE_NUMBERS(out, decimals,
                      circle ? "<circle cx=\"@\" cy=\"@\"" : "<ellipse cx=\"@\" cy=\"@\"", centre.x,
                      -centre.y);
        WRITE_NUMBERS(out, decimals + 1, circle ? " r=\"@" : " rx=\"@\" ry=\"@", size.x / 2,
                      size.y / 2);
    } else if (border.outline == OUTLINE_RECTANGLE) {
        WRITE_NUMBERS(out, decimals, "<rect x=\"@\" y=\"@\" width=\"@\" height=\"@\" rx=\"@",
                      box.left, -box.top, size.x, size.y, isinf(corner) ? size.y / 2 : corner);
    } else {
        write_text(out, "<polygon points=\"");
        for (int k = 0; k < border.corners; k++)
            add_point(svg, k ? " @,@" : "@,@", border_corner(&border, k));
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
    open_group(svg, "element", style && !dot ? &paint : NULL);
    if (element->name.form != NAME_UNLABELLED) {
        write_text(out, "<title>");
        write_xml_text(out, element->name.text);
        write_text(out, "</title>");
    }
    if (paint.stroke != NO_COLOUR || paint.fill != NO_COLOUR) {
        add_outline(svg, e, paint.corner);
        write_shape(svg, style ? &paint : NULL);
    }
    if (ellipsis) {
        paint.degrees += ellipsis_degrees(drawing, e);
        write_svg_label(out, &svg->text, element->label, &paint, 'c', drawing->places[e]);
    } else if (label) {
        paint = dot ? read_style(NULL, NULL) : paint;
        write_svg_label(out, &svg->text, label->text, &paint, 'c', box_centre(label->box));
    }
    write_text(out, "</g>\n");
}

static void write_other_label(Svg *svg, const Label *label) {
    const char *const classes[] = {
        [ROLE_SIDE] = "side", "cover", "link", "region-label", "caption"};
    const char *of_line = written_label(svg->document, label->role, label->number).style;
    const char *taken = line_label_style(svg->out->ctx, of_line).known;
    Style style =
        read_style_in(&svg->text, label->role == ROLE_SIDE ? SIDE_LABEL_OPTIONS : NULL, taken);
    open_group(svg, classes[label->role], taken ? &style : NULL);
    write_svg_label(svg->out, &svg->text, label->text, &style, label_alignment(svg->drawing, label),
                    box_centre(label->box));
    write_text(svg->out, "</g>\n");
}

void emit_svg(Writer *out, const Document *document, const Drawing *drawing) {
    note_unshown(out->ctx, document);
    Svg svg = {out, document, drawing, writer_to_memory(out->ctx),
               .text = text_box_for(out->ctx, document)};
    Box bounds = box_padded(drawing->bounds, MARGIN);
    Point size = box_size(bounds);
    WRITE_NUMBERS(out, 2,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"@pt\" height=\"@pt\""
                  " viewBox=\"@ @ @ @\"\n"
                  "  font-family=\"'Latin Modern Roman', 'CMU Serif', 'Latin Modern Math', "
                  "'Times New Roman', Times, serif\"\n"
                  "  font-size=\"10\" text-anchor=\"middle\">\n",
                  size.x, size.y, bounds.left, -bounds.top, size.x, size.y);
    write_regions(&svg);
    write_lines(&svg);
    for (int e = 0; e < document->poset.count; e++)
        write_element(&svg, e);
    for (int k = 0; k < drawing->labels.count; k++)
        if (drawing->labels.items[k].role > ROLE_DOT)
            write_other_label(&svg, &drawing->labels.items[k]);
    write_text(out, "</svg>\n");
}
