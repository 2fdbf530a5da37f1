// Graphviz's DOT: a -> b puts a below b.
#include "input/import/dot.h"
#include <string.h>

typedef struct {
    DotFile file;
    Builder builder;
    int *element_of; // for each node; NONE for one that only helps the layout
    VECTOR(CoverMark) labelled;
    bool has_backward_edge;
} Reader;

static bool is_invisible(void *object) {
    for (const char *style = dot_attribute(object, "style"); *style;) {
        size_t length = strcspn(style, ", ");
        if (length >= strlen("invis") && strncmp(style, "invisible", length) == 0)
            return true;
        style += length + (style[length] != '\0');
    }
    return false;
}

static bool is_hidden_edge(Agedge_t *edge) {
    const char *colour = dot_attribute(edge, "color");
    return is_invisible(edge) || strcmp(colour, "transparent") == 0 ||
           strcmp(colour, "invis") == 0 || strcmp(colour, "none") == 0;
}

static bool is_layout_aid(Agraph_t *graph, Agnode_t *node) {
    if (!is_invisible(node))
        return false;
    for (Agedge_t *edge = agfstedge(graph, node); edge; edge = agnxtedge(graph, edge, node))
        if (!is_hidden_edge(edge))
            return false;
    return true;
}

static bool read_label(Context *ctx, void *object, DotEscapes escapes, Span at, Name *label) {
    const char *tex = dot_attribute(object, "texlbl");
    if (*tex)
        return dot_tex_label(ctx, tex, at, label);
    char *text = dot_attribute(object, "label");
    if (!*text)
        text = dot_attribute(object, "xlabel");
    if (!*text)
        *label = imported_label(ctx, "", 0);
    else if (strcmp(text, "\\N") != 0)
        *label = dot_label(ctx, text, aghtmlstr(text), escapes);
    return true;
}

static bool read_node(Reader *reader, Agnode_t *node) {
    Context *ctx = reader->file.ctx;
    Builder *builder = &reader->builder;
    int number = dot_node_number(node), known = builder->elements.count;
    Span at = reader->file.tokens.items[reader->file.first_mentions.items[number]].at;
    const char *name = dot_name(ctx, reader->file.nodes.texts.items[number]);
    int added = builder_element(builder, name, strlen(name), at);
    if (added != NONE && added < known)
        report_error(ctx, at, "this node differs from one in line %d only in doubled backslashes",
                     source_line(&ctx->source, builder->elements.items[added].at.offset));
    if (added != known)
        return false;
    reader->element_of[number] = added;
    Element *element = &builder->elements.items[added];
    if (!read_label(ctx, node, (DotEscapes){.node = name}, at, &element->label))
        return false;
    // An element that went out through -T dot comes back in the form that it had.
    if (element->label.form == NAME_UNLABELLED &&
        name_form_of(name, strlen(name)) == NAME_UNLABELLED)
        element->name = element->label = (Name){element->name.text, NAME_UNLABELLED};
    if (element->label.form == NAME_MATH && strcmp(element->label.text, name) == 0)
        element->name = element->label;
    return true;
}

static bool read_edge(Reader *reader, Agedge_t *edge) {
    Context *ctx = reader->file.ctx;
    CoverMark mark = {.cover = {reader->element_of[dot_node_number(agtail(edge))],
                                reader->element_of[dot_node_number(aghead(edge))]},
                      .at = dot_edge_place(&reader->file, edge)};
    builder_relate(&reader->builder, mark.cover.lower, mark.cover.upper, mark.at);
    if (!reader->has_backward_edge && strcmp(dot_attribute(edge, "dir"), "back") == 0) {
        reader->has_backward_edge = true;
        report_warning(ctx, mark.at, "dir=back is ignored: a -> b puts a below b");
        report_hint(ctx, "if the other way is meant, swap the ends of such edges");
    }
    const Element *elements = reader->builder.elements.items;
    DotEscapes escapes = {.tail = elements[mark.cover.lower].name.text,
                          .head = elements[mark.cover.upper].name.text};
    if (!read_label(ctx, edge, escapes, mark.at, &mark.label))
        return false;
    if (mark.label.form != NAME_UNLABELLED)
        PUSH(ctx, &reader->labelled, mark);
    return true;
}

static bool read_graph(Reader *reader, Agraph_t *graph) {
    reader->element_of = mem_ints(reader->file.ctx, reader->file.nodes.texts.count, NONE);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        if (!is_layout_aid(graph, node) && !read_node(reader, node))
            return false;
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge))
            if (!is_hidden_edge(edge) && !read_edge(reader, edge))
                return false;
    return true;
}

// Only covers are drawn, and each only once.
static void keep_cover_labels(const Reader *reader, Document *document) {
    Context *ctx = reader->file.ctx;
    const EdgeVector *covers = poset_covers(ctx, &document->poset);
    if (!covers)
        return;
    bool *taken = NEW(ctx, bool, covers->count);
    for (int i = 0; i < reader->labelled.count; i++) {
        const CoverMark *mark = &reader->labelled.items[i];
        int cover = find_edge(covers, mark->cover);
        if (cover == NONE || taken[cover]) {
            report_warning(
                ctx, mark->at, "the label %s is left out: its edge %s", show_name(ctx, mark->label),
                cover != NONE ? "has one already" : "is implied by others and is not drawn");
            continue;
        }
        taken[cover] = true;
        PUSH(ctx, &document->marks, *mark);
    }
}

bool read_dot(Context *ctx, Document *document) {
    Reader reader = {.builder = {.ctx = ctx}};
    Agraph_t *graph = scan_dot(ctx, &reader.file) ? parse_dot(&reader.file) : NULL;
    if (!graph)
        return false;
    bool read = read_graph(&reader, graph);
    agclose(graph);
    mem_free(ctx, reader.file.tokens.items);
    if (!read || !builder_finish(&reader.builder, document))
        return false;
    if (reader.labelled.count > 0)
        keep_cover_labels(&reader, document);
    return hand_over(document);
}
