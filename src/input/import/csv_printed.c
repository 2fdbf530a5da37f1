#include "input/import/csv.h"

static bool is_ellipsis(const char *text) {
    return strcmp(text, "...") == 0;
}

// From the bracket or bar that opens a row. Returns what follows the row, or NULL if it is none.
static const char *scan_row(Table *table, bool numbers, const char *text) {
    Row row = {.first = table->cells.count};
    const char *start = text;
    char closing = (char)(*text == '|' ? '|' : closing_bracket(*text));
    for (text++; *(text = skip(text, BLANKS ",")) != closing;) {
        Span cell = span_at(table->ctx, text, (int)strcspn(text, BLANKS ",]}|"));
        add_cell(table, &row, cell);
        const char *entry = table->text + cell.offset;
        if (cell.length == 0 ||
            !(is_matrix_entry(entry) || is_ellipsis(entry) || (numbers && is_number(entry))))
            return NULL;
        text += cell.length;
    }
    row.at = span_at(table->ctx, start, ++text - start);
    PUSH(table->ctx, &table->rows, row);
    return row.count > 0 ? text : NULL;
}

// Rows in an outer bracket, and perhaps NumPy's array(..., dtype=int8) around that.
static const char *scan_nested(Table *table, bool numbers, const char *text, bool wrapped) {
    char opening = *text++;
    while (text && *(text = skip(text, " ,.\t\n")) == opening)
        text = scan_row(table, numbers, text);
    if (!text || *text != closing_bracket(opening))
        return NULL;
    text += 1 + (wrapped ? strcspn(text + 1, ")") : 0);
    return skip(text, ");");
}

// A row to a line. Macaulay2 then names the type, with its exponents on a line above.
static const char *scan_stacked(Table *table, bool numbers, const char *text) {
    for (char opening = *text; *text == opening; text = skip(text, BLANKS))
        if (!(text = scan_row(table, numbers, text)) || !strchr("\n", *skip(text, " \t")))
            return NULL;
    const char *below = skip(text, " " DIGITS);
    return *below == '\n' && strstr(below, " : Matrix") ? below : text;
}

bool read_printed_table(Context *ctx, bool numbers, Table *table) {
    const char *source = ctx->source.text;
    const char *text = skip(skip_value_label(skip_session_lines(source)), BLANKS);
    const char *call = skip(skip(text, LETTERS "."), " ");
    bool wrapped = *call == '(';
    text = skip(call + wrapped, BLANKS);
    bool nested = (*text == '[' || *text == '{') && *skip(text + 1, BLANKS) == *text;
    if (!nested && (text != call || (*text != '[' && *text != '|')))
        return false;
    *table = (Table){ctx, mem_string(ctx, source, strlen(source)), .header = ANSWER_NO};
    text = nested ? scan_nested(table, numbers, text, wrapped) : scan_stacked(table, numbers, text);
    if (text && !*skip_session_lines(text) && table_width(table, 0) > 1)
        return true;
    FREE_EACH(ctx, table->text, table->cells.items, table->rows.items);
    return false;
}

void check_printed_table(const Table *table) {
    const Row *rows = table->rows.items;
    for (int row = 0; row < table->rows.count; row++) {
        if (count_in_row(table, row, 0, is_ellipsis) > 0)
            reject_row(table, row,
                       "part of the matrix is left out" HINT
                       "have NumPy print all of it: print(m.tolist())");
        if (rows[row].count != rows[0].count)
            reject_row(table, row, "this row has %d entries, but the first has %d", rows[row].count,
                       rows[0].count);
    }
}
