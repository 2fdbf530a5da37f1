// Large figures. TikZ takes a millisecond and much memory for each \draw, so the paths are written
// in PDF's operators, which TeX only has to copy. They are stroked inside a TikZ scope and so take
// its colour, width, dashes and opacity.
#include "emit/tikz_figure.h"

// Segments or dots in one path.
enum { BATCH = 500 };
// xelatex and latex keep a page in five million words. LaTeX and TikZ take over a million, and each
// byte of a path takes one. tikzlibraryhasse.code.tex warns at about the same size.
enum { MAX_COORDINATE_BYTES = 3200000 };
enum { LONGEST_PAIR = 2 * LONGEST_NUMBER + 2 };
// TikZ's own tip: its length for a line of no width, and how much it grows for a point of width.
#define TIP_LENGTH 1.4
#define TIP_GROWTH 1.5

// Defines \hassepath for the driver in use. pdfTeX writes each batch out at once as a form, which
// frees its memory; other PDF drivers take a literal; PostScript needs three abbreviations; and for
// any other driver the operators are read back into PGF's portable commands.
static const char PATH_MACROS[] =
    "  \\def\\hassestep#1 #2 #3 {%\n"
    "    \\csname hasse\\ifcsname hasse#3\\endcsname#3\\else c\\fi\\endcsname{#1}{#2}{#3}}\n"
    "  \\def\\hassem#1#2#3{\\pgfpathqmoveto{#1bp}{#2bp}\\hassestep}\n"
    "  \\def\\hassel#1#2#3{\\pgfpathqlineto{#1bp}{#2bp}\\hassestep}\n"
    "  \\def\\hassec#1#2#3#4 #5 #6 c {%\n"
    "    \\pgfpathqcurveto{#1bp}{#2bp}{#3bp}{#4bp}{#5bp}{#6bp}\\hassestep}\n"
    "  \\def\\hasseS#1#2#3{\\pgfusepathqstroke}\n"
    "  \\def\\hassepath#1{\\hassestep#10 0 S }\n"
    "  \\def\\hasseliteral#1{\\csname pgfsys@invoke\\endcsname{#1}\\csname "
    "pgfsys@stroke\\endcsname}\n"
    "  \\def\\hasseunder#1{\\edef\\hassedriver{pgfsys-#1.def}%\n"
    "    \\edef\\hasseinuse{\\pgfsysdriver}\\ifx\\hassedriver\\hasseinuse\n"
    "    \\let\\hassepath\\hasseliteral\\fi}\n"
    "  \\hasseunder{luatex}\\hasseunder{xetex}\\hasseunder{dvipdfmx}\n"
    "  \\def\\hasseliteral#1{\\csname pgfsys@invoke\\endcsname{3 dict begin /m/moveto load def\n"
    "    /l/lineto load def /c/curveto load def #1end}\\csname pgfsys@stroke\\endcsname}\n"
    "  \\hasseunder{dvips}\n"
    "  \\def\\hasseliteral#1{{\\setbox0\\hbox to2\\hassereach{\\hss\\pdfliteral{#1S}\\hss}%\n"
    "    \\ht0\\hassereach\\dp0\\hassereach\\immediate\\pdfxform0\n"
    "    \\setbox0\\hbox to0pt{\\hss\\pdfrefxform\\pdflastxform\\hss}\\ht0=0pt\\dp0=0pt\\box0}}\n"
    "  \\ifdefined\\pdfxform\\ifdefined\\pdfliteral\\hasseunder{pdftex}\\fi\\fi\n"
    // The driver now has to do TikZ's transformation, which must not widen the pen.
    "  \\def\\hassecanvas{%\n"
    "    \\pgftransformtriangle{\\pgfpointorigin}{\\pgfpointxy{1}{0}}{\\pgfpointxy{0}{1}}%\n"
    "    \\pgftransformscale{0.99626}\\pgfgettransformentries\\a\\b\\c\\d\\x\\y\n"
    "    \\pgfsetlinewidth{\\pgflinewidth/sqrt(max(abs(\\a*\\d-\\b*\\c),0.0001))}"
    "\\pgflowlevelsynccm}\n";

// Defines \hassedot: it names a point, and stamps a copy of one dot there.
static const char DOT_MACROS[] =
    "  \\setbox0\\hbox{\\pgftransformreset\\node[hasse/dot, overlay] at (0,0) {};}\n"
    "  \\def\\hassedot(#1)#2 #3 {%\n"
    "    \\pgfcoordinate{\\csname tikz@pp@name\\endcsname{#1}}{\\pgfqpointxy{#2}{#3}}%\n"
    "    \\pgfpointtransformed{\\pgfqpointxy{#2}{#3}}\\pgfgetlastxy\\x\\y\n"
    "    \\csname pgfsys@beginscope\\endcsname\\csname "
    "pgfsys@transformshift\\endcsname{\\x}{\\y}%\n"
    "    \\rlap{\\copy0}\\csname pgfsys@endscope\\endcsname}\n";

// With the operator that follows it, unless that is zero.
static void write_pair(TikzFigure *figure, Point point, char name) {
    Writer *out = figure->out;
    if (out->capacity - out->length < LONGEST_PAIR)
        writer_make_room(out, LONGEST_PAIR);
    char *start = out->buffer + out->length, *at = start;
    for (int axis = 0; axis < AXES; axis++) {
        double steps = coordinate(point, axis) * figure->steps_per_point;
        at = put_number(at, steps < 0, (uint64_t)(fabs(steps) + 0.5), figure->decimals);
        *at++ = ' ';
    }
    figure->coordinate_bytes += (size_t)(at - start);
    at[0] = name;
    at[1] = name == 'm' ? ' ' : '\n';
    out->length = (size_t)(at - out->buffer) + (name ? 2 : 0);
}

static void write_piece(TikzFigure *figure, const Point *points, bool straight, bool joined) {
    if (!joined)
        write_pair(figure, points[0], 'm');
    if (!straight) {
        write_pair(figure, points[1], 0);
        write_pair(figure, points[2], 0);
    }
    write_pair(figure, points[3], straight ? 'l' : 'c');
}

static void write_path(TikzFigure *figure, Path path) {
    for (int k = 0; k < path.cubics; k++)
        write_piece(figure, path_cubic(path, k), cubic_is_straight(path_cubic(path, k)), k > 0);
}

static void write_tip(TikzFigure *figure, const Point *cubic, bool at_end) {
    Point tip = cubic[at_end ? 3 : 0],
          back = direction_to(tip, cubic_point(cubic, at_end ? 0.9 : 0.1));
    double width = figure->drawing->track_width;
    double length = lesser(width / TRACK_WIDTH, 1) * TIP_LENGTH + TIP_GROWTH * width;
    // How far back and how far aside, at first.
    Point barbs[] = {{1, 1.1}, {0.8, 0.5}, {0.3, 0.1}, {0, 0}, {0.3, -0.1}, {0.8, -0.5}, {1, -1.1}};
    for (int k = 0; k < COUNT_OF(barbs); k++)
        barbs[k] = point_moved(point_moved(tip, back, length * barbs[k].x), right_of(back),
                               length * barbs[k].y);
    write_path(figure, (Path){barbs, 2});
}

static void write_trimmed_segment(TikzFigure *figure, int segment) {
    Stroke *stroke = &figure->stroke;
    stroke_line(figure->out->ctx, figure->drawing, segment, stroke);
    for (int p = 0; p < stroke->count; p++)
        write_piece(figure, stroke->items[p].points, stroke->items[p].straight,
                    p > 0 && stroke->items[p].joined);
    Tipped tips = line_tips(figure->document, figure->drawing, segment, NULL);
    if (stroke->count > 0 && (tips.tail || tips.head))
        write_tip(figure, stroke->items[tips.head ? stroke->count - 1 : 0].points, tips.head);
}

#define OPEN_BATCHES "]\\hassecanvas\\hassepath{%\n"
#define NEXT_BATCH "}\\hassepath{%\n"
#define CLOSE_BATCHES "}\\end{scope}\n"

// Those from `first` on that are not done, and that show on the same slides as it does.
static void write_tracks(TikzFigure *figure, int first, bool *done) {
    const Drawing *drawing = figure->drawing;
    bool trimmed = drawing->gaps.count > 0 ||
                   (drawing->label_index[ROLE_ELEMENT] && drawing->label_mode == LABELS_INSIDE) ||
                   drawing->label_index[ROLE_DOT] || figure->document->settings.tips > TIPS_NONE;
    tikz_show_on(figure, tikz_line_slides(figure, first));
    write_text(figure->out, "  \\begin{scope}[hasse/every track/.try" OPEN_BATCHES);
    for (int segment = first, written = 0; segment < drawing->diagram.segments.count; segment++) {
        if (done[segment] ||
            (figure->line_slides && !same_slides(figure->line_slides[segment], figure->slides)))
            continue;
        done[segment] = true;
        if (written++ % BATCH == 0) {
            context_progress(figure->out->ctx, "writing", segment, drawing->diagram.segments.count);
            write_text(figure->out, written > 1 ? NEXT_BATCH : "");
        }
        if (trimmed)
            write_trimmed_segment(figure, segment);
        else // the dots are drawn later and cover the ends
            write_path(figure, line_path(drawing, segment));
    }
    write_text(figure->out, CLOSE_BATCHES);
    tikz_show_on(figure, EVERY_SLIDE);
}

// A dot is a line of no length with round ends.
static void write_dots(TikzFigure *figure) {
    const Drawing *drawing = figure->drawing;
    write_format(figure->out,
                 "  \\begin{scope}[hasse/every element/.try, line cap=round, line width=%s%s",
                 tikz_length(figure, 2 * drawing->dot_radius * figure->scale), OPEN_BATCHES);
    for (int e = 0, written = 0; e < drawing->diagram.element_count; e++) {
        if (figure->names[e])
            continue;
        if (written++ % BATCH == 0 && written > 1)
            write_text(figure->out, NEXT_BATCH);
        write_pair(figure, drawing->places[e], 'm');
        write_pair(figure, drawing->places[e], 'l');
    }
    write_text(figure->out, CLOSE_BATCHES);
}

static void write_stamps(TikzFigure *figure) {
    for (int e = 0, written = 0; e < figure->drawing->diagram.element_count; e++) {
        if (tikz_has_own_node(figure, e))
            continue;
        write_format(figure->out, "%s\\hassedot(%s)", written++ ? "" : DOT_MACROS,
                     figure->names[e]);
        write_pair(figure, figure->drawing->places[e], 0);
        write_text(figure->out, "%\n");
    }
}

void tikz_write_bulk(TikzFigure *figure) {
    Writer *out = figure->out;
    Box bounds = figure->drawing->bounds;
    figure->steps_per_point = figure->scale * pow(10, figure->decimals + 1) / 10;
    tikz_write_point(figure, "  \\path ", (Point){bounds.left, bounds.bottom});
    tikz_write_point(figure, " rectangle ", (Point){bounds.right, bounds.top});
    // A form is clipped to its box, so leave room for a wide pen.
    write_format(out, ";\n  \\begingroup\n  \\def\\hassereach{\\dimexpr%dbp\\relax}\n%s",
                 (int)(tikz_reach(figure->drawing) * figure->scale) + 50, PATH_MACROS);
    bool *done = find_styled_lines(out->ctx, figure->drawing);
    for (int segment = 0; segment < figure->drawing->diagram.segments.count; segment++)
        if (!done[segment])
            write_tracks(figure, segment, done);
    if (figure->drawing->diagram.element_count > MAX_TIKZ_NODES)
        write_dots(figure);
    else
        write_stamps(figure);
    write_text(out, "  \\endgroup\n");
    if (figure->wrapper != TIKZ_STANDALONE && figure->coordinate_bytes > MAX_COORDINATE_BYTES)
        report_note(
            out->ctx, NOWHERE,
            "xelatex and latex are likely to run out of memory here" HINT
            "use pdflatex or lualatex, or make a PDF with -o FILE.pdf and \\includegraphics it");
}
