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
static int find_heading(const Table *table, const char *word, const char **rest) {
    for (int column = 0; column < min_int(table->width, MAX_COLUMNS); column++) {
        const char *text = cell_text(table, table->top, column);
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
static bool match_headings(Table *table) {
    table->listing = table->upper = NONE;
    for (int i = 0; i < COUNT_OF(headings) && table->upper == NONE; i++) {
        const char *rest = NULL;
        table->lower = find_heading(table, headings[i][0], &rest);
        table->upper = table->lower == NONE ? NONE : find_heading(table, headings[i][1], &rest);
        if (i == COUNT_OF(headings) - 1 && table->upper != NONE && table->lower > table->upper)
            swap_ints(&table->lower, &table->upper);
    }
    return table->upper != NONE;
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

// Of the other columns with a heading, the first of those that share most names with the listing.
static int column_referred_to(Table sample) {
    enum { SAMPLE = 200 };
    sample.rows.count = min_int(sample.rows.count, sample.top + SAMPLE);
    int best = NONE, most = -1;
    for (int column = 0; column < min_int(sample.width, MAX_COLUMNS); column++) {
        if (column == sample.listing || !*cell_text(&sample, sample.top, column))
            continue;
        NameTable names = column_names(&sample, column);
        int shared = 0;
        for (int row = sample.first; row < sample.rows.count; row++) {
            const char *name = cell_text(&sample, row, sample.listing);
            shared += *name && name_table_find(&names, name, strlen(name)) != NONE;
        }
        best = shared > most ? column : best;
        most = max_int(most, shared);
    }
    return best;
}

static bool match_prerequisites(Table *table) {
    for (int column = 0; column < min_int(table->width, MAX_COLUMNS); column++) {
        bool lower = is_heading_among(cell_text(table, table->top, column), needed);
        if (!lower && !is_heading_among(cell_text(table, table->top, column), needing))
            continue;
        table->listing = table->lower = table->upper = column;
        int other = *(lower ? &table->upper : &table->lower) = column_referred_to(*table);
        return other != NONE && table->first < table->rows.count && !recurs(table, table->top);
    }
    return false;
}

static bool find_known_header(Table *table) {
    for (table->top = 0; table->top < min_int(table->rows.count, MAX_TITLE_ROWS); table->top++) {
        const Row *row = &table->rows.items[table->top];
        table->first = table->top + 1;
        table->width = row->count;
        if (match_headings(table) || match_prerequisites(table))
            return true;
        if (row->filled > 1 && !row->before_blank)
            break;
    }
    return false;
}

bool has_pair_headings(Table table) {
    return find_known_header(&table) && !recurs(&table, table.top);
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
    if (row == table->rows.count - 1 || recurs(table, row))
        return false;
    bool over_numbers = all_keep_to(table, row + 1, is_numeric);
    // pandas heads columns that have no names with their numbers.
    bool counts_columns =
        is_one_of(cell_text(table, row, 0), "0") && is_one_of(cell_text(table, row, 1), "1");
    if (row_keeps_to(table, row, 0, is_numeric) && (over_numbers || !counts_columns))
        return false;
    if (!over_numbers || !row_keeps_to(table, row, 0, lacks_digits))
        reject_row(table, row, "this row may be a header or a pair" HEADER_HINT);
    report_note(table->ctx, table->rows.items[row].at,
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
        reject_row(table, 0,
                   "this row may be a title or an element" HINT
                   "put an empty row under a title; --no-header takes it as an element");
    return title;
}

void find_pair_columns(Table *table, bool asked) {
    const Row *rows = table->rows.items;
    Answer header = table->header;
    if (header != ANSWER_NO && find_known_header(table)) {
        if (header == ANSWER_UNKNOWN &&
            (recurs(table, table->top) ||
             (table->top > 0 && rows[0].filled > 1 && recurs(table, 0))))
            reject_row(table, table->top, "this row may be a header or a pair" HEADER_HINT);
        return;
    }
    pass_lone_rows(table);
    int row = table->top;
    // Numbers or crosses in numbered rows are more likely another kind of table.
    table->lower = header != ANSWER_NO && table_width(table, row) == 3 && has_row_numbers(table) &&
                   (asked || (count_in_row(table, row + 1, 1, is_number) == 0 &&
                              count_in_row(table, row + 1, 1, is_cross_entry) == 0));
    table->upper = table->lower + 1;
    table->width = table->lower + 2;
    table->listing = NONE;
    // A row that is too wide is a better thing to report than a doubt.
    bool ended = row == table->rows.count, too_wide = !ended && rows[row].count > 2;
    if (!table->lower &&
        (ended || too_wide || !(header ? header == ANSWER_YES : guess_header(table, row))))
        table->top = table->first = too_wide || guess_title(table, row) ? row : 0;
}
