// What Graphviz would show of a node or edge, and TikZ options that need no library to show the
// same.
#include "input/import/dot.h"

#include <math.h>

enum { WHITE = 0xffffff, LIGHT_GREY = 0xd3d3d3 };

// Graphviz's plain pen is 1 wide and TikZ's 0.4pt. A wider one than this would cover its
// neighbours.
static const double POINTS_PER_PEN = 0.4, WIDEST_PEN = 6;

static bool is_among(const char *word, const char *words) {
    size_t length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at, word)); at++)
        if ((at == words || strchr(", " DOT_LINE_END, at[-1])) &&
            strchr(", (" DOT_LINE_END, at[length]))
            return true;
    return false;
}

static bool has_style(void *object, const char *word) {
    return is_among(word, dot_attribute(object, "style"));
}

bool dot_is(void *object, const char *attribute, const char *words) {
    return is_among(dot_attribute(object, attribute), words);
}

bool dot_is_invisible(void *object) {
    return has_style(object, "invis") || has_style(object, "invisible");
}

static double pen_width(void *object) {
    const char *old = strstr(dot_attribute(object, "style"), "setlinewidth(");
    const char *text = dot_attribute(object, "penwidth");
    char *end;
    text = !*text && old ? strchr(old, '(') + 1 : text;
    double width = strtod(text, &end);
    return end > text ? fmin(fmax(width, 0), WIDEST_PEN) : has_style(object, "bold") ? 2 : 1;
}

// Of a list such as "white:red;0.3", the first that shows on the background.
static long first_seen(const char *list, long background) {
    for (;; list++) {
        long colour = dot_colour(list, strcspn(list, ";:"));
        if (colour == COLOUR_UNKNOWN || (colour != COLOUR_CLEAR && colour != background))
            return colour;
        if (!(list = strchr(list, ':')))
            return COLOUR_CLEAR;
    }
}

static long pen_colour(void *object, long background) {
    const char *colour = dot_attribute(object, "color");
    return pen_width(object) == 0 ? COLOUR_CLEAR
                                  : first_seen(*colour ? colour : "black", background);
}

// Without a colour of its own, a filled shape has `plain`.
static long fill_colour(void *object, long plain) {
    const char *list = dot_attribute(object, "fillcolor");
    list = *list ? list : dot_attribute(object, "color");
    return !has_style(object, "filled") ? COLOUR_CLEAR
           : *list                      ? first_seen(list, COLOUR_UNKNOWN)
                                        : plain;
}

bool dot_edge_is_seen(const Dot *dot, Agedge_t *edge) {
    const DotNode *tail = dot_node(dot, agtail(edge)), *head = dot_node(dot, aghead(edge));
    return !dot_is_invisible(edge) &&
           (pen_colour(edge, tail->ground) != COLOUR_CLEAR ||
            pen_colour(edge, head->ground) != COLOUR_CLEAR ||
            (tail->cluster != head->cluster && pen_colour(edge, dot->page) != COLOUR_CLEAR));
}

static bool has_border(const Dot *dot, Agnode_t *node) {
    return !dot_is(node, "shape", "plaintext plain none") && !dot_is(node, "peripheries", "0") &&
           pen_colour(node, dot_node(dot, node)->ground) != COLOUR_CLEAR;
}

bool dot_is_bare_text(const Dot *dot, Agnode_t *node) {
    long fill = fill_colour(node, LIGHT_GREY);
    return !has_border(dot, node) && (fill == COLOUR_CLEAR || fill == dot_node(dot, node)->ground);
}

// Returns whether any edge is seen on such a page.
static bool paint_grounds(Dot *dot, long page) {
    dot->page = page;
    for (int i = 0; i < dot->graphs.count; i++) {
        Agraph_t *part = dot->graphs.items[i];
        const char *own = dot_attribute(part, "bgcolor");
        long fill = i == 0 ? page : fill_colour(part, LIGHT_GREY);
        if (fill == COLOUR_CLEAR && *own)
            fill = first_seen(own, page);
        if (i > 0 && (fill == COLOUR_CLEAR || !starts_with(agnameof(part), "cluster")))
            continue;
        for (Agnode_t *node = agfstnode(part); node; node = agnxtnode(part, node)) {
            dot_node(dot, node)->ground = fill;
            dot_node(dot, node)->cluster = part;
        }
    }
    bool any = false;
    for (int i = 0; i < dot->edges.count; i++) {
        Agedge_t *edge = dot->edges.items[i];
        if (dot_edge_is_seen(dot, edge))
            any = dot_node(dot, agtail(edge))->has_seen_edge =
                dot_node(dot, aghead(edge))->has_seen_edge = true;
    }
    return any;
}

void survey_dot(Dot *dot) {
    Agraph_t *graph = dot->graph;
    dot->sideways = dot_is(graph, "rankdir", "LR") || dot_is(graph, "rankdir", "RL");
    PUSH(dot->ctx, &dot->graphs, graph);
    for (int i = 0; i < dot->graphs.count; i++)
        for (Agraph_t *part = agfstsubg(dot->graphs.items[i]); part; part = agnxtsubg(part))
            PUSH(dot->ctx, &dot->graphs, part);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            PUSH(dot->ctx, &dot->edges, edge);
    const char *own = dot_attribute(graph, "bgcolor");
    long page = *own ? first_seen(own, COLOUR_UNKNOWN) : WHITE;
    if (!paint_grounds(dot, page == COLOUR_CLEAR ? WHITE : page) && page == COLOUR_CLEAR)
        paint_grounds(dot, COLOUR_UNKNOWN); // it is meant for a dark page
}

// Black is the plain ink. On paper, one that is nearly white would hide a relation.
static bool is_ink(long colour) {
    enum { PALEST = 0xe0 };
    return colour > 0 &&
           (colour >> 16 <= PALEST || (colour >> 8 & 0xff) <= PALEST || (colour & 0xff) <= PALEST);
}

// Each option is written with a comma before it.

static void write_pen(Writer *out, void *object) {
    write_text(out, has_style(object, "dashed")   ? ", dashed"
                    : has_style(object, "dotted") ? ", dotted"
                                                  : "");
    if (pen_width(object) != 1) {
        write_text(out, ", line width=");
        write_number(out, fmax(POINTS_PER_PEN * pen_width(object), 0.1), 2);
        write_text(out, "pt");
    }
}

#define BOXES "box rect rectangle square record Mrecord Msquare"

static void write_dot_options(Writer *out, Agnode_t *node, long pen) {
    long fill = fill_colour(node, 0);
    fill = fill == COLOUR_CLEAR ? pen : fill;
    if (fill > 0)
        write_colour(out, ", fill=", fill);
    if (is_ink(pen) && pen != fill)
        write_colour(out, ", draw=", pen);
    else if (fill > 0 && (pen != fill || !is_ink(fill)))
        write_text(out, ", draw");
    write_text(out, dot_is(node, "shape", BOXES) ? ", rectangle" : "");
}

// Graphviz's plain ellipse is no wish of the author's, and stays a bare label.
static void write_label_options(Writer *out, Agnode_t *node, long pen) {
    long fill = fill_colour(node, LIGHT_GREY);
    long text = first_seen(dot_attribute(node, "fontcolor"), COLOUR_UNKNOWN);
    bool filled = fill >= 0 && fill != WHITE;
    if (pen != COLOUR_CLEAR)
        write_pen(out, node);
    if (is_ink(pen))
        write_colour(out, ", draw=", pen);
    else if (pen != COLOUR_CLEAR && (out->length > 0 || filled || *dot_attribute(node, "shape")))
        write_text(out, ", draw");
    if (filled)
        write_colour(out, ", fill=", fill);
    bool square = dot_is(node, "shape", BOXES " plaintext plain none") &&
                  !dot_is(node, "shape", "Mrecord") && !has_style(node, "rounded");
    if (out->length > 0 && dot_is(node, "shape", "circle doublecircle Mcircle"))
        write_text(out, dot_is(node, "shape", "doublecircle") ? ", circle, double" : ", circle");
    else if (out->length > 0 && !square)
        write_text(out, ", rounded corners");
    if (is_ink(text) || (text > 0 && (is_ink(fill) || fill == 0)))
        write_colour(out, ", text=", text);
}

// Equal styles are one string.
const char *dot_style(Dot *dot, void *object, Name label) {
    Writer out = writer_to_memory(dot->ctx);
    if (AGTYPE(object) != AGNODE) {
        if (is_ink(pen_colour(object, dot->page)))
            write_colour(&out, ", draw=", pen_colour(object, dot->page));
        write_pen(&out, object);
    } else if (!dot_is_invisible(object)) {
        long pen = has_border(dot, object) ? pen_colour(object, COLOUR_UNKNOWN) : COLOUR_CLEAR;
        (label.form == NAME_UNLABELLED ? write_dot_options : write_label_options)(&out, object,
                                                                                  pen);
    }
    int number = name_table_intern(dot->ctx, &dot->styles, out.buffer, out.length);
    mem_free(dot->ctx, out.buffer);
    return out.length ? dot->styles.texts.items[number] + strlen(", ") : NULL;
}
