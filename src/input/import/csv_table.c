#include "input/import/csv.h"

#include "base/numbers.h"
#include "base/scan.h"
#include <strings.h>

typedef struct {
    const char *text;
    int at;
    char separator;
} Cursor;

typedef enum { CELL_PLAIN, CELL_QUOTED, CELL_UNCLOSED, CELL_TRAILING } CellKind;

static bool ends_cell(const Cursor *cursor, int at) {
    char c = cursor->text[at];
    return c == cursor->separator || c == '\n' || !c || (c == '\t' && cursor->separator == ' ');
}

static int skip_padding(const Cursor *cursor, int at) {
    while (!ends_cell(cursor, at) && (cursor->text[at] == ' ' || cursor->text[at] == '\t'))
        at++;
    return at;
}

// Between quotes a quote is doubled. In its tables with spaces, R puts a backslash before it.
static bool escapes_quote(const char *text, char separator) {
    return (*text == '"' || (*text == '\\' && separator == ' ')) && text[1] == '"';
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
    if (cursor->separator == ' ')
        cursor->at += (int)strspn(text + cursor->at, " \t");
    cursor->at = skip_padding(cursor, cursor->at);
    if (scan_curly(cursor, cell))
        return CELL_PLAIN;
    CellKind kind = CELL_PLAIN;
    int start = cursor->at, end = start;
    if (text[start] == '"') {
        for (end = ++start; text[end] && (text[end] != '"' || text[end + 1] == '"'); end++)
            end += escapes_quote(text + end, cursor->separator);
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
    return c && c != '\n';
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
static char find_separator(Cursor cursor, bool decimal_commas) {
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
    if (decimal_commas)
        return ';';
    if (comma.pairs == most && semicolon.pairs == most)
        return '\0';
    return comma.pairs > semicolon.pairs ? ',' : ';';
}

static Span tidy(const Table *table, Span cell, CellKind kind) {
    char *text = table->text;
    if (kind == CELL_QUOTED) {
        int length = 0;
        for (int i = 0; i < cell.length; i++) {
            i += escapes_quote(text + cell.offset + i, table->separator);
            text[cell.offset + length++] = text[cell.offset + i];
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
        cell = tidy(table, cell, kind);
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

// "#" and a space start a comment, above the table or on a line without other separators.
static bool skip_comment(Cursor *cursor, bool above_table) {
    const char *line = cursor->text + cursor->at;
    if (!starts_with(line, "# "))
        return false;
    size_t length = (size_t)(next_line(line) - line);
    if (!above_table && cursor->separator != ' ' && memchr(line, cursor->separator, length))
        return false;
    cursor->at += (int)length;
    return true;
}

// The cells between spaces in the next row; NONE if it has another separator.
static int count_spaced_cells(Cursor *cursor, bool decimal_commas) {
    int filled = 0;
    do {
        const char *gap = cursor->text + cursor->at - (filled > 0);
        Span cell;
        CellKind kind = scan_cell(cursor, &cell);
        const char *text = cursor->text + cell.offset;
        size_t length = (size_t)cell.length;
        bool separated = cell.offset + cell.length == cursor->at && // so it has no quotes
                         strcspn(text, ",; \t\n") < length &&
                         !(decimal_commas && strspn(text, "-0123456789,") == length);
        if (kind > CELL_QUOTED || separated || (filled && length && gap[strspn(gap, " ")] == '\t'))
            return NONE;
        filled += length > 0 || kind == CELL_QUOTED;
    } while (next_cell(cursor));
    return filled;
}

// The rows must agree in length, unless they can only be a matrix. The first may be a header
// without its corner, or a title with an empty row under it.
static bool is_spaced(Cursor cursor, bool decimal_commas) {
    const char *body = next_line(cursor.text);
    bool agree = true, titled = false;
    int width = 0, top = 0;
    while (cursor.text[cursor.at]) {
        if (skip_comment(&cursor, true))
            continue;
        int cells = count_spaced_cells(&cursor, decimal_commas);
        if (cells == NONE)
            return false;
        agree &= !cells || !width || cells == width;
        titled |= top && !width && !cells;
        width = top ? max_int(width, cells) : 0;
        top = top ? top : cells;
    }
    agree &= titled || top == width || top == width - 1;
    return width ? width > 1 && (agree || !body[strspn(body, "01 \n")]) : top > 1;
}

bool read_table(Context *ctx, CsvOptions options, Table *table) {
    const char *text = ctx->source.text;
    Cursor cursor = {text, 0, options.separator};
    if (strncasecmp(text, "sep=", 4) == 0 && text[4] && text[5] == '\n') { // Excel's declaration
        cursor.at = 6;
        cursor.separator = (char)(options.separator ? options.separator : text[4]);
    }
    bool decimal_commas = options.shape == CSV_INDICATORS;
    Span top = {0, (int)strcspn(text, "\n")};
    if (!cursor.separator && is_spaced((Cursor){text, 0, ' '}, decimal_commas)) {
        cursor.separator = ' ';
        report_note(ctx, top, "the cells are taken to end at spaces%s",
                    strchr(text, '"') ? "" : "; --separator comma keeps each row whole");
    }
    if (!cursor.separator && !(cursor.separator = find_separator(cursor, decimal_commas)))
        return refuse(ctx, top,
                      "the cells may end at the commas or at the semicolons" HINT
                      "say which with --separator comma or --separator semicolon");
    *table = (Table){.ctx = ctx,
                     .text = mem_string(ctx, text, (size_t)ctx->source.length),
                     .separator = cursor.separator};
    while (text[cursor.at])
        if (!skip_comment(&cursor, table->rows.count == 0) && !read_row(table, &cursor))
            return false;
    drop_margin(table);
    if (cursor.separator == ' ' && options.header != ANSWER_NO && table_width(table, 0) > 2)
        add_corner(table, 0);
    return true;
}
