#include "input/input.h"

#include "input/language/finish/finish.h"
#include "input/language/statements/statements.h"
#include "input/language/syntax/parsing.h"

enum {
    // Beyond what the file's own length accounts for.
    MOST_WORK = 40000000,
    MOST_TEXT = 64 * 1024 * 1024,
    STATEMENTS_PER_PROGRESS = 1 << 16,
};

static void read_statements(Evaluator *ev) {
    Context *ctx = ev->ctx;
    Parser parser = {
        .ctx = ctx, .names = &ev->names, .nodes = &ev->nodes, .spelling = writer_to_memory(ctx)};
    scanner_open(&parser);
    Statement open_ended = {.kind = STATEMENT_NONE};
    for (int count = 1; !ev->halted && ctx->errors <= MAX_MESSAGES; count++) {
        Statement statement = parse_statement(&parser);
        if (statement.kind == STATEMENT_NONE)
            break;
        symbols_catch_up(ev);
        bool is_expression = ends_in_expression(ev, &statement);
        if (open_ended.kind != STATEMENT_NONE && statement.kind != STATEMENT_FAULTY)
            report_terminator(ev, &open_ended,
                              is_expression && statement.kind != STATEMENT_LET ? statement.at
                                                                               : NOWHERE);
        int errors = ctx->errors;
        take_statement(ev, &statement);
        bool ambiguous = is_expression && statement.terminator.length > 0 && ctx->errors == errors;
        open_ended = ambiguous ? statement : (Statement){.kind = STATEMENT_NONE};
        ev->nodes.count = ev->nodes_kept;
        if (count % STATEMENTS_PER_PROGRESS == 0)
            context_progress(ctx, "reading", parser.offset, ctx->source.length);
    }
    scanner_close(&parser);
    release_nodes(ev);
    FREE_EACH(ctx, parser.spelling.buffer, parser.brackets.items, ev->members.items,
              ev->shape.tree.items, ev->shape.edges.items);
}

static void free_tables(Evaluator *ev) {
    for (int i = 0; i < ev->expressions.count; i++) {
        Expression *own = &ev->expressions.items[i];
        FREE_EACH(ev->ctx, own->elements.items, own->shape.tree.items, own->shape.edges.items,
                  own->orders);
    }
    FREE_EACH(ev->ctx, ev->nodes.items, ev->symbols.items, ev->labels.items, ev->elements.items,
              ev->expressions.items, ev->deferred.items, ev->operands.items, ev->definitions.items,
              ev->relations.edges.items, ev->relations.places.items, ev->grouped.items,
              ev->groups.items, ev->relabelled, ev->kept, ev->ranks);
    name_table_free(ev->ctx, &ev->names);
}

bool read_poset(Context *ctx, Document *document) {
    *document = (Document){.settings = document->settings};
    if (!check_format(ctx))
        return false;
    Evaluator ev = {.ctx = ctx,
                    .document = document,
                    .work_left = (int64_t)MOST_WORK + 2 * (int64_t)ctx->source.length,
                    .text_left = MOST_TEXT,
                    .name = writer_to_memory(ctx),
                    .label = writer_to_memory(ctx)};
    read_statements(&ev);
    bool done = ctx->errors == 0 && finish_document(&ev);
    free_tables(&ev);
    return done;
}
