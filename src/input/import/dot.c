// Graphviz's DOT: a -> b puts a below b.
#include "input/import/dot.h"

#include <math.h>

typedef struct {
    DotScene scene;
    DotRanks ranks;
    Builder builder;
    Document *document;
    int *element_of; // for each node; NONE for one that only helps the layout
    VECTOR(CoverMark) marked;
    int *side_label_of; // for each element, that below it and that above it, or NONE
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

static void read_caption(Reader *reader, Agnode_t *node, Span at) {
    Context *ctx = reader->scene.ctx;
    Name *caption = &reader->ranks.captions[reader->ranks.rank[dot_node_number(node)]];
    Name label = dot_main_label(&reader->scene, node, at);
    if (label.form != NAME_UNLABELLED)
        *caption = caption->form == NAME_UNLABELLED ? label : stacked(ctx, *caption, label);
    if (!reader->has_ruler)
        report_note(ctx, at, "this node and those tied to it are taken as captions of rows");
    reader->has_ruler = true;
}

static void read_element(Reader *reader, Agnode_t *node, Span at) {
    Context *ctx = reader->scene.ctx;
    int number = dot_node_number(node), known = reader->builder.elements.count;
    const char *name = dot_name(ctx, reader->scene.file->nodes.texts.items[number]);
    int added = reader->element_of[number] = builder_element(&reader->builder, name, at);
    Element *element = &reader->builder.elements.items[added];
    if (added < known)
        reject(ctx, at, "this node differs from one in line %d only in doubled backslashes",
               source_line(&ctx->source, element->at.offset));
    element->label = dot_main_label(&reader->scene, node, at);
    element->style = dot_node_style(&reader->scene, node, element->label.form != NAME_UNLABELLED);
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
    return (fabs(rise) > 0.5 ? rise > 0 : at_tail) != dot_has_rankdir(&reader->scene, "BT");
}

static void read_loop_labels(Reader *reader, Agedge_t *loop, int element, Span at) {
    Context *ctx = reader->scene.ctx;
    for (int at_tail = 0; at_tail < 2; at_tail++) {
        Name label = dot_label(&reader->scene, loop, at_tail ? "taillabel" : "headlabel", at);
        if (label.form == NAME_UNLABELLED)
            continue;
        bool above = stands_above(reader, loop, at_tail);
        int *number = &reader->side_label_of[2 * element + above];
        if (*number == NONE) {
            *number = reader->document->side_labels.count;
            PUSH(ctx, &reader->document->side_labels,
                 (SideLabel){element, above ? FLANK_ABOVE : FLANK_BELOW, label, at});
        } else {
            Name *earlier = &reader->document->side_labels.items[*number].label;
            *earlier = stacked(ctx, *earlier, label);
        }
    }
}

static void read_edge(Reader *reader, Agedge_t *edge) {
    Context *ctx = reader->scene.ctx;
    CoverMark mark = {.cover = {reader->element_of[dot_node_number(agtail(edge))],
                                reader->element_of[dot_node_number(aghead(edge))]},
                      .at = dot_edge_place(reader->scene.file, edge)};
    if (mark.cover.lower == NONE || mark.cover.upper == NONE)
        return;
    if (mark.cover.lower == mark.cover.upper) {
        if (!dot_is_invisible(edge)) // that style hides the labels too
            read_loop_labels(reader, edge, mark.cover.lower, mark.at);
        return;
    }
    if (!dot_edge_is_seen(&reader->scene, edge)) {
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
    mark.label = dot_main_label(&reader->scene, edge, mark.at);
    mark.style = dot_edge_style(&reader->scene, edge);
    if (mark.label.form != NAME_UNLABELLED || mark.style)
        PUSH(ctx, &reader->marked, mark);
}

// Only covers are drawn, and each only once.
static void keep_cover_marks(const Reader *reader, Document *document) {
    Context *ctx = reader->scene.ctx;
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
    Context *ctx = reader->scene.ctx;
    const DotScene *scene = &reader->scene;
    if (reader->first_edge.offset == NONE) {
        if (reader->first_unseen_edge.offset != NONE)
            report_warning(ctx, reader->first_unseen_edge,
                           "no edge can be seen against the background, so none is a relation");
        return;
    }
    if (!agisdirected(scene->graph))
        report_note(ctx, reader->first_edge, "this graph is undirected; a -- b is read as a -> b");
    if (settings.dual || settings.direction || dot_has_rankdir(scene, "BT,LR,RL"))
        return;
    report_note(ctx, reader->first_edge,
                "a -> b puts a below b, so this figure is the other way up from dot's" HINT
                "if the first end is the greater, use --dual; to keep the order and have it "
                "grow downward, --direction down");
}

static bool read_graph(const DotFile *file, Agraph_t *graph, Document *document) {
    Context *ctx = file->ctx;
    if (setjmp(ctx->bad_input))
        return false;
    Reader reader = {dot_scene(file, graph), .builder = {.ctx = ctx}, .document = document,
                     .first_edge = NOWHERE, .first_unseen_edge = NOWHERE};
    reader.ranks = dot_ranks(&reader.scene);
    reader.element_of = mem_ints(ctx, file->nodes.texts.count, NONE);
    reader.side_label_of = mem_ints(ctx, 2L * file->nodes.texts.count, NONE);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        int v = dot_node_number(node);
        if (dot_is_invisible(node) && !reader.scene.has_seen_edge[v])
            continue;
        if (reader.ranks.in_ruler[v])
            read_caption(&reader, node, dot_node_place(file, v));
        else
            read_element(&reader, node, dot_node_place(file, v));
    }
    for (int i = 0; i < reader.scene.edges.count; i++)
        read_edge(&reader, reader.scene.edges.items[i]);
    if (!builder_finish(&reader.builder, document))
        return false;
    keep_cover_marks(&reader, document);
    add_dot_rows(&reader.scene, &reader.ranks, reader.element_of, document);
    note_direction(&reader, document->settings);
    return hand_over(document);
}

bool read_dot(Context *ctx, Document *document) {
    if (setjmp(ctx->bad_input))
        return false;
    DotFile file = scan_dot(ctx);
    Agraph_t *graph = parse_dot(&file);
    bool read = read_graph(&file, graph, document);
    agclose(graph);
    mem_free(ctx, file.tokens.items);
    return read;
}
