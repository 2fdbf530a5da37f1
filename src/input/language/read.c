#include "input/language.h"

#include "input/language/evaluator.h"
#include "input/language/parsing.h"

enum {
    // Beyond what the file's own length accounts for.
    MOST_WORK = 40000000,
    MOST_TEXT = 64 * 1024 * 1024,
    STATEMENTS_PER_PROGRESS = 1 << 16,
};

static void read_statements(Evaluator *ev) {
    Context *ctx = ev->ctx;
    Parser parser = {.ctx = ctx, .names = &ev->names, .nodes = &ev->nodes};
    parser_open(&parser);
    Statement open_ended = {.kind = STATEMENT_NONE};
    for (int count = 1; !ev->halted && ctx->errors <= MAX_MESSAGES; count++) {
        int kept = ev->nodes.count;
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
        take_statement(ev, &statement, kept);
        bool ambiguous = is_expression && statement.terminator.length > 0 && ctx->errors == errors;
        open_ended = ambiguous ? statement : (Statement){.kind = STATEMENT_NONE};
        if (statement.kind != STATEMENT_LET)
            ev->nodes.count = kept;
        if (count % STATEMENTS_PER_PROGRESS == 0)
            context_progress(ctx, "reading", parser.offset, ctx->source.length);
    }
    parser_close(&parser);
}

static void free_stacks(Evaluator *ev) {
    void *blocks[] = {ev->nodes.items,       ev->members.items, ev->shape.tree.items,
                      ev->shape.edges.items, ev->name.buffer,   ev->label.buffer,
                      ev->operands.items};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        mem_free(ev->ctx, blocks[i]);
    name_table_free(ev->ctx, &ev->marked);
}

static void free_tables(Evaluator *ev) {
    Context *ctx = ev->ctx;
    for (int i = 0; i < ev->expressions.count; i++) {
        Expression *expression = &ev->expressions.items[i];
        mem_free(ctx, expression->elements.items);
        mem_free(ctx, expression->shape.tree.items);
        mem_free(ctx, expression->shape.edges.items);
        mem_free(ctx, expression->second);
    }
    void *blocks[] = {ev->symbols.items,     ev->labels.items, ev->elements.items,
                      ev->expressions.items, ev->claims.items, ev->decorations.items,
                      ev->claimed.items,     ev->marks.items,  ev->definitions.items};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        mem_free(ctx, blocks[i]);
    relations_free(ctx, &ev->relations);
    name_table_free(ctx, &ev->names);
}

bool read_poset(Context *ctx, Document *document) {
    *document = (Document){0};
    if (report_foreign_format(ctx))
        return false;
    Evaluator ev = {.ctx = ctx,
                    .work_left = (int64_t)MOST_WORK + 2 * (int64_t)ctx->source.length,
                    .text_left = MOST_TEXT,
                    .name = writer_to_memory(ctx),
                    .label = writer_to_memory(ctx)};
    int errors = ctx->errors;
    read_statements(&ev);
    free_stacks(&ev);
    bool done = ctx->errors == errors && errors <= MAX_MESSAGES && finish_document(&ev, document);
    free_tables(&ev);
    return done;
}
