#include "input/language/syntax/syntax.h"

enum { LONGEST_EXCERPT = 400 };

const char *const demand_words[] = {"row",    "column", "link",   "junction",
                                    "region", "only",   "covers", NULL};

int syntax_node(Parser *parser, NodeKind kind, int value, Span at) {
    PUSH(parser->ctx, parser->nodes,
         (Node){.kind = (uint8_t)kind, .value = value, .next = NONE, .at = at});
    return parser->nodes->count - 1;
}

int syntax_headed(Parser *parser, NodeKind kind, int head, int rest, Span at) {
    parser->nodes->items[head].next = rest;
    return syntax_node(parser, kind, head, at);
}

int syntax_enclose(Parser *parser, int node, Span at) {
    parser->nodes->items[node].enclosed = true;
    parser->nodes->items[node].at = at;
    return node;
}

Siblings syntax_append(Parser *parser, Siblings list, Sign sign, int node) {
    parser->nodes->items[list.last].next = node;
    parser->nodes->items[node].sign = (uint8_t)sign;
    return (Siblings){list.first, node};
}

int syntax_join(Parser *parser, NodeKind kind, Siblings list) {
    if (list.first == list.last)
        return list.first;
    const Node *nodes = parser->nodes->items;
    return syntax_node(parser, kind, list.first,
                       span_between(nodes[list.first].at, nodes[list.last].at));
}

void syntax_statement(Parser *parser, StatementKind kind, int subject, int body) {
    parser->statement.kind = kind;
    parser->statement.subject = subject;
    parser->statement.body = body;
}

const char *show_source(Context *ctx, Span span) {
    const char *text = ctx->source.text + span.offset;
    char line[LONGEST_EXCERPT];
    size_t length = 0;
    for (int i = 0; i < min_int(span.length, LONGEST_EXCERPT); i++) {
        bool blank = text[i] == '\n' || text[i] == '\t' || text[i] == ' ';
        if (!blank || length == 0 || line[length - 1] != ' ')
            line[length++] = (char)(blank ? ' ' : text[i]);
    }
    return show_text(ctx, line, length);
}
