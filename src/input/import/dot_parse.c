#include "input/import/dot.h"

// Our own attribute of edges. No file can set it, since decoded text has no control characters.
#define ARROW_KEY "\1arrow"

// Generous sizes of what libcgraph allocates.
enum { BYTES_PER_EDGE = 400, BYTES_PER_MEMBER = 200, BYTES_PER_TOKEN = 100 };

// At most how many nodes are in the operand that starts (step 1) or ends (step -1) at `token`.
static int64_t operand_size(const DotFile *file, const int *nodes_before, int token, int step) {
    while (step > 0 &&
           (dot_token_is(file, token, "subgraph") || dot_token_is(file, token - 1, "subgraph")) &&
           !dot_token_is(file, token, "{"))
        token++;
    if (token < 0 || token >= file->tokens.count)
        return 0;
    int other = file->tokens.items[token].partner;
    if (other == NONE)
        for (other = token; dot_token_is(file, other + step, ",");)
            other = min_int(other + 2 * step, file->tokens.count - 1);
    return min_int(1 + abs(nodes_before[max_int(other, 0)] - nodes_before[token]),
                   file->nodes.texts.count);
}

// libcgraph does not survive running out of memory, so that is tried here first.
static void check_size(const DotFile *file) {
    Context *ctx = file->ctx;
    int count = file->tokens.count;
    int *nodes_before = NEW(ctx, int, count + 1);
    for (int t = 0; t < count; t++)
        nodes_before[t + 1] = nodes_before[t] + (file->tokens.items[t].node != NONE);
    int64_t edges = 0;
    for (int t = 0; t < count; t++) {
        if (dot_token_is(file, t, ARROWS))
            edges += operand_size(file, nodes_before, t - 1, -1) *
                     operand_size(file, nodes_before, t + 1, 1);
        if (edges > MAX_SEGMENTS)
            reject(ctx, file->tokens.items[t].at, "more edges than the limit of 20,000,000");
    }
    mem_free(ctx, nodes_before);
    int64_t bytes = edges * BYTES_PER_EDGE + file->memberships * BYTES_PER_MEMBER +
                    (int64_t)count * BYTES_PER_TOKEN + 4L * ctx->source.length;
    mem_free(ctx, mem_resize(ctx, NULL, bytes, 1));
}

// Whether the edge statement, whose last operand ends with this token, has no further arrow.
static bool ends_operands(const DotFile *file, int token) {
    const DotToken *own = &file->tokens.items[token];
    bool ends_operand = dot_token_is(file, token, "}") ||
                        (own->kind > DOT_KEYWORD && !dot_token_is(file, token - 1, "subgraph"));
    return ends_operand && !dot_token_is(file, token + 1, ":|,|" ARROWS);
}

static void write_token(Writer *out, const DotFile *file, int token) {
    const DotToken *own = &file->tokens.items[token];
    if (own->node != NONE) {
        write_int(out, own->node);
        return;
    }
    write_text(out, own->kind == DOT_STRING ? "\"" : own->kind == DOT_HTML ? "<" : "");
    write_dot_token(out, file, token, *DOT_LINE_END);
    write_text(out, own->kind == DOT_STRING ? "\"" : own->kind == DOT_HTML ? ">" : "");
}

// One token to a line, so that the line of a syntax error names its token; nodes by their numbers;
// and each edge statement with an attribute that names its arrow.
static char *rewrite(const DotFile *file) {
    Writer out = writer_to_memory(file->ctx);
    IntVector outer = {0};
    int arrow = NONE;
    for (int t = 0; t < file->tokens.count; t++) {
        write_token(&out, file, t);
        if (dot_token_is(file, t, "{")) {
            // Else a node without a label would look like one with an empty label.
            write_text(&out, outer.count == 0 ? "node[label=\"\\N\"];" : "");
            PUSH(file->ctx, &outer, arrow);
            arrow = NONE;
        } else if (dot_token_is(file, t, "}") && outer.count > 0) {
            arrow = outer.items[--outer.count];
        } else if (dot_token_is(file, t, ARROWS)) {
            arrow = t;
        }
        if (arrow != NONE && ends_operands(file, t)) {
            write_format(&out, "[\"%s\"=%d]", ARROW_KEY, arrow);
            arrow = NONE;
        }
        write_char(&out, '\n');
    }
    return writer_string(&out);
}

static _Noreturn void reject_syntax(const DotFile *file) {
    Context *ctx = file->ctx;
    char *message = aglasterr();
    const char *place = message ? strstr(message, "in line ") : NULL;
    int line = place ? (int)strtol(place + strlen("in line "), NULL, 10) : 0;
    bool too_long = message && strstr(message, "memory exhausted");
    free(message);
    if (line < 1)
        reject(ctx, NOWHERE, "Graphviz cannot read this file");
    int token = min_int(line, file->tokens.count) - 1;
    const DotToken *own = &file->tokens.items[token];
    if (too_long)
        reject(ctx, own->at, "Graphviz cannot read a statement this long; split it");
    report_error(ctx, own->at, "DOT syntax error %s",
                 line <= file->tokens.count ? "here" : "after this, where the file ends");
    if (dot_token_is(file, token, ARROWS))
        report_hint(ctx, "an edge is 'a -> b' in a digraph, and 'a -- b' in a graph");
    else if (own->kind == DOT_KEYWORD || (token > 0 && own[-1].kind == DOT_KEYWORD))
        report_hint(ctx, "as names, node, edge, graph, digraph, subgraph and strict need quotes");
    stop_reading(ctx);
}

Agraph_t *parse_dot(const DotFile *file) {
    int first = dot_token_is(file, 0, "strict");
    if (!dot_token_is(file, first, "digraph|graph"))
        reject(file->ctx, first < file->tokens.count ? file->tokens.items[first].at : NOWHERE,
               "expected 'digraph'" HINT "a DOT file looks like this: digraph { a -> b }");
    char *text = rewrite(file);
    check_size(file);
    agseterr(AGMAX); // keeps its messages for aglasterr
    agreseterrors();
    Agraph_t *graph = agmemread(text);
    mem_free(file->ctx, text);
    if (graph && agerrors() < AGERR)
        return graph;
    if (graph)
        agclose(graph);
    reject_syntax(file);
}

int dot_node_number(Agnode_t *node) {
    return (int)strtol(agnameof(node), NULL, 10);
}

char *dot_attribute(void *object, const char *name) {
    char *value = agget(object, (char *)name);
    return value ? value : "";
}

Span dot_edge_place(const DotFile *file, Agedge_t *edge) {
    enum { LONGEST_CHAIN = 64 };
    int last = (int)strtol(dot_attribute(edge, ARROW_KEY), NULL, 10);
    int tail = dot_node_number(agtail(edge)), head = dot_node_number(aghead(edge));
    const DotToken *tokens = file->tokens.items;
    for (int t = last; t > last - 2 * LONGEST_CHAIN && dot_token_is(file, t, ARROWS); t -= 2)
        if (tokens[t - 1].node == tail && tokens[t + 1].node == head)
            return tokens[t].at;
    return tokens[last].at;
}
