// The kinds of statement, apart from relations and demands.
#include "input/language/statements/statements.h"

static void enforce_element_limit(Evaluator *ev) {
    bool keeps_form = !ev->has_relations && ev->expressions.count <= 1;
    int most = keeps_form ? MAX_ELEMENTS : MAX_RELATION_ELEMENTS;
    ev->halted = ev->elements.count > most;
    if (ev->halted)
        (keeps_form ? reject_too_large : reject_too_many_elements)(ev->ctx,
                                                                   ev->elements.items[most].at);
}

void release_nodes(Evaluator *ev) {
    ev->nodes.items = mem_resize(ev->ctx, ev->nodes.items, ev->nodes_kept, sizeof(Node));
    ev->nodes.count = ev->nodes.capacity = ev->nodes_kept;
}

// Returns its elements.
static IntVector take_expression(Evaluator *ev, const Node *root) {
    ev->halted = root->size > MAX_RELATION_ELEMENTS && (ev->has_relations || ev->expressions.count);
    if (ev->halted)
        reject_too_many_elements(ev->ctx, root->at);
    if (root->size == 0)
        return (IntVector){0};
    Expression expression = evaluate_expression(ev, root);
    if (ev->nodes.count - ev->nodes_kept > MAX_RELATION_ELEMENTS)
        release_nodes(ev); // which lowers the peak of memory
    RESERVE(ev->ctx, &expression.elements, ev->members.count);
    RESERVE(ev->ctx, &ev->elements, ev->members.count);
    for (int i = 0; i < ev->members.count; i++)
        PUSH(ev->ctx, &expression.elements, mention(ev, ev->members.items[i]));
    PUSH(ev->ctx, &ev->expressions, expression);
    return expression.elements;
}

static void take_plain(Evaluator *ev, int root) {
    const Node *body = node_at(ev, root);
    int known = ev->elements.count;
    if (holds_relations(ev, body)) {
        take_relations(ev, body, NULL);
        return;
    }
    check_expression(ev, root);
    if (body->kind != NODE_NAME)
        take_expression(ev, body);
    else if (mention(ev, member_of(ev, body)) == known && ev->lone_names++ == 0)
        ev->first_lone_name = body->at;
}

static const char *fix_for_declaration(Evaluator *ev, const Node *item, bool is_first) {
    if (item->kind == NODE_CHAIN && !is_first)
        return "a comma at the end of a line carries the list on to the next";
    if (item->kind == NODE_CHAIN || item->kind == NODE_SEQUENCE)
        return "the order goes on lines of its own";
    return format_text(ev->ctx, "write elements a, b, c; if this is one name, quote it: \"%s\"",
                       show_node(ev, item));
}

static void take_elements(Evaluator *ev, const Node *first) {
    ev->has_declarations = true;
    for (const Node *item = first; item; item = next_of(ev, item)) {
        if (!is_plain_name(item))
            reject(ev->ctx, item->at, "'elements' takes names, with commas between them" HINT "%s",
                   fix_for_declaration(ev, item, item == first));
        accept_name(ev, item);
        mention(ev, member_of(ev, item));
        symbol_at(ev, item->value)->declared = !is_anonymous(ev, item);
    }
}

void define(Evaluator *ev, const Node *name, int meaning) {
    if (name->name_form != NAME_BARE)
        return;
    if (!is_defined(ev, name))
        PUSH(ev->ctx, &ev->definitions, member_of(ev, name));
    symbol_at(ev, name->value)->definition = meaning;
    ev->nodes_kept = ev->nodes.count;
}

static void take_let(Evaluator *ev, const Node *name, int root) {
    if (name->name_form != NAME_BARE)
        reject(ev->ctx, name->at,
               "'let' defines a bare name" HINT
               "write it without quotes or dollar signs: let D = a ; b");
    check_expression(ev, root);
    define(ev, name, node_at(ev, root)->kind == NODE_USE ? node_at(ev, root)->value : root);
}

static void take_set(Evaluator *ev, const Node *key, const Node *first) {
    Span at = first->at;
    ev->name.length = 0;
    for (const Node *word = first; word; word = next_of(ev, word)) {
        write_text(&ev->name, word == first ? "" : " ");
        write_text(&ev->name, text_of(ev, word));
        at = span_between(at, word->at);
    }
    if (strcmp(text_of(ev, key), "style") == 0 &&
        (first->name_form == NAME_MATH || first->next != NONE))
        reject(ev->ctx, at,
               "a style is TikZ options in quotes" HINT "write set style = \"circle, draw\"");
    Settings given = {0};
    if (!parse_setting(ev->ctx, &given, text_of(ev, key), key->at, writer_string(&ev->name), at))
        return;
    if (settings_disagree(given, ev->settings) && !is_added(&ev->ctx->source, at.offset)) {
        report_warning(ev->ctx, at, "this replaces an earlier setting of '%s'", text_of(ev, key));
        report_hint(ev->ctx, "a setting holds for the whole file: remove one of the two");
    }
    ev->settings = settings_over(given, ev->settings);
}

static void take_macro(Evaluator *ev, const Node *definition) {
    const char *text = text_of(ev, definition);
    if (!braces_balance(text, strlen(text)))
        reject(ev->ctx, definition->at,
               "the braces of this definition do not balance" HINT "close each { with }");
    PUSH(ev->ctx, &ev->document->macros, (MacroLine){text, definition->at});
}

static void take_attributes(Evaluator *ev, const Statement *statement) {
    int root = statement->subject;
    const Node *subject = node_at(ev, root);
    bool on_covers = holds_relations(ev, subject);
    check_bearer(ev, subject);
    Attributes given = read_attributes(ev, statement, on_covers ? ON_COVER : ON_ELEMENT);
    if (on_covers && given.loose && is_pair(ev, subject)) {
        check_pair(ev, subject);
        defer(ev, (Deferred){STATEMENT_PLAIN, root, .at = subject->at}, &given);
    } else if (on_covers) {
        take_relations(ev, subject, &given);
    } else if (subject->kind == NODE_GROUP || is_selection(ev, subject) ||
               (is_plain_name(subject) && !is_defined(ev, subject))) {
        check_members(ev, subject, "it has no attributes");
        defer(ev, (Deferred){STATEMENT_ATTRIBUTES, root, .at = subject->at}, &given);
    } else {
        Span at = subject->at; // its nodes may be released
        check_expression(ev, root);
        IntVector elements = take_expression(ev, subject);
        defer(ev, (Deferred){STATEMENT_ATTRIBUTES, NONE, at, .lower = elements}, &given);
    }
}

void take_statement(Evaluator *ev, const Statement *statement) {
    int body = statement->body;
    if (statement->kind == STATEMENT_PLAIN)
        take_plain(ev, body);
    else if (statement->kind == STATEMENT_ELEMENTS)
        take_elements(ev, node_at(ev, body));
    else if (statement->kind == STATEMENT_LET)
        take_let(ev, node_at(ev, statement->subject), body);
    else if (statement->kind == STATEMENT_SET)
        take_set(ev, node_at(ev, statement->subject), node_at(ev, body));
    else if (statement->kind == STATEMENT_MACRO)
        take_macro(ev, node_at(ev, statement->subject));
    else if (statement->kind == STATEMENT_ATTRIBUTES)
        take_attributes(ev, statement);
    else if (statement->kind != STATEMENT_FAULTY)
        take_demand(ev, statement);
    enforce_element_limit(ev);
}

bool ends_in_expression(const Evaluator *ev, const Statement *statement) {
    return statement->kind == STATEMENT_LET || (statement->kind == STATEMENT_PLAIN &&
                                                !holds_relations(ev, node_at(ev, statement->body)));
}
