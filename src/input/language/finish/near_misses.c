// Names that make a new element where something that the file already has was probably meant.
#include "input/language/finish/finish.h"

#include <stdlib.h>

enum { SHORTEST_MISSPELT = 3 };

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(char *const *)left, *(char *const *)right);
}

// The same for all spellings of a tuple, a flat set or a set partition.
static void write_normal_form(Writer *out, const char *name) {
    write_without_spaces(out, name, strlen(name));
    bool is_set = *name == '{';
    if (is_set ? strpbrk(name + 1, "{(") != NULL : *name == '(')
        return;
    Context *ctx = out->ctx;
    char *copy = mem_string(ctx, out->buffer, out->length);
    VECTOR(char *) parts = {0};
    const char *separators = is_set ? "{,}" : "|";
    for (char *rest, *part = strtok_r(copy, separators, &rest); part;
         part = strtok_r(NULL, separators, &rest))
        PUSH(ctx, &parts, part);
    if (parts.count > 1)
        qsort(parts.items, (size_t)parts.count, sizeof *parts.items, compare_texts);
    out->length = 0;
    write_text(out, is_set ? "{" : "");
    for (int i = 0; i < parts.count; i++)
        write_format(out, "%s|", parts.items[i]);
}

// Leaves it in `form`, if the element has a compound name that is, or else is not, generated.
static bool has_normal_form(const Evaluator *ev, int element, bool generated, Writer *form) {
    int symbol = ev->elements.items[element].symbol;
    const char *name = ev->document->elements[element].name.text;
    if (symbol < 0 || symbol_at(ev, symbol)->generated != generated || !strpbrk(name, "{(|"))
        return false;
    write_normal_form(form, name);
    return true;
}

// Looks for the generated elements among the written ones, which are usually few or none.
static void warn_of_respelt_names(Evaluator *ev) {
    Context *ctx = ev->ctx;
    NameTable forms = {0};
    IntVector written = {0}; // the first element of each form
    Writer form = writer_to_memory(ctx);
    for (int e = 0; e < ev->elements.count; e++)
        if (has_normal_form(ev, e, false, &form) &&
            name_table_intern(ctx, &forms, form.buffer, form.length) == written.count)
            PUSH(ctx, &written, e);
    for (int e = 0; e < ev->elements.count && written.count > 0; e++) {
        bool compound = has_normal_form(ev, e, true, &form);
        int number = compound ? name_table_find(&forms, form.buffer, form.length) : NONE;
        if (number == NONE)
            continue;
        int stray = written.items[number];
        report_warning(ctx, ev->elements.items[stray].at,
                       "%s is a new element, not the generated %s", show_element(ev, stray),
                       show_element(ev, e));
        report_hint(ctx, "for that element, write its name exactly: %s", show_element(ev, e));
    }
}

// The element, written bare, whose name is closest to the word; or NULL.
static const Element *closest_element(const Evaluator *ev, const char *word) {
    Suggestion suggestion = {.word = word};
    const Element *elements = ev->document->elements;
    for (int i = 0; i < ev->elements.count; i++)
        if (elements[i].name.form == NAME_BARE &&
            (strlen(word) >= SHORTEST_MISSPELT || strcmp(word, elements[i].name.text) == 0))
            suggestion_offer(&suggestion, elements[i].name.text);
    return suggestion.best ? &elements[symbol_named(ev, suggestion.best)->element] : NULL;
}

static void warn_of_unused_definitions(Evaluator *ev) {
    Context *ctx = ev->ctx;
    int looked_at = 0;
    for (int i = ev->definitions.count - 1; i >= 0 && looked_at < MAX_MESSAGES; i--) {
        Member definition = ev->definitions.items[i];
        if (symbol_at(ev, definition.symbol)->used)
            continue;
        looked_at++;
        const char *word = ev->names.texts.items[definition.symbol];
        const char *shown = show_source(ctx, definition.at);
        if (ev->elements.count == 0) {
            report_warning(ctx, definition.at, "'%s' is never used, so the order is empty", shown);
            report_hint(ctx, "to draw it, add a line that says just %s", shown);
            return;
        }
        const Element *stray = closest_element(ev, word);
        if (!stray)
            continue;
        report_warning(ctx, stray->at, "%s is one element, and '%s' of %s is never used",
                       show_name(ctx, stray->name), shown, show_line(ctx, definition.at));
        if (strcmp(word, stray->name.text) == 0)
            report_hint(ctx, "a definition holds from its line on: move it up");
        else
            report_hint(ctx, "did you mean '%s'?", shown);
    }
}

void warn_of_near_misses(Evaluator *ev) {
    if (ev->elements.count > MAX_RELATION_ELEMENTS)
        return;
    void *scope = mem_enter(ev->ctx);
    if (ev->has_labels)
        warn_of_respelt_names(ev);
    warn_of_unused_definitions(ev);
    mem_leave(ev->ctx, scope);
}
