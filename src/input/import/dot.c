// Graphviz's DOT: a -> b puts a below b.
#include "input/import/dot.h"

#include <math.h>

typedef struct {
    Dot *dot;
    Builder builder;
    Document *document;
    VECTOR(CoverMark) marked;
    Span first_edge, first_unseen_edge;
    bool has_backward_edge, has_ruler;
} Reader;

// The lines of one, then those of the other.
static Name stacked(Context *ctx, Name first, Name second) {
    VECTOR(Name) lines = {0};
    for (Name line; take_line(ctx, &first, &line) || take_line(ctx, &second, &line);)
        PUSH(ctx, &lines, line);
    return join_lines(ctx, lines.items, lines.count);
}

static void read_caption(Reader *reader, Agnode_t *node) {
    Dot *dot = reader->dot;
    const DotNode *own = dot_node(dot, node);
    Name *caption = &dot->rows.items[own->row].caption, label = dot_main_label(dot, node, own->at);
    if (label.form != NAME_UNLABELLED)
        *caption = caption->form == NAME_UNLABELLED ? label : stacked(dot->ctx, *caption, label);
    if (!reader->has_ruler)
        report_note(dot->ctx, own->at,
                    "this node and those tied to it are taken as captions of rows");
    reader->has_ruler = true;
}

static void read_element(Dot *dot, Agnode_t *node, Builder *builder) {
    Context *ctx = dot->ctx;
    DotNode *own = dot_node(dot, node);
    const char *name = dot_name(ctx, dot->names.texts.items[dot_node_number(node)]);
    int known = builder->elements.count;
    own->element = builder_element(builder, name, own->at);
    Element *element = &builder->elements.items[own->element];
    if (own->element < known)
        reject(ctx, own->at, "this node differs from one in line %d only in doubled backslashes",
               source_line(&ctx->source, element->at.offset));
    PUSH(ctx, &dot->rows.items[own->row].members, own->element);
    PUSH(ctx, &dot->rows.items[own->row].turns, 0);
    element->label = dot_main_label(dot, node, own->at);
    element->style = dot_node_style(dot, node, element->label.form != NAME_UNLABELLED);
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
static bool stands_above(const Reader *reader, Agedge_t *loop, bool at_tail) {
    double rise = sin(strtod(dot_attribute(loop, "labelangle"), NULL) / 180 * acos(-1));
    return (fabs(rise) > 0.5 ? rise > 0 : at_tail) != dot_has_rankdir(reader->dot, "BT");
}

static void read_loop_labels(Reader *reader, Agedge_t *loop, Span at) {
    DotNode *node = dot_node(reader->dot, agtail(loop));
    Context *ctx = reader->dot->ctx;
    for (int at_tail = 0; at_tail < 2; at_tail++) {
        Name label = dot_label(reader->dot, loop, at_tail ? "taillabel" : "headlabel", at);
        if (label.form == NAME_UNLABELLED)
            continue;
        bool above = stands_above(reader, loop, at_tail);
        int *number = &node->side_labels[above];
        if (*number == NONE) {
            *number = reader->document->side_labels.count;
            PUSH(ctx, &reader->document->side_labels,
                 (SideLabel){node->element, above ? FLANK_ABOVE : FLANK_BELOW, label, at});
        } else {
            Name *earlier = &reader->document->side_labels.items[*number].label;
            *earlier = stacked(ctx, *earlier, label);
        }
    }
}

static void read_edge(Reader *reader, Agedge_t *edge) {
    Context *ctx = reader->dot->ctx;
    CoverMark mark = {.cover = {dot_node(reader->dot, agtail(edge))->element,
                                dot_node(reader->dot, aghead(edge))->element},
                      .at = dot_edge_place(reader->dot, edge)};
    if (mark.cover.lower == NONE || mark.cover.upper == NONE)
        return;
    if (mark.cover.lower == mark.cover.upper) {
        if (!dot_is_invisible(edge)) // that style hides the labels too
            read_loop_labels(reader, edge, mark.at);
        return;
    }
    if (!dot_edge_is_seen(reader->dot, edge)) {
        if (reader->first_unseen_edge.offset == NONE && !dot_is_invisible(edge))
            reader->first_unseen_edge = mark.at;
        return;
    }
    builder_relate(&reader->builder, mark.cover.lower, mark.cover.upper, mark.at);
    if (reader->first_edge.offset == NONE)
        reader->first_edge = mark.at;
    if (!reader->has_backward_edge && strcmp(dot_attribute(edge, "dir"), "back") == 0) {
        reader->has_backward_edge = true;
        report_warning(ctx, mark.at,
                       "dir=back is ignored: a -> b puts a below b" HINT
                       "if the other way is meant, use --dual, or swap the ends of such edges");
    }
    mark.label = dot_main_label(reader->dot, edge, mark.at);
    mark.style = dot_edge_style(reader->dot, edge);
    if (mark.label.form != NAME_UNLABELLED || mark.style)
        PUSH(ctx, &reader->marked, mark);
}

// Only covers are drawn, and each only once.
static void keep_cover_marks(const Reader *reader, Document *document) {
    Context *ctx = reader->dot->ctx;
    const EdgeVector *covers = reader->marked.count ? poset_covers(ctx, &document->poset) : NULL;
    if (!covers)
        return;
    int *mark_of = mem_ints(ctx, covers->count, NONE);
    for (int i = 0; i < reader->marked.count; i++) {
        const CoverMark *mark = &reader->marked.items[i];
        int cover = find_edge(covers, mark->cover);
        if (cover != NONE && mark_of[cover] == NONE) {
            mark_of[cover] = document->marks.count;
            PUSH(ctx, &document->marks, *mark);
        } else if (cover != NONE &&
                   document->marks.items[mark_of[cover]].label.form == NAME_UNLABELLED) {
            document->marks.items[mark_of[cover]].label = mark->label;
        } else if (mark->label.form != NAME_UNLABELLED) {
            report_warning(
                ctx, mark->at, "the label %s is left out: its edge %s", show_name(ctx, mark->label),
                cover != NONE ? "has one already" : "is implied by others and is not drawn");
        }
    }
}

static void note_direction(const Reader *reader, Settings settings) {
    Context *ctx = reader->dot->ctx;
    if (reader->first_edge.offset == NONE) {
        if (reader->first_unseen_edge.offset != NONE)
            report_warning(ctx, reader->first_unseen_edge,
                           "no edge can be seen against the background, so none is a relation");
        return;
    }
    if (!agisdirected(reader->dot->graph))
        report_note(ctx, reader->first_edge, "this graph is undirected; a -- b is read as a -> b");
    if (settings.dual || settings.direction || dot_has_rankdir(reader->dot, "BT,LR,RL"))
        return;
    report_note(ctx, reader->first_edge,
                "a -> b puts a below b, so this figure is the other way up from dot's" HINT
                "if the first end is the greater, use --dual; to keep the order and have it "
                "grow downward, --direction down");
}

static bool read_graph(Dot *dot, Document *document) {
    if (setjmp(dot->ctx->bad_input))
        return false;
    survey_dot(dot);
    find_dot_rows(dot);
    Reader reader = {
        dot, {.ctx = dot->ctx}, document, .first_edge = NOWHERE, .first_unseen_edge = NOWHERE};
    for (Agnode_t *node = agfstnode(dot->graph); node; node = agnxtnode(dot->graph, node)) {
        if (dot_is_invisible(node) && !dot_node(dot, node)->has_seen_edge)
            continue;
        if (dot_node(dot, node)->in_ruler)
            read_caption(&reader, node);
        else
            read_element(dot, node, &reader.builder);
    }
    for (int i = 0; i < dot->edges.count; i++)
        read_edge(&reader, dot->edges.items[i]);
    if (!builder_finish(&reader.builder, document))
        return false;
    keep_cover_marks(&reader, document);
    for (int r = 0; r < dot->rows.count; r++)
        if (dot->rows.items[r].members.count > (dot->rows.items[r].caption.form == NAME_UNLABELLED))
            PUSH(dot->ctx, &document->placing.rows, dot->rows.items[r]);
    note_direction(&reader, document->settings);
    return hand_over(document);
}

bool read_dot(Context *ctx, Document *document) {
    Dot dot = {.ctx = ctx};
    scan_dot(&dot);
    parse_dot(&dot);
    bool read = read_graph(&dot, document);
    agclose(dot.graph);
    mem_free(ctx, dot.tokens.items);
    return read;
}
