// A figure as TikZ: its options, its nodes and what wraps them.
#include "emit/tikz_figure.h"
#include "text/typeset.h"

#include <string.h>

// Past this many segments or elements nobody edits the output.
enum { MAX_EDITABLE = 500 };

// TeX's largest dimension is 16383pt. A figure spans up to twice its reach, and one that follows
// the font needs room to grow as far as 20pt type.
#define LARGEST_FIXED_REACH 7000.0
#define LARGEST_SPAN 7000.0

static double scale_for_tex(const Drawing *drawing) {
    Box box = drawing->bounds;
    double reach = tikz_reach(drawing), span = fmax(box.right - box.left, box.top - box.bottom);
    double excess =
        drawing->fixed_size ? reach / LARGEST_FIXED_REACH : fmax(reach, span) / LARGEST_SPAN;
    return excess > 1 ? 1 / excess : 1;
}

static bool is_number(Name label) {
    return label.text[strspn(label.text, "0123456789")] == '\0';
}

// Which styles the figure needs.
typedef struct {
    bool dots, labels;
    bool struts; // put a, b and g on one baseline; numbers are level without, and centre better
    bool underscores; // in node names
    bool styled_junctions;
} Needs;

static Needs find_needs(const TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    Needs needs = {.labels = drawing->cover_labels.count > 0};
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        needs.dots |= !is_boxed(drawing, e);
        needs.underscores |= figure->names[e] && strchr(figure->names[e], '_');
        if (has_label(drawing, e)) {
            needs.labels = true;
            needs.struts |= !is_number(figure->document->elements[e].label);
        }
    }
    for (int s = 0; s < drawing->styled.count; s++) {
        Edge ends = drawing->diagram.segments.items[drawing->styled.items[s].segment];
        needs.styled_junctions |= is_junction(&drawing->diagram, ends.upper);
    }
    return needs;
}

static void write_dot_style(const TikzFigure *figure) {
    tikz_write_length(figure,
                      "    hasse/dot/.style={circle, fill, inner sep=0pt, outer sep=0pt, "
                      "minimum size=",
                      2 * figure->drawing->dot_radius * figure->scale);
    write_text(figure->out, ",\n      hasse/every element/.try},\n");
}

static void write_label_styles(const TikzFigure *figure, bool struts) {
    Writer *out = figure->out;
    tikz_write_length(figure, "    hasse/text/.style={inner sep=", LABEL_PADDING);
    write_text(out, ", outer sep=0pt");
    if (figure->scale < 1)
        write_after(out, ", scale=", figure->scale, 5);
    // The labels of a fitted figure have room for 10pt type and no more.
    if (figure->drawing->fixed_size)
        write_text(out, ",\n      node font={\\ifdim\\csname f@size\\endcsname pt\\string>10pt"
                        "\\fontsize{10}{12}\\selectfont\\fi}");
    if (struts)
        write_text(out, ",\n      execute at begin node={\\rule[-0.2em]{0pt}{0.9em}}");
    write_text(out, "},\n");
    bool inside = figure->drawing->labels == LABELS_INSIDE && figure->drawing->boxes;
    if (inside)
        write_text(out, "    hasse/element/.style={hasse/text, hasse/every element/.try, "
                        "hasse/every label/.try},\n");
    if (!inside || figure->drawing->cover_labels.count > 0)
        write_text(out, "    hasse/label/.style={hasse/text, hasse/every label/.try},\n");
}

// The document's own styles are only tried, so the figure needs no package that defines them.
static void write_options(const TikzFigure *figure, TikzWrapper wrapper) {
    Writer *out = figure->out;
    tikz_write_length(figure, "[x=", 1);
    tikz_write_length(figure, ", y=", 1);
    tikz_write_length(figure, ", line width=", figure->drawing->track_width * figure->scale);
    write_text(out, ",\n");
    if (wrapper == TIKZ_PICTURE)
        write_text(out, "    baseline={([yshift=-0.25em]current bounding box.center)},\n");
    Needs needs = find_needs(figure);
    if (needs.dots)
        write_dot_style(figure);
    if (needs.labels)
        write_label_styles(figure, needs.struts);
    if (needs.styled_junctions)
        write_text(out, "    hasse/no tail/.code={\\pgfsetarrowsstart{}}, "
                        "hasse/no head/.code={\\pgfsetarrowsend{}},\n");
    write_text(out, "    hasse/spacing/.try, hasse/every figure/.try]\n");
    if (needs.underscores)
        write_text(out, "  \\catcode95=8 % the underscore package would break the nodes' names\n");
}

static void write_node_body(const TikzFigure *figure, Point place, const Name *label) {
    tikz_write_point(figure, " at ", place);
    write_text(figure->out, " {");
    if (label)
        typeset_label(figure->out, *label);
    write_text(figure->out, "};\n");
}

static void write_element(const TikzFigure *figure, int e) {
    const Element *element = &figure->document->elements[e];
    bool inside = is_boxed(figure->drawing, e);
    write_format(figure->out, "  \\node[hasse/%s", inside ? "element" : "dot");
    if (element->style)
        write_format(figure->out, ", %s", element->style);
    write_format(figure->out, "] (%s)", figure->names[e]);
    write_node_body(figure, figure->drawing->places[e], inside ? &element->label : NULL);
}

// The box is an estimate that errs large, so the label keeps to the side next to its dot.
static void write_label_beside(const TikzFigure *figure, int e) {
    Box box = figure->drawing->boxes[e];
    Point place = box_centre(box);
    double dot = figure->drawing->places[e].x;
    write_text(figure->out, "  \\node[hasse/label");
    if (box.left >= dot || box.right <= dot) {
        write_text(figure->out, box.left >= dot ? ", anchor=west" : ", anchor=east");
        place.x = box.left >= dot ? box.left : box.right;
    }
    write_format(figure->out, "] (%s label)", figure->names[e]);
    write_node_body(figure, place, &figure->document->elements[e].label);
}

static void write_elements(const TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        if (tikz_has_own_node(figure, e))
            write_element(figure, e);
        if (has_label(drawing, e) && !is_boxed(drawing, e))
            write_label_beside(figure, e);
    }
}

static void write_cover_labels(const TikzFigure *figure) {
    for (int c = 0; c < figure->drawing->cover_labels.count; c++) {
        CoverLabel label = figure->drawing->cover_labels.items[c];
        write_text(figure->out, "  \\node[hasse/label]");
        write_node_body(figure, box_centre(label.box),
                        &figure->document->marks.items[label.mark].label);
    }
}

static TikzFigure figure_new(Writer *out, const Document *document, const Drawing *drawing) {
    TikzFigure figure = {.out = out, .document = document, .drawing = drawing};
    figure.names = tikz_node_names(out->ctx, document, drawing);
    figure.scale = scale_for_tex(drawing);
    figure.decimals = drawing->decimals;
    for (double scale = figure.scale; scale < 0.5 && figure.decimals < 9; figure.decimals++)
        scale *= 10;
    figure.steps_per_point = figure.scale * pow(10, figure.decimals + 1) / 10;
    figure.bulk = drawing->diagram.segments.count > MAX_EDITABLE ||
                  drawing->diagram.element_count > MAX_EDITABLE;
    return figure;
}

static void write_preamble(Writer *out, const TexSetup *setup) {
    write_text(out, "\\documentclass[border=2pt");
    // Some classes default to 11pt.
    if (setup->class_name)
        write_format(out, ", class=%s, 10pt", setup->class_name);
    write_format(out, "]{standalone}\n\\usepackage{tikz}\n%s\n\\begin{document}\n",
                 setup->preamble ? setup->preamble : DEFAULT_PREAMBLE);
}

void emit_tikz(Writer *out, const Document *document, const Drawing *drawing, TikzWrapper wrapper,
               const TexSetup *setup) {
    TikzFigure figure = figure_new(out, document, drawing);
    if (figure.scale < 1)
        report_note(out->ctx, NOWHERE,
                    "the figure is too large for TeX, and is scaled down with its labels");
    const char *environment = wrapper == TIKZ_SCOPE ? "scope" : "tikzpicture";
    write_text(out, "% Drawn by hasse. It needs only \\usepackage{tikz}.\n");
    if (wrapper == TIKZ_STANDALONE)
        write_preamble(out, setup);
    write_format(out, "\\begin{%s}", environment);
    write_options(&figure, wrapper);
    if (figure.bulk)
        tikz_write_bulk(&figure);
    write_elements(&figure);
    tikz_write_tracks(&figure);
    write_cover_labels(&figure);
    write_format(out, "\\end{%s}%%\n", environment);
    if (wrapper == TIKZ_STANDALONE)
        write_text(out, "\\end{document}\n");
}
