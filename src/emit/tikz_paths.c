// Tracks as an author would write them. They hang on the nodes' names, so they end on the borders
// that TeX finds, whatever font and node shape the document has.
#include "base/sort.h"
#include "emit/tikz_figure.h"

// How far along a node's border the end of a curve may move: about half a track's width.
#define CURVE_END_SLACK 0.25

void tikz_write_point(const TikzFigure *figure, const char *before, Point point) {
    write_text(figure->out, before);
    write_after(figure->out, "(", point.x * figure->scale, figure->decimals);
    write_after(figure->out, ",", point.y * figure->scale, figure->decimals);
    write_char(figure->out, ')');
}

void tikz_write_length(const TikzFigure *figure, const char *before, double length) {
    bool fixed = figure->drawing->fixed_size;
    write_after(figure->out, before, fixed ? length : length / 10, 5);
    write_text(figure->out, fixed ? "pt" : "em");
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

// TikZ finds a border in the node's own scale, where a scaled-down figure is too large again.
static bool has_node(const TikzFigure *figure, int node) {
    if (is_junction(&figure->drawing->diagram, node))
        return !figure->bulk;
    return figure->scale == 1 && tikz_has_own_node(figure, node);
}

static int junction_number(const TikzFigure *figure, int node) {
    return node - figure->drawing->diagram.element_count + 1;
}

// From a bare node name, TikZ aims at the piece's next point. Whether that finds its end `which`.
// Unlike an angle, such an end stays right when the document stretches or turns the figure.
static bool is_radial(const StrokePiece *piece, Point centre, int which) {
    Point end = piece->points[which];
    Point next = piece->points[piece->straight ? 3 - which : which == 0 ? 1 : 2];
    double dx = next.x - centre.x, dy = next.y - centre.y;
    double aside = (end.x - centre.x) * dy - (end.y - centre.y) * dx;
    double ahead = (next.x - end.x) * dx + (next.y - end.y) * dy;
    return ahead > 0 && fabs(aside) <= (piece->straight ? 0.01 : CURVE_END_SLACK) * hypot(dx, dy);
}

// The end `which` (0 or 3) of a piece, where it meets a node.
static void write_end(const TikzFigure *figure, int node, const StrokePiece *piece, int which) {
    Point end = piece->points[which], centre = figure->drawing->places[node];
    if (!has_node(figure, node)) {
        tikz_write_point(figure, "", end);
    } else if (is_junction(&figure->drawing->diagram, node)) {
        write_format(figure->out, "(junction %d)", junction_number(figure, node));
    } else if (is_radial(piece, centre, which)) {
        write_format(figure->out, "(%s)", figure->names[node]);
    } else {
        double angle = atan2(end.y - centre.y, end.x - centre.x) * 180 / M_PI;
        if (is_ellipsis(figure->document, node)) // whose anchors turn with it
            angle -= ellipsis_degrees(figure->drawing, node);
        bool wide = fabs(end.x - centre.x) > 10;
        write_format(figure->out, "(%s.", figure->names[node]);
        write_number(figure->out, angle < 0 ? angle + 360 : angle, wide ? 1 : 0);
        write_char(figure->out, ')');
    }
}

static void write_connection(const TikzFigure *figure, const StrokePiece *piece) {
    if (piece->straight) {
        write_text(figure->out, " -- ");
        return;
    }
    tikz_write_point(figure, " .. controls ", piece->points[1]);
    tikz_write_point(figure, " and ", piece->points[2]);
    write_text(figure->out, " .. ");
}

// Pieces `first` to `end` - 1 of the figure's stroke, as the path of a \draw.
static void write_pieces(const TikzFigure *figure, Edge ends, int first, int end) {
    Writer *out = figure->out;
    for (int p = first; p < end; p++) {
        const StrokePiece *piece = &figure->stroke.items[p];
        write_text(out, p == first ? " " : piece->joined ? "\n     " : "\n      ");
        if (p == 0)
            write_end(figure, ends.lower, piece, 0);
        else if (!piece->joined)
            tikz_write_point(figure, "", piece->points[0]);
        write_connection(figure, piece);
        if (p + 1 < figure->stroke.count)
            tikz_write_point(figure, "", piece->points[3]);
        else
            write_end(figure, ends.upper, piece, 3);
    }
    write_text(out, ";\n");
}

static void write_draw(const TikzFigure *figure, const char *arrows, const char *style,
                       Tipped kept) {
    write_text(figure->out, "    \\draw");
    if (style)
        write_format(figure->out, "[%s%s%s%s%s]", arrows, *arrows ? ", " : "", style,
                     kept.tail ? "" : ", hasse/no tail", kept.head ? "" : ", hasse/no head");
    else if (*arrows && (*arrows == '<' ? kept.tail : kept.head))
        write_format(figure->out, "[%s]", arrows);
}

// Arrow tips belong at elements, and not at junctions or gaps. TikZ puts both on the last stretch
// of a path, so one with a tail is drawn in two.
static void write_line(TikzFigure *figure, int line, const char *style) {
    const Drawing *drawing = figure->drawing;
    Tips tips = is_link(drawing, line) ? TIPS_NONE : figure->document->settings.tips;
    const char *arrows = tips == TIPS_UPPER ? "->" : tips == TIPS_LOWER ? "<-" : "";
    Edge ends = line_ends(drawing, line);
    Tipped kept = {!is_junction(&drawing->diagram, ends.lower),
                   !is_junction(&drawing->diagram, ends.upper)};
    tikz_show_on(figure, tikz_line_slides(figure, line));
    stroke_line(figure->out->ctx, drawing, line, &figure->stroke);
    int count = figure->stroke.count, gap = 1, first = 0;
    while (gap < count && figure->stroke.items[gap].joined)
        gap++;
    if (gap < count && kept.tail && style_tips((Tipped){*arrows == '<', false}, style).tail) {
        write_draw(figure, arrows, style, (Tipped){true, false});
        write_pieces(figure, ends, 0, gap);
        first = gap;
        kept.tail = false;
    }
    if (count > 0) {
        write_draw(figure, arrows, style, kept);
        write_pieces(figure, ends, first, count);
    }
}

static void write_junctions(const TikzFigure *figure) {
    const Diagram *diagram = &figure->drawing->diagram;
    for (int node = diagram->element_count; node < diagram->node_count; node++) {
        write_format(figure->out, "  \\coordinate (junction %d) at ",
                     junction_number(figure, node));
        tikz_write_point(figure, "", figure->drawing->places[node]);
        write_text(figure->out, ";\n");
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

void tikz_write_tracks(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    if ((figure->bulk ? drawing->styled.count : drawing->diagram.segments.count) == 0)
        return;
    if (!figure->bulk)
        write_junctions(figure);
    write_text(figure->out,
               "  \\begin{scope}[every path/.append style={hasse/every track/.try}]\n");
    if (!figure->bulk)
        write_plain_segments(figure);
    // Styled segments come last, to lie on top where tracks run together.
    for (int s = 0; s < drawing->styled.count; s++) {
        StyledSegment styled = drawing->styled.items[s];
        write_line(figure, styled.segment, figure->document->marks.items[styled.mark].style);
    }
    tikz_show_on(figure, EVERY_SLIDE);
    write_text(figure->out, "  \\end{scope}\n");
}

void tikz_write_links(TikzFigure *figure) {
    if (figure->drawing->links.count == 0)
        return;
    write_text(figure->out, "  \\begin{scope}[every path/.append style={hasse/every link/.try}]\n");
    for (int k = 0; k < figure->drawing->links.count; k++)
        write_line(figure, figure->drawing->diagram.segments.count + k,
                   link_style(&figure->document->links.items[k]));
    tikz_show_on(figure, EVERY_SLIDE);
    write_text(figure->out, "  \\end{scope}\n");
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
        tikz_show_on(figure, read_slides(region->on));
        write_format(figure->out, "  \\path[%s, hasse/every region/.try%s%s%s]",
                     region_options(region), region->style ? ", " : "",
                     region->style ? region->style : "", again ? ", fill=none, shade=none" : "");
        for (const PointVector *loop = shape->loops.items;
             loop < shape->loops.items + shape->loops.count; loop++) {
            tikz_write_point(figure, "\n    ", loop->items[0]);
            for (int p = 1; p < loop->count; p++)
                tikz_write_point(figure,
                                 p % 3 == 1   ? "\n      .. controls "
                                 : p % 3 == 2 ? " and "
                                              : " .. ",
                                 loop->items[p]);
            write_text(figure->out, " -- cycle");
        }
        write_text(figure->out, ";\n");
    }
    tikz_show_on(figure, EVERY_SLIDE);
}
