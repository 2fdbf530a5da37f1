#include "input/language/finish/finish.h"

enum {
    // Beyond what the file's own length accounts for.
    MOST_WORK = 40000000,
    MOST_TEXT = 64 * 1024 * 1024,
    STATEMENTS_PER_PROGRESS = 1 << 16,
};

// Returns whether it had no error.
static bool try_statement(Evaluator *ev, const Statement *statement) {
    const int errors = ev->ctx->errors;
    if (!setjmp(ev->ctx->bad_input))
        take_statement(ev, statement);
    else if (statement->kind == STATEMENT_LET)
        define(ev, node_at(ev, statement->subject), FAULTY);
    return ev->ctx->errors == errors;
}

static void read_statements(Evaluator *ev, int start, int end) {
    Context *ctx = ev->ctx;
    Parser parser = {ctx, &ev->names, &ev->nodes, .end = end, .spelling = writer_to_memory(ctx)};
    parser.fed = parser.offset = start;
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
        bool ambiguous =
            try_statement(ev, &statement) && is_expression && statement.terminator.length;
        open_ended = ambiguous ? statement : (Statement){.kind = STATEMENT_NONE};
        ev->nodes.count = ev->nodes_kept;
        if (count % STATEMENTS_PER_PROGRESS == 0)
            context_progress(ctx, "reading", parser.offset, end);
    }
    scanner_close(&parser);
    FREE_EACH(ctx, parser.spelling.buffer, parser.brackets.items);
}

// The large tables, which would add to the peak of memory.
static void free_tables(Evaluator *ev) {
    for (int i = 0; i < ev->expressions.count; i++) {
        Expression *own = &ev->expressions.items[i];
        FREE_EACH(ev->ctx, own->elements.items, own->shape.tree.items, own->shape.edges.items,
                  own->orders);
    }
    FREE_EACH(ev->ctx, ev->nodes.items, ev->symbols.items, ev->elements.items, ev->deferred.items,
              ev->relations.edges.items, ev->relations.places.items, ev->relabelled);
    name_table_free(ev->ctx, &ev->names);
}

static Evaluator new_evaluator(Context *ctx, Document *document) {
    Evaluator ev = {ctx, document, .name = writer_to_memory(ctx), .label = writer_to_memory(ctx)};
    ev.work_left = MOST_WORK + 2 * (int64_t)ctx->source.length;
    ev.text_left = MOST_TEXT;
    return ev;
}

static void read_added_statements(Evaluator *ev) {
    const Source *source = &ev->ctx->source;
    if (source->added_end)
        read_statements(ev, added_start(source), source->added_end);
    release_nodes(ev);
    FREE_EACH(ev->ctx, ev->members.items, ev->shape.tree.items, ev->shape.edges.items);
}

static bool read_to_the_end(Evaluator *ev) {
    read_added_statements(ev);
    if (setjmp(ev->ctx->bad_input))
        return false;
    bool done = ev->ctx->errors == 0 && finish_document(ev);
    free_tables(ev);
    return done;
}

bool read_poset(Context *ctx, Document *document) {
    *document = (Document){.settings = document->settings};
    if (!check_format(ctx))
        return false;
    Evaluator ev = new_evaluator(ctx, document);
    read_statements(&ev, 0, ctx->source.length);
    return read_to_the_end(&ev);
}

bool add_to_source(Context *ctx, const char *statements) {
    Source *source = &ctx->source;
    Writer text = {ctx, .buffer = source->text, (size_t)source->length + 2,
                   (size_t)source->length + 2};
    for (const char *line = statements, *end; *line; line = end + (*end != '\0')) {
        end = line + strcspn(line, "\n");
        const char *clean = clean_text(ctx, line, (size_t)(end - line));
        write_format(&text, "\n%s", clean ? clean : "");
        source->text = writer_string(&text);
        source->added_end = (int)text.length;
        if (!clean)
            return refuse(ctx, NOWHERE, "the value of -e is not plain text in UTF-8");
    }
    return true;
}

bool read_added_settings(Context *ctx, Settings *settings) {
    const Context before = *ctx;
    void *scope = mem_enter(ctx);
    Evaluator ev = new_evaluator(ctx, &(Document){.settings = *settings});
    ctx->quiet = true; // the second reading warns
    read_added_statements(&ev);
    ctx->quiet = before.quiet;
    ctx->warnings = before.warnings;
    ev.settings.style = NULL; // it goes with the scope, and no importer looks at it
    *settings = settings_over(*settings, ev.settings);
    mem_leave(ctx, scope);
    return ctx->errors == 0;
}

// Elements that the importer has found equal are merged at once, and go by any of their names.
bool read_added(Context *ctx, Document *document) {
    Evaluator ev = new_evaluator(ctx, document);
    for (int e = 0; e < document->poset.count; e++) {
        Name name = document->elements[e].name;
        int symbol = name_table_intern(ctx, &ev.names, name.text, strlen(name.text));
        symbols_catch_up(&ev);
        NameRecord *record = symbol_at(&ev, symbol);
        record->form = (uint8_t)name.form;
        record->has_form = record->declared = true;
        record->element = mention(&ev, (Member){first_twin(&ev, e), document->elements[e].at});
    }
    ev.imported = ev.elements.count;
    return (!document->merged_into || renumber_document(ctx, document)) && read_to_the_end(&ev);
}
