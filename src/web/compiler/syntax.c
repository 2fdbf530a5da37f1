// What the page needs to edit a source: the parser's statements, and the order that they state.
#include "web/compiler/page.h"

#include "emit/shared.h"
#include "input/language/syntax/syntax.h"

// For each offset in bytes.
static int *count_units(Context *ctx) {
    int *units = NEW(ctx, int, ctx->source.length + 1);
    for (int i = 0; i < ctx->source.length; i++)
        units[i + 1] = units[i] + units_of(ctx->source.text[i]);
    return units;
}

// Opens an object.
static void write_span(Writer *out, const int *units, Span at) {
    write_format(out, "{\"from\": %d, \"to\": %d", units[at.offset], units[span_end(at)]);
}

static void write_node(Writer *out, const int *units, const Parser *parser, const Node *node) {
    static const char *const kinds[] = {
        [NODE_NAME] = "name",          [NODE_GROUP] = "group",       [NODE_CALL] = "call",
        [NODE_RANGE] = "range",        [NODE_PRODUCT] = "product",   [NODE_CHAIN] = "chain",
        [NODE_LABELLED] = "labelled",  [NODE_SEQUENCE] = "sequence", [NODE_LIST] = "list",
        [NODE_ATTRIBUTE] = "attribute"};
    bool named = node->kind == NODE_NAME;
    write_span(out, units, node->at);
    write_format(out, ", \"kind\": \"%s\", \"rises\": %s, \"next\": %d, \"child\": %d",
                 kinds[node->kind], rises(node) ? "true" : "false", node->next,
                 named ? NONE : node->value);
    write_json_string(out, ", \"text\": ", named ? parser->names->texts.items[node->value] : "");
    write_char(out, '}');
}

bool deliver_syntax(Writer *out, Compilation *run) {
    Context *ctx = out->ctx;
    if (!decode_source(ctx, run->source, NULL))
        return false;
    write_text(out, ctx->source.text);
    deliver("text", out);
    const int *units = count_units(ctx);
    NodeVector nodes = {0};
    Parser parser = {.ctx = ctx,
                     .names = &(NameTable){0},
                     .nodes = &nodes,
                     .end = ctx->source.length,
                     .spelling = writer_to_memory(ctx)};
    scanner_open(&parser);
    for (Statement statement; ctx->errors <= MAX_MESSAGES; nodes.count = 0) {
        statement = parse_statement(&parser);
        if (statement.kind == STATEMENT_NONE)
            break;
        if (statement.kind == STATEMENT_FAULTY)
            continue;
        bool has_word = statement.kind > STATEMENT_ATTRIBUTES;
        write_span(out, units, statement.at);
        write_json_string(out, ", \"word\": ", has_word ? show_source(ctx, parser.first.at) : "");
        write_format(out, ", \"subject\": %d, \"body\": %d, \"nodes\": [", statement.subject,
                     statement.body);
        for (int n = 0; n < nodes.count; n++) {
            write_text(out, n > 0 ? ", " : "");
            write_node(out, units, &parser, &nodes.items[n]);
        }
        write_text(out, "]}");
        deliver("statement", out);
    }
    return true;
}

bool deliver_order(Writer *out, Compilation *run) {
    Context *ctx = out->ctx;
    Document *document = &run->document;
    const int *units = count_units(ctx);
    Writer label = writer_to_memory(ctx);
    for (int e = 0; e < document->poset.count; e++, label.length = 0) {
        write_name(&label, document->elements[e].label);
        write_span(out, units, document->elements[e].at);
        write_json_string(out, ", \"name\": ", document->elements[e].name.text);
        write_json_string(out, ", \"label\": ", writer_string(&label));
        write_char(out, '}');
        deliver("element", out);
    }
    for (int r = 0; r < document->regions.count; r++) {
        write_span(out, units, document->regions.items[r].at);
        write_char(out, '}');
        deliver("region", out);
    }
    const EdgeVector *covers = poset_covers(ctx, &document->poset);
    for (int c = 0; c < covers->count; c++) {
        write_format(out, "[%d, %d]", covers->items[c].lower, covers->items[c].upper);
        deliver("cover", out);
    }
    return true;
}
