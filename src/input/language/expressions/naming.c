// Names such as {1,2} and (a,b), with the formulas that print them.
#include "input/language/expressions/expressions.h"

void name_begin(Evaluator *ev) {
    ev->name.length = ev->label.length = 0;
}

void name_signs(Evaluator *ev, const char *signs) {
    write_text(&ev->name, signs);
    for (; *signs; signs++) {
        write_text(&ev->label, *signs == '{' || *signs == '}' ? "\\" : "");
        write_char(&ev->label, *signs);
    }
}

void name_number(Evaluator *ev, int64_t number) {
    write_int(&ev->name, number);
    write_int(&ev->label, number);
}

void name_part(Evaluator *ev, Name name, Span at) {
    size_t before = ev->name.length + ev->label.length;
    write_text(&ev->name, name.text);
    const char *label = symbol_named(ev, name.text)->label;
    if (label)
        write_text(&ev->label, label);
    else
        write_in_formula(&ev->label, name);
    spend_text(ev, ev->name.length + ev->label.length - before + 2, at);
}

int name_end(Evaluator *ev) {
    const char *text = writer_string(&ev->name);
    int number = name_table_intern(ev->ctx, &ev->names, text, ev->name.length);
    symbols_catch_up(ev);
    NameRecord *symbol = symbol_at(ev, number);
    if (symbol->generated)
        return number;
    symbol->generated = symbol->has_form = true;
    symbol->form = (uint8_t)name_form_of(text, ev->name.length);
    if (symbol->form == NAME_BARE)
        return number;
    bool empty = strcmp(text, "{}") == 0 || strcmp(text, "()") == 0;
    symbol->label = empty
                        ? "\\emptyset"
                        : name_table_keep(ev->ctx, &ev->names, ev->label.buffer, ev->label.length);
    ev->has_labels = true;
    return number;
}
