#include "input/import/csv.h"

#include "base/numbers.h"
#include <string.h>
#include <strings.h>

typedef struct {
    const char *text;
    int at;
    char separator;
} Cursor;

typedef enum { CELL_PLAIN, CELL_QUOTED, CELL_UNCLOSED, CELL_TRAILING } CellKind;

static bool ends_cell(const Cursor *cursor, int at) {
    char c = cursor->text[at];
    return c == cursor->separator || c == '\n' || !c;
}

static int skip_padding(const Cursor *cursor, int at) {
    while (!ends_cell(cursor, at) && (cursor->text[at] == ' ' || cursor->text[at] == '\t'))
        at++;
    return at;
}

// Curly quotes count only around a whole cell, since they are also ordinary text.
static bool scan_curly(Cursor *cursor, Span *cell) {
    const char *text = cursor->text;
    int start = cursor->at + curly_quote_length(text + cursor->at, '"'), end = start;
    if (start == cursor->at)
        return false;
    while (text[end] && text[end] != '\n' && !curly_quote_length(text + end, '"'))
        end++;
    int closing = curly_quote_length(text + end, '"');
    if (!closing || !ends_cell(cursor, skip_padding(cursor, end + closing)))
        return false;
    *cell = (Span){start, end - start};
    cursor->at = skip_padding(cursor, end + closing);
    return true;
}

// Leaves the cursor on the separator or line end. `cell` is without its quotes.
static CellKind scan_cell(Cursor *cursor, Span *cell) {
    const char *text = cursor->text;
    cursor->at = skip_padding(cursor, cursor->at);
    if (scan_curly(cursor, cell))
        return CELL_PLAIN;
    CellKind kind = CELL_PLAIN;
    int start = cursor->at, end = start;
    if (text[start] == '"') {
        for (end = ++start; text[end] && (text[end] != '"' || text[end + 1] == '"'); end++)
            end += text[end] == '"';
        cursor->at = text[end] ? skip_padding(cursor, end + 1) : end;
        kind = !text[end]                      ? CELL_UNCLOSED
               : ends_cell(cursor, cursor->at) ? CELL_QUOTED
                                               : CELL_TRAILING;
    }
    while (!ends_cell(cursor, cursor->at))
        cursor->at++;
    *cell = (Span){start, (kind == CELL_PLAIN ? cursor->at : end) - start};
    return kind;
}

// Passes the separator or line end after a cell, and says whether the row goes on.
static bool next_cell(Cursor *cursor) {
    char c = cursor->text[cursor->at];
    cursor->at += c != '\0';
    return c == cursor->separator;
}

typedef struct {
    int split, pairs; // well-formed rows of several cells, and of just two
} Fit;

static Fit try_separator(Cursor cursor) {
    Fit fit = {0, 0};
    if (!strchr(cursor.text, cursor.separator))
        return fit;
    while (cursor.text[cursor.at]) {
        int cells = 0, filled = 0;
        bool sound = true;
        do {
            Span cell;
            sound &= scan_cell(&cursor, &cell) <= CELL_QUOTED;
            cells++;
            filled += cell.length > 0;
        } while (next_cell(&cursor));
        fit.split += sound && cells > 1 && filled > 0;
        fit.pairs += sound && filled == 2;
    }
    return fit;
}

// Names often hold commas, sometimes semicolons and hardly ever tabs. Zero if it cannot be told.
static char find_separator(Cursor cursor) {
    Fit comma = try_separator((Cursor){cursor.text, cursor.at, ','});
    Fit semicolon = try_separator((Cursor){cursor.text, cursor.at, ';'});
    Fit tab = try_separator((Cursor){cursor.text, cursor.at, '\t'});
    int most = max_int(comma.split, semicolon.split);
    // Tabs that only pad the cells of another separator do not count.
    bool padding = strstr(cursor.text, ",\t") || strstr(cursor.text, ";\t") ||
                   (tab.pairs == 0 && comma.pairs + semicolon.pairs > 0);
    if (tab.split > most || (tab.split > 0 && tab.split == most && !padding))
        return '\t';
    if (comma.split != semicolon.split || most == 0)
        return semicolon.split > comma.split ? ';' : ',';
    if (comma.pairs == most && semicolon.pairs == most)
        return '\0';
    return comma.pairs > semicolon.pairs ? ',' : ';';
}

static Span tidy(char *text, Span cell, CellKind kind) {
    if (kind == CELL_QUOTED) {
        int length = 0;
        for (int i = 0; i < cell.length; i++) {
            text[cell.offset + length++] = text[cell.offset + i];
            i += text[cell.offset + i] == '"';
        }
        cell.length = length;
    }
    while (cell.length > 0 && strchr(" \t\n", text[cell.offset + cell.length - 1]))
        cell.length--;
    for (; cell.length > 0 && strchr(" \t\n", text[cell.offset]); cell.length--)
        cell.offset++;
    return cell;
}

static bool read_row(Table *table, Cursor *cursor) {
    Context *ctx = table->ctx;
    Row row = {.first = table->cells.count, .at.offset = cursor->at};
    for (;;) {
        Span cell;
        CellKind kind = scan_cell(cursor, &cell);
        if (kind > CELL_QUOTED)
            return refuse(ctx, (Span){cell.offset - 1, 1},
                          "this quote is %s" HINT
                          "inside a quoted cell, a quote is written twice: \"a \"\"b\"\"\"",
                          kind == CELL_UNCLOSED ? "never closed"
                                                : "not closed at the end of a cell");
        cell = tidy(table->text, cell, kind);
        PUSH(ctx, &table->cells, cell);
        if (cell.length > 0) {
            row.filled++;
            row.count = table->cells.count - row.first;
        }
        row.at.length = cursor->at - row.at.offset;
        if (!next_cell(cursor))
            break;
    }
    table->cells.count = row.first + row.count;
    if (row.filled > 0)
        PUSH(ctx, &table->rows, row);
    else if (table->rows.count > 0)
        table->rows.items[table->rows.count - 1].before_blank = true;
    return true;
}

// A title may stand further left than the table does, so rows of one cell have no say.
static void drop_margin(Table *table) {
    int margin = NONE;
    for (int pass = 0; pass < 2; pass++) {
        for (int r = 0; r < table->rows.count; r++) {
            Row *row = &table->rows.items[r];
            int indent = 0;
            while (table_cell(table, r, indent).length == 0)
                indent++;
            if (pass == 0 && row->filled > 1)
                margin = margin == NONE ? indent : min_int(margin, indent);
            if (pass == 1 && margin > 0) {
                row->first += min_int(margin, indent);
                row->count -= min_int(margin, indent);
            }
        }
    }
}

// "#" and a space start a comment, above the table or on a line without separators.
static bool skip_comment(const Table *table, Cursor *cursor) {
    const char *line = cursor->text + cursor->at;
    if (line[0] != '#' || line[1] != ' ')
        return false;
    size_t length = strcspn(line, "\n");
    if (table->rows.count > 0 && memchr(line, cursor->separator, length))
        return false;
    cursor->at += (int)length + (line[length] != '\0');
    return true;
}

bool read_table(Context *ctx, char separator, Table *table) {
    const char *text = ctx->source.text;
    *table = (Table){.ctx = ctx, .text = mem_string(ctx, text, (size_t)ctx->source.length)};
    Cursor cursor = {text, 0, separator};
    if (strncasecmp(text, "sep=", 4) == 0 && text[4] && text[5] == '\n') { // Excel's declaration
        cursor.at = 6;
        cursor.separator = (char)(separator ? separator : text[4]);
    }
    if (!cursor.separator && !(cursor.separator = find_separator(cursor)))
        return refuse(ctx, (Span){0, (int)strcspn(text, "\n")},
                      "the cells may end at the commas or at the semicolons" HINT
                      "say which with --separator comma or --separator semicolon");
    while (text[cursor.at])
        if (!skip_comment(table, &cursor) && !read_row(table, &cursor))
            return false;
    drop_margin(table);
    return true;
}

Span table_cell(const Table *table, int row, int column) {
    const Row *line = &table->rows.items[row];
    return column < line->count ? table->cells.items[line->first + column]
                                : (Span){line->at.offset + line->at.length, 0};
}

bool cell_is(const Table *table, Span cell, const char *word) {
    return (size_t)cell.length == strlen(word) &&
           strncasecmp(table->text + cell.offset, word, strlen(word)) == 0;
}

int cell_element(const Table *table, Builder *builder, Span cell) {
    return builder_element(builder, table->text + cell.offset, (size_t)cell.length, cell);
}
