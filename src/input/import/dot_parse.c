#include "input/import/dot.h"

// Our own attribute of edges. No file can set it, since decoded text has no control characters.
#define ARROW_KEY "\1arrow"

// Generous sizes of what libcgraph allocates.
enum { BYTES_PER_EDGE = 400, BYTES_PER_MEMBER = 200, BYTES_PER_TOKEN = 100 };

// At most how many nodes are in the operand that starts (step 1) or ends (step -1) at `token`.
static int64_t operand_size(const Dot *dot, const int *nodes_before, int token, int step) {
    while (step > 0 &&
           (dot_token_is(dot, token, "subgraph") || dot_token_is(dot, token - 1, "subgraph")) &&
           !dot_token_is(dot, token, "{"))
        token++;
    if (token < 0 || token >= dot->tokens.count)
        return 0;
    int other = dot->tokens.items[token].partner;
    if (other == NONE)
        for (other = token; dot_token_is(dot, other + step, ",");)
            other = min_int(other + 2 * step, dot->tokens.count - 1);
    return min_int(1 + abs(nodes_before[max_int(other, 0)] - nodes_before[token]),
                   dot->nodes.count);
}

// libcgraph does not survive running out of memory, so that is tried here first.
static void check_size(const Dot *dot) {
    Context *ctx = dot->ctx;
    int count = dot->tokens.count;
    int *nodes_before = NEW(ctx, int, count + 1);
    for (int t = 0; t < count; t++)
        nodes_before[t + 1] = nodes_before[t] + (dot->tokens.items[t].node != NONE);
    int64_t edges = 0;
    for (int t = 0; t < count; t++) {
        if (dot_token_is(dot, t, ARROWS))
            edges += operand_size(dot, nodes_before, t - 1, -1) *
                     operand_size(dot, nodes_before, t + 1, 1);
        if (edges > MAX_SEGMENTS)
            reject(ctx, dot->tokens.items[t].at, "more edges than the limit of 20,000,000");
    }
    mem_free(ctx, nodes_before);
    int64_t bytes = edges * BYTES_PER_EDGE + dot->memberships * BYTES_PER_MEMBER +
                    (int64_t)count * BYTES_PER_TOKEN + 4L * ctx->source.length;
    mem_free(ctx, mem_resize(ctx, NULL, bytes, 1));
}

// Whether the edge statement, whose last operand ends with this token, has no further arrow.
static bool ends_operands(const Dot *dot, int token) {
    bool name =
        dot->tokens.items[token].kind > DOT_KEYWORD && !dot_token_is(dot, token - 1, "subgraph");
    return (name || dot_token_is(dot, token, "}")) && !dot_token_is(dot, token + 1, ":|,|" ARROWS);
}

// One token to a line, so that the line of a syntax error names its token; nodes by their numbers;
// and each edge statement with an attribute that names its arrow.
static char *rewrite(const Dot *dot) {
    Writer out = writer_to_memory(dot->ctx);
    IntVector outer = {0};
    int arrow = NONE;
    for (int t = 0; t < dot->tokens.count; t++) {
        const DotToken *own = &dot->tokens.items[t];
        if (own->node != NONE)
            write_int(&out, own->node);
        else if (own->kind < DOT_STRING)
            write_text(&out, own->text);
        else
            write_format(&out, own->kind == DOT_STRING ? "\"%s\"" : "<%s>", own->text);
        if (dot_token_is(dot, t, "{")) {
            // Else a node without a label would look like one with an empty label.
            write_text(&out, outer.count == 0 ? "node[label=\"\\N\"];" : "");
            PUSH(dot->ctx, &outer, arrow);
            arrow = NONE;
        } else if (dot_token_is(dot, t, "}") && outer.count > 0) {
            arrow = outer.items[--outer.count];
        } else if (dot_token_is(dot, t, ARROWS)) {
            arrow = t;
        }
        if (arrow != NONE && ends_operands(dot, t)) {
            write_format(&out, "[\"%s\"=%d]", ARROW_KEY, arrow);
            arrow = NONE;
        }
        write_char(&out, '\n');
    }
    return writer_string(&out);
}

static _Noreturn void reject_syntax(const Dot *dot) {
    Context *ctx = dot->ctx;
    char *message = aglasterr();
    const char *place = message ? strstr(message, "in line ") : NULL;
    int line = place ? (int)strtol(place + strlen("in line "), NULL, 10) : 0;
    bool too_long = message && strstr(message, "memory exhausted");
    free(message);
    if (line < 1)
        reject(ctx, NOWHERE, "Graphviz cannot read this file");
    int token = min_int(line, dot->tokens.count) - 1;
    const DotToken *own = &dot->tokens.items[token];
    if (too_long)
        reject(ctx, own->at, "Graphviz cannot read a statement this long; split it");
    report_error(ctx, own->at, "DOT syntax error %s",
                 line <= dot->tokens.count ? "here" : "after this, where the file ends");
    if (dot_token_is(dot, token, ARROWS))
        report_hint(ctx, "an edge is 'a -> b' in a digraph, and 'a -- b' in a graph");
    else if (own->kind == DOT_KEYWORD || (token > 0 && own[-1].kind == DOT_KEYWORD))
        report_hint(ctx, "as names, node, edge, graph, digraph, subgraph and strict need quotes");
    stop_reading(ctx);
}

void parse_dot(Dot *dot) {
    int first = dot_token_is(dot, 0, "strict");
    if (!dot_token_is(dot, first, "digraph|graph"))
        reject(dot->ctx, first < dot->tokens.count ? dot->tokens.items[first].at : NOWHERE,
               "expected 'digraph'" HINT "a DOT file looks like this: digraph { a -> b }");
    char *text = rewrite(dot);
    check_size(dot);
    agseterr(AGMAX); // keeps its messages for aglasterr
    agreseterrors();
    dot->graph = agmemread(text);
    mem_free(dot->ctx, text);
    if (dot->graph && agerrors() < AGERR)
        return;
    if (dot->graph)
        agclose(dot->graph);
    reject_syntax(dot);
}

int dot_node_number(Agnode_t *node) {
    return (int)strtol(agnameof(node), NULL, 10);
}

DotNode *dot_node(const Dot *dot, Agnode_t *node) {
    return &dot->nodes.items[dot_node_number(node)];
}

char *dot_attribute(void *object, const char *name) {
    char *value = agget(object, (char *)name);
    return value ? value : "";
}

Span dot_edge_place(const Dot *dot, Agedge_t *edge) {
    enum { LONGEST_CHAIN = 64 };
    int last = (int)strtol(dot_attribute(edge, ARROW_KEY), NULL, 10);
    int tail = dot_node_number(agtail(edge)), head = dot_node_number(aghead(edge));
    const DotToken *tokens = dot->tokens.items;
    for (int t = last; t > last - 2 * LONGEST_CHAIN && dot_token_is(dot, t, ARROWS); t -= 2)
        if (tokens[t - 1].node == tail && tokens[t + 1].node == head)
            return tokens[t].at;
    return tokens[last].at;
}
