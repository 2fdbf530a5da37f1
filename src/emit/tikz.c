// A figure as TikZ: its options, its nodes and what wraps them.
#include "emit/tikz_figure.h"

// Past this many segments or elements nobody edits the output.
enum { MAX_EDITABLE = 500 };

// TeX's largest dimension is 16383pt. A figure spans up to twice its reach, and one that follows
// the font needs room to grow as far as 20pt type.
#define LARGEST_REACH 7000.0

// What is hidden is still set, so it keeps its room and its name, but far off the page. The code
// has no parameter sign, which a frame would want doubled.
static const char SLIDES_KEY[] =
    "hasse/on/.code={\\expandafter\\ifx\\csname ifbeamer@inframe\\expandafter\\endcsname\n"
    "      \\csname iftrue\\endcsname\\expandafter\\alt\\expandafter<\\pgfkeyscurrentvalue>{}\n"
    "      {\\csname pgfsys@transformshift\\endcsname{16000pt}{16000pt}}\\fi}";

// The labels of a fitted figure have room for 10pt type and no more.
#define AT_MOST_TEN_POINTS                                                                         \
    ",\n      node font={\\ifdim\\csname f@size\\endcsname pt\\string>10pt"                        \
    "\\fontsize{10}{12}\\selectfont\\fi}"
#define WITH_STRUT ",\n      execute at begin node={" STRUT "}"

static void write_option(Writer *out, bool is_used, const char *option) {
    if (is_used)
        write_format(out, "    %s,\n", option);
}

static void write_label_styles(const TikzFigure *figure) {
    Writer *out = figure->out;
    const Document *document = figure->document;
    const Drawing *drawing = figure->drawing;
    // Struts put a, b and g on one baseline. Numbers are level without, and centre better.
    bool struts = false, ellipses = false, flanks[FLANKS] = {0};
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        const char *text = written_label(document, label->role, label->number).text->text;
        struts |= label->role == ROLE_ELEMENT && !consists_of(text, DIGITS);
        ellipses |= label->text.form == NAME_ELLIPSIS && label->role == ROLE_DOT;
        if (label->role == ROLE_SIDE)
            flanks[document->side_labels.items[label->number].flank] = true;
    }
    write_format(out, "    hasse/text/.style={inner sep=%s, outer sep=0pt",
                 tikz_length(figure, LABEL_PADDING));
    WRITE_NUMBERS(out, 5, figure->scale < 1 ? ", scale=@" : "", figure->scale);
    write_format(out, "%s%s},\n", drawing->fixed_size ? AT_MOST_TEN_POINTS : "",
                 struts ? WITH_STRUT : "");
    write_option(out, true, "hasse/label/.style={hasse/text, hasse/every label/.try}");
    write_option(
        out, drawing->label_mode == LABELS_INSIDE,
        "hasse/element/.style={hasse/text, hasse/every element/.try, hasse/every label/.try}");
    write_option(out, drawing->label_index[ROLE_SIDE],
                 "hasse/side label/.style={hasse/label, " SIDE_LABEL_OPTIONS WITH_STRUT "}");
    for (int flank = 0; flank < FLANKS; flank++)
        if (flanks[flank])
            write_format(out, "    hasse/%s/.style={hasse/side label, hasse/every %s/.try},\n",
                         flank_words[flank], flank_words[flank]);
    write_option(out, drawing->label_index[ROLE_CAPTION],
                 "hasse/caption/.style={hasse/label, hasse/every caption/.try}");
    write_option(out, ellipses, "hasse/ellipsis/.style={hasse/text, " ELLIPSIS_OPTIONS "}");
}

// The document's own styles are only tried, so the figure needs no package that defines them.
static void write_options(const TikzFigure *figure) {
    Writer *out = figure->out;
    const Drawing *drawing = figure->drawing;
    bool dots = false, underscores = false;
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        dots |= !is_boxed(drawing, e) && !is_ellipsis(figure->document, e);
        underscores |= figure->names[e] && strchr(figure->names[e], '_');
    }
    write_format(out, "[x=%s, y=%s, line width=%s,\n", tikz_length(figure, 1),
                 tikz_length(figure, 1), tikz_length(figure, drawing->track_width * figure->scale));
    write_option(out, figure->wrapper == TIKZ_PICTURE,
                 "baseline={([yshift=-0.25em]current bounding box.center)}");
    if (dots)
        write_format(out,
                     "    hasse/dot/.style={circle, fill, inner sep=0pt, outer sep=0pt, "
                     "minimum size=%s,\n      hasse/every element/.try},\n",
                     tikz_length(figure, 2 * drawing->dot_radius * figure->scale));
    if (drawing->labels.count > 0)
        write_label_styles(figure);
    // TikZ's own tip is lost against a node's border.
    write_option(out, figure->document->settings.tips > TIPS_NONE, ">=stealth");
    write_option(out, drawing->styled.count + drawing->links.count > 0,
                 "hasse/no tail/.code={\\pgfsetarrowsstart{}}, "
                 "hasse/no head/.code={\\pgfsetarrowsend{}}");
    write_option(out, figure->line_slides, SLIDES_KEY);
    Point size = box_size(drawing->bounds); // from which \inlineposet takes its scale
    write_format(
        out, "    hasse/size/.try={%s}{%s}, hasse/spacing/.try, hasse/every figure/.try]\n",
        tikz_length(figure, size.x * figure->scale), tikz_length(figure, size.y * figure->scale));
    if (underscores)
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
        const char *library = shape_library(&node);
        if (library && !strstr(writer_string(&loaded), library))
            write_format(&loaded, "  \\csname usepgflibrary\\endcsname{%s}\n", library);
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
    Writer *out = figure->out;
    const Drawing *drawing = figure->drawing;
    const Label *node = sized_node(drawing, e);
    tikz_show_on(figure, read_slides(figure->document->elements[e].on));
    if (is_ellipsis(figure->document, e))
        WRITE_NUMBERS(out, 0, "  \\node[hasse/ellipsis, rotate=@", ellipsis_degrees(drawing, e));
    else
        write_format(out, "  \\node[hasse/%s", is_boxed(drawing, e) ? "element" : "dot");
    const char *style = element_style(out->ctx, figure->document, e);
    write_format(out, "%s] (%s)", after_comma(figure, style), figure->names[e]);
    write_node_body(figure, drawing->places[e], node ? node->text : (Name){0}, 'c');
}

static Slides label_slides(const TikzFigure *figure, const Label *label) {
    const Document *document = figure->document;
    if (stands_by_line(label))
        return tikz_line_slides(figure, label->owner);
    if (label->role == ROLE_REGION)
        return slides_around(document, document->regions.items[label->number].members,
                             document->regions.items[label->number].on);
    if (label->role == ROLE_CAPTION)
        return slides_around(document, document->placing.rows.items[label->number].members, NULL);
    return read_slides(document->elements[label->owner].on);
}

// Any that is no element's node. Those of elements are named after them.
static void write_label(TikzFigure *figure, const Label *label) {
    Writer *out = figure->out;
    const char *word = label->role == ROLE_CAPTION ? "caption" : "label";
    if (label->role == ROLE_SIDE)
        word = flank_words[figure->document->side_labels.items[label->number].flank];
    char flush = label_alignment(figure->drawing, label);
    const char *anchor = flush == 'l' ? ", anchor=west" : flush == 'r' ? ", anchor=east" : "";
    const char *of_owner = written_label(figure->document, label->role, label->number).style;
    LineLabelStyle style = line_label_style(out->ctx, label->role > ROLE_SIDE ? of_owner : NULL);
    tikz_show_on(figure, label_slides(figure, label));
    if (style.unknown) // from a scope, a node takes colours and fonts, but no border
        write_format(out, "  \\begin{scope}[%s]\n", style.unknown);
    write_format(out, "  \\node[hasse/%s%s%s]", word, anchor, after_comma(figure, style.known));
    if (label->role <= ROLE_SIDE && figure->names[label->owner])
        write_format(out, " (%s %s)", figure->names[label->owner], word);
    Point place = box_centre(label->box);
    place.x = flush == 'l' ? label->box.left : flush == 'r' ? label->box.right : place.x;
    write_node_body(figure, place, label->text, (char)(label->role == ROLE_ELEMENT ? 'c' : flush));
    write_text(out, style.unknown ? "  \\end{scope}\n" : "");
}

static void write_elements(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        if (tikz_has_own_node(figure, e))
            write_element(figure, e);
        const Label *label = find_label(drawing, ROLE_ELEMENT, e);
        if (label && !is_boxed(drawing, e))
            write_label(figure, label);
    }
    tikz_show_on(figure, EVERY_SLIDE);
}

static void fit_to_tex(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    Point size = box_size(drawing->bounds);
    double span = drawing->fixed_size ? 0 : fmax(size.x, size.y);
    figure->scale = LARGEST_REACH / fmax(LARGEST_REACH, fmax(tikz_reach(drawing), span));
    figure->decimals = drawing->decimals;
    for (double scale = figure->scale; scale < 0.5 && figure->decimals < 9; figure->decimals++)
        scale *= 10;
    figure->bulk =
        max_int(drawing->diagram.segments.count, drawing->diagram.element_count) > MAX_EDITABLE;
    if (figure->scale < 1)
        report_note(figure->out->ctx, NOWHERE,
                    "the figure is too large for TeX, and is scaled down with its labels");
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
    TikzFigure figure = {out, document, drawing, .wrapper = wrapper};
    figure.names = tikz_node_names(out->ctx, document, drawing);
    figure.line_slides = line_slides(out->ctx, document, drawing);
    fit_to_tex(&figure);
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
    tikz_write_lines(&figure);
    for (int k = 0; k < drawing->labels.count; k++)
        if (drawing->labels.items[k].role > ROLE_DOT)
            write_label(&figure, &drawing->labels.items[k]);
    tikz_show_on(&figure, EVERY_SLIDE);
    write_format(out, "\\end{%s}\\endgroup%%\n", environment);
    if (wrapper == TIKZ_STANDALONE)
        write_text(out, "\\end{document}\n");
}
