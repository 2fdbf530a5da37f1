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

// Whether all rows have the same number of cells between spaces, and no other separator. The first
// may be a title, or a header without its corner.
static bool is_spaced(Cursor cursor) {
    int width = 0, top_width = 0;
    while (cursor.text[cursor.at]) {
        int filled = 0;
        if (skip_comment(&cursor, true))
            continue;
        do {
            int start = cursor.at;
            Span cell;
            CellKind kind = scan_cell(&cursor, &cell);
            bool bare = kind == CELL_PLAIN && !strchr(" \t\n", cursor.text[cell.offset]) &&
                        cell.offset + cell.length == cursor.at;
            bool tabbed = filled && cell.length &&
                          memchr(cursor.text + start - 1, '\t', (size_t)(cell.offset - start) + 1);
            if (kind > CELL_QUOTED || tabbed ||
                (bare && strcspn(cursor.text + cell.offset, ",; \t\n") < (size_t)cell.length))
                return false;
            filled += cell.length > 0 || kind == CELL_QUOTED;
        } while (next_cell(&cursor));
        if (!top_width || (!filled && !width))
            top_width = top_width ? NONE : filled;
        else if (filled && width && filled != width)
            return false;
        else
            width = max_int(width, filled);
    }
    if (width == 0)
        return top_width > 1;
    return width > 1 && (top_width == NONE || top_width == width || top_width == width - 1);
}

bool read_table(Context *ctx, CsvOptions options, Table *table) {
    const char *text = ctx->source.text;
    Cursor cursor = {text, 0, options.separator};
    if (strncasecmp(text, "sep=", 4) == 0 && text[4] && text[5] == '\n') { // Excel's declaration
        cursor.at = 6;
        cursor.separator = (char)(options.separator ? options.separator : text[4]);
    }
    Span top = {0, (int)strcspn(text, "\n")};
    if (!cursor.separator && is_spaced((Cursor){text, 0, ' '})) {
        cursor.separator = ' ';
        report_note(ctx, top,
                    "the cells are taken to end at spaces; --separator comma keeps "
                    "each row whole");
    }
    if (!cursor.separator && !(cursor.separator = find_separator(cursor)))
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
