// Graphviz's DOT: a -> b puts a below b.
#include "input/import/dot.h"

#include <math.h>

// Adds the lines of `more` to a label.
static void stack(Context *ctx, Name *label, Name more) {
    VECTOR(Name) lines = {0};
    for (Name line; take_line(ctx, label, &line) || take_line(ctx, &more, &line);)
        PUSH(ctx, &lines, line);
    *label = join_lines(ctx, lines.items, lines.count);
}

static void read_caption(Dot *dot, Agnode_t *node, const DotNode *own) {
    Name *caption = &dot->rows.items[own->row].caption, label = dot_main_label(dot, node, own->at);
    if (caption->form == NAME_UNLABELLED)
        *caption = label;
    else if (label.form != NAME_UNLABELLED)
        stack(dot->ctx, caption, label);
    if (!dot->noted_ruler)
        report_note(dot->ctx, own->at,
                    "this node and those tied to it are taken as captions of rows");
    dot->noted_ruler = true;
}

static void read_element(Dot *dot, Agnode_t *node, DotNode *own) {
    Context *ctx = dot->ctx;
    char *name = NEW(ctx, char, (int64_t)strlen(own->name) + 1), *end = name;
    for (const char *sign = own->name; *sign; *end++ = *sign++)
        sign += after(sign, "\\\\|\\\"") != NULL; // the only escapes in a name
    int known = dot->builder.elements.count;
    own->element = builder_element(&dot->builder, name, own->at);
    Element *element = &dot->builder.elements.items[own->element];
    if (own->element < known)
        reject(ctx, own->at, "this node differs from one in line %d only in doubled backslashes",
               source_line(&ctx->source, element->at.offset));
    PUSH(ctx, &dot->rows.items[own->row].members, own->element);
    PUSH(ctx, &dot->rows.items[own->row].turns, 0);
    element->label = dot_main_label(dot, node, own->at);
    element->style = dot_style(dot, node, element->label);
    // An element that went out through -T dot comes back in the form that it had.
    if (element->label.form == NAME_UNLABELLED &&
        name_form_of(name, strlen(name)) == NAME_UNLABELLED)
        element->name = element->label = (Name){element->name.text, NAME_UNLABELLED};
    if (element->label.form == NAME_MATH && strcmp(element->label.text, name) == 0 &&
        *dot_attribute(node, "texlbl"))
        element->name = element->label;
}

// dot starts a loop at the node's upper right and ends it at the lower right, and a steep
// labelangle outweighs that. rankdir=BT mirrors it all.
static void read_loop_labels(Dot *dot, Agedge_t *loop, Span at, Document *document) {
    DotNode *node = dot_node(dot, agtail(loop));
    double rise = sin(strtod(dot_attribute(loop, "labelangle"), NULL) / 180 * acos(-1));
    for (int at_tail = 0; at_tail < 2; at_tail++) {
        Name label = dot_label(dot, loop, at_tail ? "taillabel" : "headlabel", at);
        if (label.form == NAME_UNLABELLED)
            continue;
        bool above = (fabs(rise) > 0.5 ? rise > 0 : at_tail) != dot_is(dot->graph, "rankdir", "BT");
        if (node->side_labels[above] == NONE) {
            node->side_labels[above] = document->side_labels.count;
            PUSH(dot->ctx, &document->side_labels,
                 (SideLabel){node->element, above ? FLANK_ABOVE : FLANK_BELOW, label, at});
        } else {
            stack(dot->ctx, &document->side_labels.items[node->side_labels[above]].label, label);
        }
    }
}

static void read_relation(Dot *dot, Agedge_t *edge, Edge ends, Span at) {
    builder_relate(&dot->builder, ends.lower, ends.upper, at);
    if (!dot->warned_of_back && dot_is(edge, "dir", "back")) {
        dot->warned_of_back = true;
        report_warning(dot->ctx, at,
                       "dir=back is ignored: a -> b puts a below b" HINT
                       "if the other way is meant, use --dual, or swap the ends of such edges");
    }
    CoverMark mark = {.cover = ends, .label = dot_main_label(dot, edge, at), .at = at};
    mark.style = dot_style(dot, edge, mark.label);
    if (mark.label.form != NAME_UNLABELLED || mark.style)
        PUSH(dot->ctx, &dot->marks, mark);
}

static void read_edge(Dot *dot, Agedge_t *edge, Document *document) {
    Edge ends = {dot_node(dot, agtail(edge))->element, dot_node(dot, aghead(edge))->element};
    Span at = dot_edge_place(dot, edge);
    if (ends.lower == NONE || ends.upper == NONE || dot_is_invisible(edge))
        return;
    if (ends.lower == ends.upper)
        read_loop_labels(dot, edge, at, document);
    else if (dot_edge_is_seen(dot, edge))
        read_relation(dot, edge, ends, at);
    else if (dot->first_unseen_edge.length == 0)
        dot->first_unseen_edge = at;
}

// Only covers are drawn, and each only once.
static void keep_cover_marks(const Dot *dot, Document *document) {
    Context *ctx = dot->ctx;
    const EdgeVector *covers = dot->marks.count ? poset_covers(ctx, &document->poset) : NULL;
    NameTable marked = {0};
    for (int i = 0; covers && i < dot->marks.count; i++) {
        const CoverMark *mark = &dot->marks.items[i];
        int cover = find_edge(covers, mark->cover);
        int number = cover == NONE ? NONE : name_table_intern_list(ctx, &marked, &cover, 1);
        if (number == document->marks.count)
            PUSH(ctx, &document->marks, *mark);
        else if (number != NONE && document->marks.items[number].label.form == NAME_UNLABELLED)
            document->marks.items[number].label = mark->label;
        else if (mark->label.form != NAME_UNLABELLED)
            report_warning(
                ctx, mark->at, "the label %s is left out: its edge %s", show_name(ctx, mark->label),
                cover != NONE ? "has one already" : "is implied by others and is not drawn");
    }
}

static void note_direction(const Dot *dot, Span first_edge, Settings settings) {
    if (!agisdirected(dot->graph))
        report_note(dot->ctx, first_edge, "this graph is undirected; a -- b is read as a -> b");
    if (!settings.dual && !settings.direction && !dot->sideways &&
        !dot_is(dot->graph, "rankdir", "BT"))
        report_note(dot->ctx, first_edge,
                    "a -> b puts a below b, so this figure is the other way up from dot's" HINT
                    "if the first end is the greater, use --dual; to keep the order and have it "
                    "grow downward, --direction down");
}

static bool read_graph(Dot *dot, Document *document) {
    if (setjmp(dot->ctx->bad_input))
        return false;
    survey_dot(dot);
    find_dot_rows(dot);
    for (Agnode_t *node = agfstnode(dot->graph); node; node = agnxtnode(dot->graph, node)) {
        DotNode *own = dot_node(dot, node);
        if (dot_is_invisible(node) && !own->has_seen_edge)
            continue;
        if (own->in_ruler)
            read_caption(dot, node, own);
        else
            read_element(dot, node, own);
    }
    for (int i = 0; i < dot->edges.count; i++)
        read_edge(dot, dot->edges.items[i], document);
    const Relations *relations = &dot->builder.relations;
    Span first_edge = relations->places.count ? relations->places.items[0] : NOWHERE;
    if (!builder_finish(&dot->builder, document))
        return false;
    keep_cover_marks(dot, document);
    for (int r = 0; r < dot->rows.count; r++)
        if (dot->rows.items[r].members.count > (dot->rows.items[r].caption.form == NAME_UNLABELLED))
            PUSH(dot->ctx, &document->placing.rows, dot->rows.items[r]);
    if (first_edge.length > 0)
        note_direction(dot, first_edge, document->settings);
    else if (dot->first_unseen_edge.length > 0)
        report_warning(dot->ctx, dot->first_unseen_edge,
                       "no edge can be seen against the background, so none is a relation");
    return hand_over(document);
}

bool read_dot(Context *ctx, Document *document) {
    Dot dot = {.ctx = ctx, .builder = {.ctx = ctx}};
    scan_dot(&dot);
    parse_dot(&dot);
    bool read = read_graph(&dot, document);
    agclose(dot.graph);
    mem_free(ctx, dot.tokens.items);
    return read;
}
