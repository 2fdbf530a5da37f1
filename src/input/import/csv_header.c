#include "input/import/csv.h"

enum { MAX_TITLE_ROWS = 12, MAX_COLUMNS = 64 };

// The lower, then the upper. The columns may come in either order. Only the last pair is taken from
// left to right, since trees are drawn either way up.
static const char *const headings[][2] = {
    {"lower", "upper"},       {"lower", "higher"},        {"below", "above"},
    {"smaller", "larger"},    {"smaller", "greater"},     {"smaller", "bigger"},
    {"less", "greater"},      {"lesser", "greater"},      {"from", "to"},
    {"source", "target"},     {"source", "destination"},  {"src", "dst"},
    {"tail", "head"},         {"before", "after"},        {"predecessor", "successor"},
    {"subset", "superset"},   {"subgroup", "supergroup"}, {"subclass", "superclass"},
    {"subtype", "supertype"}, {"child", "parent"}};

// The first column whose heading is `word` and then `rest` (anything, if that is NULL).
static int find_heading(const Table *table, int row, const char *word, const char **rest) {
    for (int column = 0; column < min_int(table->rows.items[row].count, MAX_COLUMNS); column++) {
        const char *text = cell_text(table, row, column);
        if (strncasecmp(text, word, strlen(word)) != 0)
            continue;
        text += strlen(word);
        if ((*text < 'a' || *text > 'z') && (!*rest || strcmp(text, *rest) == 0)) {
            *rest = text;
            return column;
        }
    }
    return NONE;
}

// Also "Lower element" with "Upper element", or "from_id" with "to_id".
static bool match_headings(const Table *table, int row, PairColumns *columns) {
    for (int i = 0; i < COUNT_OF(headings); i++) {
        const char *rest = NULL;
        int lower = find_heading(table, row, headings[i][0], &rest);
        int upper = lower == NONE ? NONE : find_heading(table, row, headings[i][1], &rest);
        if (upper == NONE)
            continue;
        if (i == COUNT_OF(headings) - 1 && lower > upper)
            swap_ints(&lower, &upper);
        *columns = (PairColumns){row, row + 1, lower, upper, table->rows.items[row].count, NONE};
        return true;
    }
    return false;
}

bool same_rows(const Table *table, int row, int other) {
    int width = table->rows.items[row].count;
    bool same = table->rows.items[other].count == width;
    for (int column = 0; column < width && same; column++)
        same = strcmp(cell_text(table, row, column), cell_text(table, other, column)) == 0;
    return same;
}

bool recurs(const Table *table, int row) {
    int width = table->rows.items[row].count;
    for (int other = row + 1; other < table->rows.count; other++) {
        if (width > 1 && same_rows(table, row, other))
            continue;
        for (int i = 0; i < table->rows.items[other].count; i++) {
            const char *text = cell_text(table, other, i);
            for (int column = 0; *text && column < min_int(width, MAX_COLUMNS); column++)
                if (strcmp(cell_text(table, row, column), text) == 0)
                    return true;
        }
    }
    return false;
}

// Headings that say on their own which column is the lower, without spaces, signs and endings.
static const char needed[] =
    "prerequisite|prereq|requisite|require|requirement|need|dependson|dependon|dependsupon|"
    "dependency|dependencie|dep|depend|predecessor|precededby|blockedby|buildson|basedon|"
    "comesafter|follow|precondition";
static const char needing[] =
    "prerequisitefor|prerequisiteof|prerequisiteto|prereqfor|prereqof|requiredby|requiredfor|"
    "neededby|neededfor|dependent|dependant|dependencyof|successor|followedby|precede|block|"
    "unlock|enable|leadsto|comesbefore";

static bool is_heading_among(const char *text, const char *words) {
    static const char *const endings[] = {"s", "id", "name", "code", "course", "task", "s"};
    char word[37];
    size_t length = 0;
    for (; *text && length < sizeof word; text++)
        if (strchr(LETTERS, *text))
            word[length++] = *text;
    for (int i = 0; i < COUNT_OF(endings); i++) {
        size_t size = strlen(endings[i]);
        if (length >= size && spells_one_of(word + length - size, size, endings[i]))
            length -= size;
    }
    return spells_one_of(word, length, words);
}

// Of the other columns with a heading, the first of those that share most names with this one.
static int column_referred_to(const Table *table, int header, int referring) {
    enum { SAMPLE = 200 };
    Table sample = *table;
    sample.rows.count = min_int(table->rows.count, header + SAMPLE);
    int best = NONE, most = -1;
    for (int column = 0; column < min_int(table->rows.items[header].count, MAX_COLUMNS); column++) {
        if (column == referring || !*cell_text(table, header, column))
            continue;
        NameTable names = column_names(&sample, header + 1, column);
        int shared = 0;
        for (int row = header + 1; row < sample.rows.count; row++) {
            const char *name = cell_text(table, row, referring);
            shared += *name && name_table_find(&names, name, strlen(name)) != NONE;
        }
        best = shared > most ? column : best;
        most = max_int(most, shared);
    }
    return best;
}

static bool match_prerequisites(const Table *table, int row, PairColumns *columns) {
    int width = table->rows.items[row].count;
    for (int column = 0; column < min_int(width, MAX_COLUMNS); column++) {
        bool lower = is_heading_among(cell_text(table, row, column), needed);
        if (!lower && !is_heading_among(cell_text(table, row, column), needing))
            continue;
        int other = column_referred_to(table, row, column);
        *columns = (PairColumns){row,   row + 1, lower ? column : other, lower ? other : column,
                                 width, column};
        return other != NONE && row < table->rows.count - 1 && !recurs(table, row);
    }
    return false;
}

static bool find_known_header(const Table *table, PairColumns *columns) {
    for (int row = 0; row < min_int(table->rows.count, MAX_TITLE_ROWS); row++) {
        if (match_headings(table, row, columns) || match_prerequisites(table, row, columns))
            return true;
        if (table->rows.items[row].filled > 1 && !table->rows.items[row].before_blank)
            break;
    }
    return false;
}

bool has_pair_headings(const Table *table) {
    PairColumns columns;
    return find_known_header(table, &columns) && !recurs(table, columns.header);
}

static bool all_keep_to(const Table *table, int first, CellTest *test) {
    while (first < table->rows.count && row_keeps_to(table, first, 0, test))
        first++;
    return first == table->rows.count;
}

static bool is_numeric(const char *text) {
    return !*skip(text, DIGITS ".-");
}

static bool lacks_digits(const char *text) {
    return !strpbrk(text, DIGITS);
}

static bool lacks_spaces(const char *text) {
    return !strchr(text, ' ');
}

// Whether a row of two cells, with no headings that we know, is a header.
static bool guess_header(const Table *table, int row) {
    Span at = table->rows.items[row].at;
    if (row == table->rows.count - 1 || recurs(table, row))
        return false;
    bool over_numbers = all_keep_to(table, row + 1, is_numeric);
    // pandas heads columns that have no names with their numbers.
    bool counts_columns =
        is_one_of(cell_text(table, row, 0), "0") && is_one_of(cell_text(table, row, 1), "1");
    if (row_keeps_to(table, row, 0, is_numeric) && (over_numbers || !counts_columns))
        return false;
    if (!over_numbers || !row_keeps_to(table, row, 0, lacks_digits))
        reject(table->ctx, at, "this row may be a header or a pair" HEADER_HINT);
    report_note(table->ctx, at,
                "this is taken as a header, and the left column as the lower; --no-header takes "
                "it as a pair");
    return true;
}

// Whether the rows of one cell above the first pair are a title, and not elements in no pair.
static bool guess_title(const Table *table, int first_pair) {
    const Row *rows = table->rows.items;
    if (first_pair == 0 || first_pair == table->rows.count || recurs(table, 0))
        return false;
    bool title =
        rows[first_pair - 1].before_blank ||
        (!row_keeps_to(table, 0, 0, lacks_spaces) && all_keep_to(table, first_pair, lacks_spaces));
    if (title)
        report_note(table->ctx, rows[0].at, "this is taken as a title, not as an element");
    else if (table->header == ANSWER_UNKNOWN)
        reject(table->ctx, rows[0].at,
               "this row may be a title or an element" HINT
               "put an empty row under a title; --no-header takes it as an element");
    return title;
}

PairColumns find_pair_columns(const Table *table, bool asked) {
    const Row *rows = table->rows.items;
    Answer header = table->header;
    PairColumns known;
    if (header != ANSWER_NO && find_known_header(table, &known)) {
        int row = known.header;
        if (header == ANSWER_UNKNOWN &&
            (recurs(table, row) || (row > 0 && rows[0].filled > 1 && recurs(table, 0))))
            reject(table->ctx, rows[row].at, "this row may be a header or a pair" HEADER_HINT);
        return known;
    }
    int row = count_lone_rows(table);
    // Numbers or crosses in numbered rows are more likely another kind of table.
    if (header != ANSWER_NO && table_width(table, row) == 3 && has_row_numbers(table, row) &&
        (asked || (count_in_row(table, row + 1, 1, is_number) == 0 &&
                   count_in_row(table, row + 1, 1, is_cross_entry) == 0)))
        return (PairColumns){row, row + 1, 1, 2, 3, NONE};
    // A row that is too wide is a better thing to report than a doubt.
    bool ended = row == table->rows.count, too_wide = !ended && rows[row].count > 2;
    if (!ended && !too_wide && (header ? header == ANSWER_YES : guess_header(table, row)))
        return (PairColumns){row, row + 1, 0, 1, 2, NONE};
    return (PairColumns){NONE, too_wide || guess_title(table, row) ? row : 0, 0, 1, 2, NONE};
}
