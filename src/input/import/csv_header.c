#include "input/import/csv.h"

#include "base/numbers.h"
#include <string.h>

enum { MAX_TITLE_ROWS = 12, MAX_COLUMNS = 64 };

// Where the words say which is below, the columns may come in either order. The others are taken
// from left to right, since trees are drawn either way up.
static const struct {
    const char *lower, *upper;
    bool directed;
} headings[] = {
    {"lower", "upper", true},
    {"lower", "higher", true},
    {"below", "above", true},
    {"smaller", "larger", true},
    {"smaller", "greater", true},
    {"smaller", "bigger", true},
    {"less", "greater", true},
    {"lesser", "greater", true},
    {"from", "to", true},
    {"source", "target", true},
    {"source", "destination", true},
    {"src", "dst", true},
    {"tail", "head", true},
    {"before", "after", true},
    {"predecessor", "successor", true},
    {"subset", "superset", true},
    {"subgroup", "supergroup", true},
    {"subclass", "superclass", true},
    {"subtype", "supertype", true},
    {"child", "parent", false},
};

// What follows the cell's first word, if that is `word`; else a span at NONE.
static Span after_word(const Table *table, Span cell, const char *word) {
    int length = (int)strlen(word);
    if (cell.length < length || !cell_is(table, (Span){cell.offset, length}, word))
        return NOWHERE;
    Span rest = {cell.offset + length, cell.length - length};
    char next = table->text[rest.offset];
    return rest.length > 0 && next >= 'a' && next <= 'z' ? NOWHERE : rest;
}

static bool same_text(const Table *table, Span a, Span b) {
    return a.length == b.length &&
           memcmp(table->text + a.offset, table->text + b.offset, (size_t)a.length) == 0;
}

// The first column whose heading is `word` and then `rest` (anything, if that is at NONE).
static int find_heading(const Table *table, int row, const char *word, Span *rest) {
    for (int column = 0; column < min_int(table->rows.items[row].count, MAX_COLUMNS); column++) {
        Span after = after_word(table, table_cell(table, row, column), word);
        if (after.offset != NONE && (rest->offset == NONE || same_text(table, after, *rest))) {
            *rest = after;
            return column;
        }
    }
    return NONE;
}

// Also "Lower element" with "Upper element", or "from_id" with "to_id".
static bool match_headings(const Table *table, int row, PairColumns *columns) {
    for (int i = 0; i < COUNT_OF(headings); i++) {
        Span rest = NOWHERE;
        int lower = find_heading(table, row, headings[i].lower, &rest);
        int upper = lower == NONE ? NONE : find_heading(table, row, headings[i].upper, &rest);
        if (upper == NONE)
            continue;
        if (!headings[i].directed && lower > upper)
            swap_ints(&lower, &upper);
        *columns = (PairColumns){row, row + 1, lower, upper, table->rows.items[row].count, NONE};
        return true;
    }
    return false;
}

bool repeats_header(const Table *table, const PairColumns *columns, int row) {
    if (columns->header == NONE || table->rows.items[row].count != columns->width)
        return false;
    for (int column = 0; column < columns->width; column++)
        if (!same_text(table, table_cell(table, row, column),
                       table_cell(table, columns->header, column)))
            return false;
    return true;
}

bool recurs(const Table *table, int row) {
    PairColumns own = {.header = row, .width = table->rows.items[row].count};
    for (int other = row + 1; other < table->rows.count; other++) {
        if (own.width > 1 && repeats_header(table, &own, other))
            continue;
        for (int i = 0; i < table->rows.items[other].count; i++)
            for (int column = 0; column < min_int(own.width, MAX_COLUMNS); column++)
                if (table_cell(table, row, column).length > 0 &&
                    same_text(table, table_cell(table, row, column), table_cell(table, other, i)))
                    return true;
    }
    return false;
}

// Headings that say on their own which column is the lower, without spaces, signs and endings.
static const char needed[] =
    " prerequisite prereq requisite require requirement need dependson dependon "
    "dependsupon dependency dependencie dep depend predecessor precededby blockedby buildson "
    "basedon comesafter follow precondition ";
static const char needing[] =
    " prerequisitefor prerequisiteof prerequisiteto prereqfor prereqof requiredby requiredfor "
    "neededby neededfor dependent dependant dependencyof successor followedby precede block "
    "unlock enable leadsto comesbefore ";

static bool is_heading_among(const Table *table, Span cell, const char *words) {
    static const char *const endings[] = {"s", "id", "name", "code", "course", "task", "s"};
    char word[40] = " ";
    size_t length = 1;
    for (int i = 0; i < cell.length && length < sizeof word - 2; i++) {
        char letter = (char)(table->text[cell.offset + i] | 0x20);
        if (letter >= 'a' && letter <= 'z')
            word[length++] = letter;
    }
    for (int i = 0; i < COUNT_OF(endings); i++) {
        size_t size = strlen(endings[i]);
        if (length > size && memcmp(word + length - size, endings[i], size) == 0)
            length -= size;
    }
    memcpy(word + length, " ", 2);
    return strstr(words, word);
}

// Of the other columns with a heading, the first of those that share most names with this one.
static int column_referred_to(const Table *table, int header, int referring) {
    enum { SAMPLE = 200 };
    int best = NONE, most = -1, end = min_int(table->rows.count, header + SAMPLE);
    for (int column = 0; column < min_int(table->rows.items[header].count, MAX_COLUMNS); column++) {
        int shared = 0;
        if (column == referring || table_cell(table, header, column).length == 0)
            continue;
        for (int row = header + 1; row < end; row++) {
            Span name = table_cell(table, row, referring);
            int other = header + 1;
            while (other < end && !same_text(table, name, table_cell(table, other, column)))
                other++;
            shared += name.length > 0 && other < end;
        }
        best = shared > most ? column : best;
        most = max_int(most, shared);
    }
    return best;
}

static bool match_prerequisites(const Table *table, int row, PairColumns *columns) {
    int width = table->rows.items[row].count;
    for (int column = 0; column < min_int(width, MAX_COLUMNS); column++) {
        bool lower = is_heading_among(table, table_cell(table, row, column), needed);
        if (!lower && !is_heading_among(table, table_cell(table, row, column), needing))
            continue;
        int other = column_referred_to(table, row, column);
        if (other == NONE || row == table->rows.count - 1 || recurs(table, row))
            return false;
        *columns = (PairColumns){row,   row + 1, lower ? column : other, lower ? other : column,
                                 width, column};
        return true;
    }
    return false;
}

static bool find_known_header(const Table *table, PairColumns *columns) {
    for (int row = 0; row < min_int(table->rows.count, MAX_TITLE_ROWS); row++) {
        if (match_headings(table, row, columns) || match_prerequisites(table, row, columns))
            return true;
        const Row *line = &table->rows.items[row];
        if (line->filled > 1 && !line->before_blank)
            break;
    }
    return false;
}

bool has_pair_headings(const Table *table) {
    PairColumns columns;
    return find_known_header(table, &columns) && !recurs(table, columns.header);
}

// Whether every cell of these rows holds only characters of `signs`, or else none of them.
static bool cells_keep_to(const Table *table, int from, int to, const char *signs, bool only) {
    for (int row = from; row < to; row++) {
        for (int column = 0; column < table->rows.items[row].count; column++) {
            Span cell = table_cell(table, row, column);
            for (int i = 0; i < cell.length; i++)
                if ((strchr(signs, table->text[cell.offset + i]) != NULL) != only)
                    return false;
        }
    }
    return true;
}

static Answer guess_header(const Table *table, int row) {
    static const char digits[] = "0123456789", numbers[] = "0123456789.-";
    int rows = table->rows.count;
    if (row == rows - 1 || recurs(table, row))
        return ANSWER_NO;
    // pandas heads columns that have no names with their numbers.
    bool counts_columns = cell_is(table, table_cell(table, row, 0), "0") &&
                          cell_is(table, table_cell(table, row, 1), "1");
    if (counts_columns && !cells_keep_to(table, row + 1, rows, numbers, true))
        return ANSWER_UNKNOWN;
    if (cells_keep_to(table, row, row + 1, numbers, true))
        return ANSWER_NO;
    if (cells_keep_to(table, row, row + 1, digits, false) &&
        cells_keep_to(table, row + 1, rows, numbers, true))
        return ANSWER_YES;
    return ANSWER_UNKNOWN;
}

static bool refuse_header(const Table *table, int row) {
    return refuse(table->ctx, table->rows.items[row].at,
                  "this row may be a header or a pair" HINT
                  "say which with --header or --no-header");
}

// Rows of one cell above the first pair: a title, or elements that are in no pair.
static Answer guess_title(const Table *table, int first_pair) {
    const Row *rows = table->rows.items;
    if (first_pair == table->rows.count || recurs(table, 0))
        return ANSWER_NO;
    if (rows[first_pair - 1].before_blank ||
        (!cells_keep_to(table, 0, 1, " ", false) &&
         cells_keep_to(table, first_pair, table->rows.count, " ", false)))
        return ANSWER_YES;
    return ANSWER_UNKNOWN;
}

static bool settle_title(const Table *table, Answer header, PairColumns *columns) {
    Context *ctx = table->ctx;
    Answer title = guess_title(table, columns->first);
    if (title == ANSWER_UNKNOWN && header == ANSWER_UNKNOWN)
        return refuse(ctx, table->rows.items[0].at,
                      "this row may be a title or an element" HINT
                      "put an empty row under a title; --no-header takes it as an element");
    if (title == ANSWER_YES)
        report_note(ctx, table->rows.items[0].at, "this is taken as a title, not as an element");
    else
        columns->first = 0;
    return true;
}

// Under any headings. Numbers or crosses there are more likely another kind of table.
static bool holds_numbered_pairs(const Table *table, CsvOptions options, int row) {
    if (options.header == ANSWER_NO || table_width(table, row) != 3 || !has_row_numbers(table, row))
        return false;
    return options.shape == CSV_PAIRS || (count_in_row(table, row + 1, 1, is_number) == 0 &&
                                          count_in_row(table, row + 1, 1, is_cross_entry) == 0);
}

bool find_pair_columns(const Table *table, CsvOptions options, PairColumns *columns) {
    Answer header = options.header;
    if (header != ANSWER_NO && find_known_header(table, columns)) {
        int row = columns->header;
        bool doubtful =
            recurs(table, row) || (row > 0 && table->rows.items[0].filled > 1 && recurs(table, 0));
        return header == ANSWER_YES || !doubtful || refuse_header(table, row);
    }
    int row = 0;
    while (row < table->rows.count && table->rows.items[row].filled == 1)
        row++;
    *columns = (PairColumns){row, row + 1, 1, 2, 3, NONE};
    if (holds_numbered_pairs(table, options, row))
        return true;
    *columns = (PairColumns){NONE, row, 0, 1, 2, NONE};
    // A row that is too wide is a better thing to report than a doubt.
    if (row < table->rows.count && table->rows.items[row].count == 2) {
        Answer found = header == ANSWER_UNKNOWN ? guess_header(table, row) : header;
        if (found == ANSWER_UNKNOWN)
            return refuse_header(table, row);
        if (found == ANSWER_YES) {
            if (header == ANSWER_UNKNOWN)
                report_note(table->ctx, table->rows.items[row].at,
                            "this is taken as a header, and the left column as the lower; "
                            "--no-header takes it as a pair");
            *columns = (PairColumns){row, row + 1, 0, 1, 2, NONE};
            return true;
        }
    } else if (row < table->rows.count) {
        return true;
    }
    return row == 0 || settle_title(table, header, columns);
}
