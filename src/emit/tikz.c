// A figure as TikZ: its options, its nodes and what wraps them.
#include "document/needs.h"
#include "emit/tikz_figure.h"
#include "text/typeset.h"

#include <string.h>

// Past this many segments or elements nobody edits the output.
enum { MAX_EDITABLE = 500 };

// TeX's largest dimension is 16383pt. A figure spans up to twice its reach, and one that follows
// the font needs room to grow as far as 20pt type.
#define LARGEST_REACH 7000.0

// What is hidden is still set, so it keeps its room and its name, but far off the page. The code
// has no parameter sign, which a frame would want doubled.
static const char SLIDES_KEY[] =
    "    hasse/on/.code={\\expandafter\\ifx\\csname ifbeamer@inframe\\expandafter\\endcsname\n"
    "      \\csname iftrue\\endcsname\\expandafter\\alt\\expandafter<\\pgfkeyscurrentvalue>{}\n"
    "      {\\csname pgfsys@transformshift\\endcsname{16000pt}{16000pt}}\\fi},\n";

static double scale_for_tex(const Drawing *drawing) {
    Point size = box_size(drawing->bounds);
    double span = drawing->fixed_size ? 0 : fmax(size.x, size.y);
    return LARGEST_REACH / fmax(LARGEST_REACH, fmax(tikz_reach(drawing), span));
}

static bool is_number(Name label) {
    return label.text[strspn(label.text, "0123456789")] == '\0';
}

// Which styles the figure uses.
typedef struct {
    bool dots, ellipses;
    bool struts; // put a, b and g on one baseline; numbers are level without, and centre better
    bool underscores; // in node names
    bool flanks[FLANKS];
} Uses;

static Uses find_uses(const TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    Uses uses = {0};
    for (int k = 0; k < figure->document->side_labels.count; k++)
        uses.flanks[figure->document->side_labels.items[k].flank] = true;
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        uses.ellipses |= is_ellipsis(figure->document, e);
        uses.dots |= !is_boxed(drawing, e) && !is_ellipsis(figure->document, e);
        uses.underscores |= figure->names[e] && strchr(figure->names[e], '_');
        uses.struts |= has_label(drawing, e) && !is_number(figure->document->elements[e].label);
    }
    return uses;
}

static void write_dot_style(const TikzFigure *figure) {
    tikz_write_length(figure,
                      "    hasse/dot/.style={circle, fill, inner sep=0pt, outer sep=0pt, "
                      "minimum size=",
                      2 * figure->drawing->dot_radius * figure->scale);
    write_text(figure->out, ",\n      hasse/every element/.try},\n");
}

static void write_label_styles(const TikzFigure *figure, Uses uses) {
    Writer *out = figure->out;
    tikz_write_length(figure, "    hasse/text/.style={inner sep=", LABEL_PADDING);
    write_text(out, ", outer sep=0pt");
    if (figure->scale < 1)
        write_after(out, ", scale=", figure->scale, 5);
    // The labels of a fitted figure have room for 10pt type and no more.
    if (figure->drawing->fixed_size)
        write_text(out, ",\n      node font={\\ifdim\\csname f@size\\endcsname pt\\string>10pt"
                        "\\fontsize{10}{12}\\selectfont\\fi}");
    if (uses.struts)
        write_text(out, ",\n      execute at begin node={" STRUT "}");
    write_text(out, "},\n    hasse/label/.style={hasse/text, hasse/every label/.try},\n");
    if (figure->drawing->label_mode == LABELS_INSIDE)
        write_text(out, "    hasse/element/.style={hasse/text, hasse/every element/.try, "
                        "hasse/every label/.try},\n");
    if (figure->drawing->label_index[ROLE_SIDE])
        write_text(out, "    hasse/side label/.style={hasse/label, " SIDE_LABEL_OPTIONS
                        ",\n      execute at begin node={" STRUT "}},\n");
    for (int flank = 0; figure->drawing->label_index[ROLE_SIDE] && flank < FLANKS; flank++)
        if (uses.flanks[flank])
            write_format(out, "    hasse/%s/.style={hasse/side label, hasse/every %s/.try},\n",
                         flank_words[flank], flank_words[flank]);
    if (figure->drawing->label_index[ROLE_CAPTION])
        write_text(out, "    hasse/caption/.style={hasse/label, hasse/every caption/.try},\n");
    if (uses.ellipses)
        write_text(out, "    hasse/ellipsis/.style={hasse/text, " ELLIPSIS_OPTIONS "},\n");
}

// The document's own styles are only tried, so the figure needs no package that defines them.
static void write_options(const TikzFigure *figure) {
    Writer *out = figure->out;
    tikz_write_length(figure, "[x=", 1);
    tikz_write_length(figure, ", y=", 1);
    tikz_write_length(figure, ", line width=", figure->drawing->track_width * figure->scale);
    write_text(out, ",\n");
    if (figure->wrapper == TIKZ_PICTURE)
        write_text(out, "    baseline={([yshift=-0.25em]current bounding box.center)},\n");
    Uses uses = find_uses(figure);
    if (uses.dots)
        write_dot_style(figure);
    if (figure->drawing->labels.count > 0)
        write_label_styles(figure, uses);
    if (figure->document->settings.tips > TIPS_NONE) // TikZ's own is lost against a node's border
        write_text(out, "    >=stealth,\n");
    if (figure->drawing->styled.count + figure->drawing->links.count > 0)
        write_text(out, "    hasse/no tail/.code={\\pgfsetarrowsstart{}}, "
                        "hasse/no head/.code={\\pgfsetarrowsend{}},\n");
    if (figure->line_slides)
        write_text(out, SLIDES_KEY);
    Point size = box_size(figure->drawing->bounds); // from which \inlineposet takes its scale
    tikz_write_length(figure, "    hasse/size/.try={", size.x * figure->scale);
    tikz_write_length(figure, "}{", size.y * figure->scale);
    write_text(out, "}, hasse/spacing/.try, hasse/every figure/.try]\n");
    if (uses.underscores)
        write_text(out, "  \\catcode95=8 % the underscore package would break the nodes' names\n");
}

// Unlike \usetikzlibrary, this may stand in a group, and lasts as long. Spelled out, it would
// have arXiv look for a file of the library's name.
static void write_libraries(const TikzFigure *figure) {
    Writer loaded = writer_to_memory(figure->out->ctx);
    for (int e = 0; e < figure->document->poset.count; e++) {
        if (!has_style(figure->document, e))
            continue;
        Style node = read_style(NULL, element_style(loaded.ctx, figure->document, e));
        if (shape_library(&node) && !strstr(writer_string(&loaded), shape_library(&node)))
            write_format(&loaded, "  \\csname usepgflibrary\\endcsname{%s}\n",
                         shape_library(&node));
    }
    write_text(figure->out, writer_string(&loaded));
}

static void write_node_body(const TikzFigure *figure, Point place, Name label, char align) {
    tikz_write_point(figure, " at ", place);
    write_text(figure->out, " {");
    typeset_aligned(figure->out, label, align);
    write_text(figure->out, "};\n");
}

static void write_element(TikzFigure *figure, int e) {
    tikz_show_on(figure, read_slides(figure->document->elements[e].on));
    const Drawing *drawing = figure->drawing;
    const Label *node = sized_node(drawing, e);
    if (is_ellipsis(figure->document, e))
        write_after(figure->out, "  \\node[hasse/ellipsis, rotate=", ellipsis_degrees(drawing, e),
                    0);
    else
        write_format(figure->out, "  \\node[hasse/%s", is_boxed(drawing, e) ? "element" : "dot");
    if (has_style(figure->document, e))
        write_format(figure->out, ", %s", element_style(figure->out->ctx, figure->document, e));
    write_format(figure->out, "] (%s)", figure->names[e]);
    write_node_body(figure, drawing->places[e], node ? node->text : (Name){0}, 'c');
}

// A caption shows with any member of its row.
static Slides label_slides(const TikzFigure *figure, const Label *label) {
    const Element *elements = figure->document->elements;
    if (stands_by_line(label))
        return tikz_line_slides(figure, label->owner);
    if (label->role == ROLE_REGION)
        return read_slides(figure->document->regions.items[label->number].on);
    if (label->role != ROLE_CAPTION)
        return read_slides(elements[label->owner].on);
    IntVector members = figure->document->placing.rows.items[label->number].members;
    Slides any = NO_SLIDE;
    for (int k = 0; k < members.count; k++)
        any = slides_either(any, read_slides(elements[members.items[k]].on));
    return any;
}

// Any that is no element's node. Those of elements are named after them.
static void write_label(TikzFigure *figure, const Label *label) {
    tikz_show_on(figure, label_slides(figure, label));
    const char *word = label->role == ROLE_CAPTION ? "caption"
                       : label->role != ROLE_SIDE
                           ? "label"
                           : flank_words[figure->document->side_labels.items[label->number].flank];
    char flush = label_alignment(figure->drawing, label);
    LineLabelStyle style = {0};
    if (label->role > ROLE_SIDE)
        style = line_label_style(figure->out->ctx,
                                 written_label(figure->document, label->role, label->number).style);
    if (style.unknown) // from a scope, a node takes colours and fonts, but no border
        write_format(figure->out, "  \\begin{scope}[%s]\n", style.unknown);
    write_format(figure->out, "  \\node[hasse/%s%s%s%s]", word,
                 flush == 'l'   ? ", anchor=west"
                 : flush == 'r' ? ", anchor=east"
                                : "",
                 style.known ? ", " : "", style.known ? style.known : "");
    if (label->role <= ROLE_SIDE && figure->names[label->owner])
        write_format(figure->out, " (%s %s)", figure->names[label->owner], word);
    Point place = box_centre(label->box);
    place.x = flush == 'l' ? label->box.left : flush == 'r' ? label->box.right : place.x;
    write_node_body(figure, place, label->text, (char)(label->role == ROLE_ELEMENT ? 'c' : flush));
    write_text(figure->out, style.unknown ? "  \\end{scope}\n" : "");
}

static void write_elements(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        if (tikz_has_own_node(figure, e))
            write_element(figure, e);
        if (has_label(drawing, e) && !is_boxed(drawing, e))
            write_label(figure, find_label(drawing, ROLE_ELEMENT, e));
    }
    tikz_show_on(figure, EVERY_SLIDE);
}

static TikzFigure figure_new(Writer *out, const Document *document, const Drawing *drawing) {
    TikzFigure figure = {.out = out, .document = document, .drawing = drawing};
    figure.names = tikz_node_names(out->ctx, document, drawing);
    figure.line_slides = line_slides(out->ctx, document, drawing);
    figure.scale = scale_for_tex(drawing);
    figure.decimals = drawing->decimals;
    for (double scale = figure.scale; scale < 0.5 && figure.decimals < 9; figure.decimals++)
        scale *= 10;
    figure.steps_per_point = figure.scale * pow(10, figure.decimals + 1) / 10;
    figure.bulk = drawing->diagram.segments.count > MAX_EDITABLE ||
                  drawing->diagram.element_count > MAX_EDITABLE;
    return figure;
}

// Where LaTeX tags pictures, it reads the keys of one family before it begins the picture; so the
// author's style joins that. The default is no option of the picture, since elsewhere `alt` is
// unknown, or is a style of the author's. LaTeX fails at a page break after one in vertical mode.
static void write_alternative_text(const TikzFigure *figure) {
    write_text(figure->out,
               "\\pgfkeysifdefined{/tikz/tagging-setup/text/.@cmd}{\\leavevmode % in a tagged PDF\n"
               "  \\pgfkeyssetvalue{/tikz/hasse/every figure/family}{/tikz/tagging-setup}%\n"
               "  \\IfSocketPlugAssignedTF{tagsupport/tikz/picture/begin}{text}\n"
               "  {\\UseTaggingSocket{tikz/picture/init}{alt={");
    write_order_in_words(figure->out, figure->document, figure->drawing);
    write_text(figure->out, "}}}{}}{}%\n");
}

// It can be copied into a preamble.
static void write_first_comment(Writer *out, const Needs *needs) {
    write_format(out, "%% Drawn by hasse. It needs %s", needs->count ? "" : "only ");
    write_needs(out, needs, HOME_COLOURS, "\\usepackage[", "]{xcolor} ");
    write_text(out, "\\usepackage{tikz");
    write_needs(out, needs, HOME_PACKAGE, ",", "");
    write_needs(out, needs, HOME_LIBRARY, "} \\usetikzlibrary{", "");
    write_text(out, "}.\n");
}

void emit_tikz(Writer *out, const Document *document, const Drawing *drawing, TikzWrapper wrapper,
               const TexSetup *setup) {
    TikzFigure figure = figure_new(out, document, drawing);
    figure.wrapper = wrapper;
    if (figure.scale < 1)
        report_note(out->ctx, NOWHERE,
                    "the figure is too large for TeX, and is scaled down with its labels");
    const char *environment = wrapper == TIKZ_SCOPE ? "scope" : "tikzpicture";
    write_first_comment(out, &setup->needs);
    if (wrapper == TIKZ_STANDALONE)
        write_cropped_opening(out, setup);
    // A scope does not switch them off itself, nor a picture before TikZ's `external` has read it.
    write_text(out, "\\begingroup" WITHOUT_SHORTHANDS "%\n"
                    "\\csname tikz@switchoff@shorthands\\endcsname % of babel\n");
    write_definitions(out, document);
    if (wrapper != TIKZ_SCOPE)
        write_alternative_text(&figure);
    write_format(out, "\\begin{%s}", environment);
    write_options(&figure);
    write_libraries(&figure);
    tikz_write_regions(&figure);
    if (figure.bulk)
        tikz_write_bulk(&figure);
    write_elements(&figure);
    tikz_write_tracks(&figure);
    tikz_write_links(&figure);
    for (int k = 0; k < drawing->labels.count; k++)
        if (drawing->labels.items[k].role > ROLE_DOT)
            write_label(&figure, &drawing->labels.items[k]);
    tikz_show_on(&figure, EVERY_SLIDE);
    write_format(out, "\\end{%s}\\endgroup%%\n", environment);
    if (wrapper == TIKZ_STANDALONE)
        write_text(out, "\\end{document}\n");
}
