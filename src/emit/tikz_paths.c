// Tracks as an author would write them. They hang on the nodes' names, so they end on the borders
// that TeX finds, whatever font and node shape the document has.
#include "base/sort.h"
#include "emit/tikz_figure.h"

// How far along a node's border the end of a curve may move: about half a track's width.
#define CURVE_END_SLACK 0.25

#define BEGIN_LINES(kind) "  \\begin{scope}[every path/.append style={hasse/every " kind "/.try}]\n"

void tikz_write_point(const TikzFigure *figure, const char *before, Point point) {
    write_text(figure->out, before);
    WRITE_NUMBERS(figure->out, figure->decimals, "(@,@)", point.x * figure->scale,
                  point.y * figure->scale);
}

const char *tikz_length(const TikzFigure *figure, double length) {
    Writer text = writer_to_memory(figure->out->ctx);
    bool fixed = figure->drawing->fixed_size;
    WRITE_NUMBERS(&text, 5, fixed ? "@pt" : "@em", fixed ? length : length / 10);
    return writer_string(&text);
}

void tikz_show_on(TikzFigure *figure, Slides slides) {
    if (same_slides(slides, figure->slides))
        return;
    if (!same_slides(figure->slides, EVERY_SLIDE))
        write_text(figure->out, "  \\end{scope}\n");
    if (!same_slides(slides, EVERY_SLIDE)) {
        write_text(figure->out, "  \\begin{scope}[hasse/on={");
        write_slides(figure->out, slides);
        write_text(figure->out, "}]\n");
    }
    figure->slides = slides;
}

// From a bare node name, TikZ aims at the piece's next point. Whether that finds its end `which`.
// Unlike an angle, such an end stays right when the document stretches or turns the figure.
static bool is_radial(const StrokePiece *piece, Point centre, int which) {
    Point end = piece->points[which];
    Point next = piece->points[piece->straight ? 3 - which : which == 0 ? 1 : 2];
    Point aim = point_minus(next, centre);
    double aside = dot_product(point_minus(end, centre), right_of(aim));
    return dot_product(point_minus(next, end), aim) > 0 &&
           fabs(aside) <= (piece->straight ? 0.01 : CURVE_END_SLACK) * hypot(aim.x, aim.y);
}

// The end `which` (0 or 3) of a piece, at the node, or in the open if that is NONE.
static void write_end(const TikzFigure *figure, int node, const StrokePiece *piece, int which) {
    const Drawing *drawing = figure->drawing;
    bool junction = is_junction(&drawing->diagram, node);
    // TikZ finds a border in the node's own scale, where a scaled-down figure is too large again.
    if (node == NONE ||
        (junction ? figure->bulk : figure->scale < 1 || !tikz_has_own_node(figure, node))) {
        tikz_write_point(figure, "", piece->points[which]);
    } else if (junction) {
        write_format(figure->out, "(junction %d)", node - drawing->diagram.element_count + 1);
    } else if (is_radial(piece, drawing->places[node], which)) {
        write_format(figure->out, "(%s)", figure->names[node]);
    } else {
        Point way = point_minus(piece->points[which], drawing->places[node]);
        double angle = atan2(way.y, way.x) * 180 / M_PI;
        if (is_ellipsis(figure->document, node)) // whose anchors turn with it
            angle -= ellipsis_degrees(drawing, node);
        write_format(figure->out, "(%s", figure->names[node]);
        WRITE_NUMBERS(figure->out, fabs(way.x) > 10 ? 1 : 0, ".@)",
                      angle < 0 ? angle + 360 : angle);
    }
}

// Pieces `first` to `end` - 1 of the figure's stroke. Arrow tips belong at elements, and not at
// junctions or gaps.
static void write_draw(const TikzFigure *figure, int line, const char *style, int first, int end) {
    Writer *out = figure->out;
    Edge ends = line_ends(figure->drawing, line);
    bool tail = first == 0 && !is_junction(&figure->drawing->diagram, ends.lower);
    bool head = end == figure->stroke.count && !is_junction(&figure->drawing->diagram, ends.upper);
    Tips tips = is_link(figure->drawing, line) ? TIPS_NONE : figure->document->settings.tips;
    const char *arrows = tips == TIPS_UPPER ? "->" : tips == TIPS_LOWER ? "<-" : "";
    write_text(out, "    \\draw");
    if (style)
        write_format(out, "[%s%s%s%s%s]", arrows, *arrows ? ", " : "", style,
                     tail ? "" : ", hasse/no tail", head ? "" : ", hasse/no head");
    else if (*arrows && (tips == TIPS_LOWER ? tail : head))
        write_format(out, "[%s]", arrows);
    for (int p = first; p < end; p++) {
        const StrokePiece *piece = &figure->stroke.items[p];
        write_text(out, p == first ? " " : piece->joined ? "\n     " : "\n      ");
        if (p == 0 || !piece->joined)
            write_end(figure, p == 0 ? ends.lower : NONE, piece, 0);
        if (!piece->straight) {
            tikz_write_point(figure, " .. controls ", piece->points[1]);
            tikz_write_point(figure, " and ", piece->points[2]);
        }
        write_text(out, piece->straight ? " -- " : " .. ");
        write_end(figure, p + 1 == figure->stroke.count ? ends.upper : NONE, piece, 3);
    }
    write_text(out, ";\n");
}

// TikZ puts both tips on the last stretch of a path, so one with a tail and a gap is drawn in two.
static void write_line(TikzFigure *figure, int line, const char *style) {
    tikz_show_on(figure, tikz_line_slides(figure, line));
    stroke_line(figure->out->ctx, figure->drawing, line, &figure->stroke);
    bool tail = line_tips(figure->document, figure->drawing, line, style).tail;
    for (int first = 0, end = 1; end <= figure->stroke.count; end++)
        if (end == figure->stroke.count ||
            (tail && first == 0 && !figure->stroke.items[end].joined)) {
            write_draw(figure, line, style, first, end);
            first = end;
        }
}

// In the order of their lower nodes, so that an author finds them.
static void write_plain_segments(TikzFigure *figure) {
    const Diagram *diagram = &figure->drawing->diagram;
    Context *ctx = figure->out->ctx;
    double *key = NEW(ctx, double, diagram->segments.count);
    for (int s = 0; s < diagram->segments.count; s++)
        key[s] = (double)diagram->segments.items[s].lower * diagram->node_count +
                 diagram->segments.items[s].upper;
    const int *order = order_by_key(ctx, diagram->segments.count, key);
    const bool *styled = find_styled_lines(ctx, figure->drawing);
    for (int k = 0; k < diagram->segments.count; k++)
        if (!styled[order[k]])
            write_line(figure, order[k], NULL);
}

void tikz_write_lines(TikzFigure *figure) {
    Writer *out = figure->out;
    const Drawing *drawing = figure->drawing;
    const Diagram *diagram = &drawing->diagram;
    for (int node = diagram->element_count; !figure->bulk && node < diagram->node_count; node++) {
        write_format(out, "  \\coordinate (junction %d)", node - diagram->element_count + 1);
        tikz_write_point(figure, " at ", drawing->places[node]);
        write_text(out, ";\n");
    }
    bool has_tracks = (figure->bulk ? drawing->styled.count : diagram->segments.count) > 0;
    write_text(out, has_tracks ? BEGIN_LINES("track") : "");
    if (!figure->bulk)
        write_plain_segments(figure);
    // Styled segments come last, to lie on top where tracks run together.
    for (int k = 0; k < drawing->styled.count; k++)
        write_line(figure, drawing->styled.items[k].segment,
                   figure->document->marks.items[drawing->styled.items[k].mark].style);
    tikz_show_on(figure, EVERY_SLIDE);
    write_text(out, has_tracks ? "  \\end{scope}\n" : "");
    write_text(out, drawing->links.count > 0 ? BEGIN_LINES("link") : "");
    for (int k = 0; k < drawing->links.count; k++)
        write_line(figure, diagram->segments.count + k,
                   link_style(&figure->document->links.items[k]));
    tikz_show_on(figure, EVERY_SLIDE);
    write_text(out, drawing->links.count > 0 ? "  \\end{scope}\n" : "");
}

// Outlines that a later region may have hidden are drawn again.
void tikz_write_regions(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    for (int k = 0; k < 2 * drawing->shapes.count; k++) {
        const RegionShape *shape = &drawing->shapes.items[k % drawing->shapes.count];
        const Region *region = &figure->document->regions.items[shape->region];
        bool again = k >= drawing->shapes.count;
        if (again && !shape->is_covered)
            continue;
        tikz_show_on(figure, slides_around(figure->document, region->members, region->on));
        write_format(figure->out, "  \\path[%s, hasse/every region/.try%s%s]",
                     region_options(region), after_comma(figure, region->style),
                     again ? ", fill=none, shade=none" : "");
        const char *const before[] = {" .. ", "\n      .. controls ", " and "};
        for (int l = 0; l < shape->loops.count; l++) {
            for (int p = 0; p < shape->loops.items[l].count; p++)
                tikz_write_point(figure, p ? before[p % 3] : "\n    ",
                                 shape->loops.items[l].items[p]);
            write_text(figure->out, " -- cycle");
        }
        write_text(figure->out, ";\n");
    }
    tikz_show_on(figure, EVERY_SLIDE);
}
