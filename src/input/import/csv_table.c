#include "input/import/csv.h"

typedef struct {
    const char *at;
    char separator;
} Cursor;

typedef enum { CELL_PLAIN, CELL_QUOTED, CELL_UNCLOSED, CELL_TRAILING } CellKind;

typedef struct {
    const char *start, *end; // without its quotes
    CellKind kind;
} Cell;

static bool ends_cell(const char *text, char separator) {
    return *text == separator || *text == '\n' || !*text || (*text == '\t' && separator == ' ');
}

static const char *skip_padding(const char *text, char separator) {
    while (!ends_cell(text, separator) && (*text == ' ' || *text == '\t'))
        text++;
    return text;
}

// Between quotes a quote is doubled. In its tables with spaces, R puts a backslash before it.
static bool escapes_quote(const char *text, char separator) {
    return (*text == '"' || (*text == '\\' && separator == ' ')) && text[1] == '"';
}

// Where the quote that starts here is closed, or else the text or line ends.
static const char *closing_quote(const char *text, char separator) {
    bool straight = *text++ == '"';
    while (*text && (straight ? *text != '"' || text[1] == '"'
                              : *text != '\n' && quote_length(text, '"') <= 1))
        text += 1 + (straight && escapes_quote(text, separator));
    return text;
}

// Leaves the cursor on the separator or line end.
static Cell scan_cell(Cursor *cursor) {
    char separator = cursor->separator;
    const char *start = skip_padding(cursor->at, (char)(separator == ' ' ? 0 : separator));
    int quote = quote_length(start, '"');
    const char *end = quote ? closing_quote(start, separator) : start;
    const char *next = skip_padding(end + quote_length(end, '"'), separator);
    bool closed = quote_length(end, '"'), whole = closed && ends_cell(next, separator);
    // Curly quotes count only around a whole cell, since they are also ordinary text.
    cursor->at = whole || *start == '"' ? next : start;
    while (!ends_cell(cursor->at, separator))
        cursor->at++;
    if (*start == '"')
        return (Cell){start + 1, end, whole ? CELL_QUOTED : closed ? CELL_TRAILING : CELL_UNCLOSED};
    return whole ? (Cell){start + quote, end, CELL_PLAIN} : (Cell){start, cursor->at, CELL_PLAIN};
}

// Passes the separator or line end after a cell, and says whether the row goes on.
static bool next_cell(Cursor *cursor) {
    return *cursor->at && *cursor->at++ != '\n';
}

typedef struct {
    int split, pairs; // well-formed rows of several cells, and of just two
} Fit;

static Fit try_separator(const char *text, char separator) {
    Fit fit = {0, 0};
    for (Cursor cursor = {strchr(text, separator) ? text : "", separator}; *cursor.at;) {
        int cells = 0, filled = 0;
        bool sound = true;
        do {
            Cell cell = scan_cell(&cursor);
            sound &= cell.kind <= CELL_QUOTED;
            cells++;
            filled += cell.end > cell.start;
        } while (next_cell(&cursor));
        fit.split += sound && cells > 1 && filled > 0;
        fit.pairs += sound && filled == 2;
    }
    return fit;
}

// Names often hold commas, sometimes semicolons and hardly ever tabs. Zero if it cannot be told.
static char find_separator(const char *text, bool decimal_commas) {
    Fit comma = try_separator(text, ','), semicolon = try_separator(text, ';');
    Fit tab = try_separator(text, '\t');
    int most = max_int(comma.split, semicolon.split);
    // Tabs that only pad the cells of another separator do not count.
    bool padding = strstr(text, ",\t") || strstr(text, ";\t") ||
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

static Span tidy(const Table *table, Cell cell) {
    while (cell.start < cell.end && strchr(BLANKS, cell.end[-1]))
        cell.end--;
    const char *text = cell.start < cell.end ? skip(cell.start, BLANKS) : cell.start;
    Span at = span_at(table->ctx, text, 0);
    for (; text < cell.end; text++) {
        text += cell.kind == CELL_QUOTED && escapes_quote(text, table->separator);
        table->text[at.offset + at.length++] = *text;
    }
    return at;
}

static void read_row(Table *table, Cursor *cursor) {
    Context *ctx = table->ctx;
    const char *start = cursor->at;
    Row row = {.first = table->cells.count};
    do {
        Cell cell = scan_cell(cursor);
        if (cell.kind > CELL_QUOTED)
            reject(ctx, span_at(ctx, cell.start - 1, 1),
                   "this quote is %s" HINT
                   "inside a quoted cell, a quote is written twice: \"a \"\"b\"\"\"",
                   cell.kind == CELL_UNCLOSED ? "never closed" : "not closed at the end of a cell");
        add_cell(table, &row, tidy(table, cell));
        row.at = span_at(ctx, start, cursor->at - start);
    } while (next_cell(cursor));
    table->cells.count = row.first + row.count;
    if (row.filled > 0)
        PUSH(ctx, &table->rows, row);
    else if (table->rows.count > 0)
        table->rows.items[table->rows.count - 1].before_blank = true;
}

// A title may stand further left than the table does, so rows of one cell have no say.
static void drop_margin(Table *table) {
    Row *rows = table->rows.items;
    int margin = NONE;
    for (int r = 0; r < table->rows.count; r++)
        if (rows[r].filled > 1 && (margin == NONE || rows[r].indent < margin))
            margin = rows[r].indent;
    for (int r = 0; r < table->rows.count && margin > 0; r++) {
        rows[r].first += min_int(margin, rows[r].indent);
        rows[r].count -= min_int(margin, rows[r].indent);
    }
}

// "#" and a space start a comment, above the table or on a line without other separators.
static bool skip_comment(Cursor *cursor, bool above_table) {
    const char *line = cursor->at;
    if (starts_with(line, "# ") && (above_table || cursor->separator == ' ' ||
                                    !memchr(line, cursor->separator, strcspn(line, "\n"))))
        cursor->at = next_line(line);
    return cursor->at > line;
}

// The cells between spaces in the next row; NONE if it has another separator.
static int count_spaced_cells(Cursor *cursor, bool decimal_commas) {
    int filled = 0;
    do {
        const char *gap = cursor->at - (filled > 0);
        Cell cell = scan_cell(cursor);
        size_t length = (size_t)(cell.end - cell.start);
        bool separated = cell.end == cursor->at && // so it has no quotes
                         strcspn(cell.start, BLANKS ",;") < length &&
                         !(decimal_commas && strspn(cell.start, DIGITS "-,") == length);
        if (cell.kind > CELL_QUOTED || separated || (filled && length && *skip(gap, " ") == '\t'))
            return NONE;
        filled += length > 0 || cell.kind == CELL_QUOTED;
    } while (next_cell(cursor));
    return filled;
}

// The rows must agree in length, unless they can only be a matrix. The first may be a header
// without its corner, or a title with an empty row under it.
static bool is_spaced(const char *text, bool decimal_commas) {
    bool agree = true, titled = false;
    int width = 0, top = 0;
    for (Cursor cursor = {text, ' '}; *cursor.at;) {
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
    return width ? width > 1 && (agree || !*skip(next_line(text), "01 \n")) : top > 1;
}

Table read_table(Context *ctx, CsvOptions options) {
    const char *text = ctx->source.text;
    Cursor cursor = {text, options.separator};
    if (strncasecmp(text, "sep=", 4) == 0 && text[4] && text[5] == '\n') // Excel's declaration
        cursor = (Cursor){text + 6, (char)(options.separator ? options.separator : text[4])};
    bool decimal_commas = options.shape == CSV_INDICATORS;
    Span top = {0, (int)strcspn(text, "\n")};
    if (!cursor.separator && is_spaced(text, decimal_commas)) {
        cursor.separator = ' ';
        report_note(ctx, top, "the cells are taken to end at spaces%s",
                    strchr(text, '"') ? "" : "; --separator comma keeps each row whole");
    }
    if (!cursor.separator && !(cursor.separator = find_separator(text, decimal_commas)))
        reject(ctx, top,
               "the cells may end at the commas or at the semicolons" HINT
               "say which with --separator comma or --separator semicolon");
    Table table = {ctx, mem_string(ctx, text, strlen(text)), .separator = cursor.separator};
    while (*cursor.at)
        if (!skip_comment(&cursor, table.rows.count == 0))
            read_row(&table, &cursor);
    drop_margin(&table);
    if (cursor.separator == ' ' && options.header != ANSWER_NO && table_width(&table, 0) > 2)
        add_corner(&table);
    return table;
}
