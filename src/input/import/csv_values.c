#include "input/import/csv.h"

enum { LONGEST_DECIMAL = 400, MOST_EXPONENT_DIGITS = 6 };
enum { DECIMAL_POINT = 1, DECIMAL_COMMA = 2, EITHER_MARK = DECIMAL_POINT | DECIMAL_COMMA };

// Its value is sign * 0.digits * 10^exponent, with no zero at either end of the digits.
typedef struct {
    int sign, exponent;
    char *digits;
    const char *unit; // or NULL
    int row;
} Decimal;

int matrix_entry(const char *text) {
    if (*text != '0' && *text != '1')
        return is_one_of(text, "true|false") ? is_one_of(text, "true") : NONE;
    const char *rest = text[1] == '.' || text[1] == ',' ? skip(text + 2, "0") : text + 1;
    return is_one_of(rest, "|e+00") ? *text - '0' : NONE;
}

bool is_matrix_entry(const char *text) {
    return matrix_entry(text) != NONE;
}

int cross_in(const char *text) {
    if (is_one_of(text, "x|×|✓|✔|✗|✕|*|+|•|yes|y"))
        return 1;
    return is_one_of(text, "|.|-|–|no|n") ? 0 : matrix_entry(text);
}

bool is_cross_entry(const char *text) {
    return cross_in(text) != NONE;
}

static const char *pass_unit(const char *text, Decimal *number) {
    static const char *const units[] = {"%", "$", "€", "£", "¥"};
    text += *text == ' ';
    for (int i = 0; i < COUNT_OF(units) && !number->unit; i++)
        if (starts_with(text, units[i]))
            text += strlen(number->unit = units[i]);
    return text + (*text == ' ');
}

// The whole part, whose digits may stand in threes, as in 12,345 or 12 345.
static const char *pass_whole(const char *text, char mark, char **digits) {
    size_t run = strspn(text, DIGITS);
    char gap = text[run];
    bool grouped =
        run >= 1 && run <= 3 && *text != '0' && gap && gap != mark && strchr(",. '", gap);
    for (;; text++, run = 3) {
        *digits = stpncpy(*digits, text, run);
        text += run;
        if (!grouped || *text != gap || strspn(text + 1, DIGITS) != 3)
            return text;
    }
}

// `number` comes without a unit, and with room for as many digits as the text has bytes.
static bool parse_decimal(const char *text, int marks, Decimal *number) {
    char mark = marks == DECIMAL_COMMA ? ',' : '.';
    text = pass_unit(text, number);
    const char *negated = after(text, "-|−");
    number->sign = negated ? -1 : 1;
    text = negated ? negated : text + (*text == '+');
    char *digits = number->digits, *end = digits;
    text = pass_whole(pass_unit(text, number), mark, &end);
    number->exponent = (int)(end - digits);
    if (*text == mark)
        for (text++; is_ascii_digit(*text); text++)
            *end++ = *text;
    if (end == digits)
        return false;
    if ((*text | 0x20) == 'e') {
        size_t run = strspn(text + 1 + (text[1] == '-' || text[1] == '+'), DIGITS);
        if (run == 0 || run > MOST_EXPONENT_DIGITS)
            return false;
        number->exponent += (int)strtol(text + 1, (char **)&text, 10);
    }
    while (end > digits && end[-1] == '0')
        end--;
    *end = '\0';
    number->digits = digits + strspn(digits, "0");
    number->exponent -= (int)(number->digits - digits);
    number->sign = *number->digits ? number->sign : 0;
    return !*pass_unit(text, number);
}

static int compare_decimals(const void *first, const void *second) {
    const Decimal *a = first, *b = second;
    int by_size =
        a->exponent != b->exponent ? a->exponent - b->exponent : strcmp(a->digits, b->digits);
    return a->sign != b->sign ? a->sign - b->sign : a->sign * by_size;
}

// The decimal marks under which the text is a number.
static int marks_that_fit(const char *text) {
    char digits[LONGEST_DECIMAL + 1];
    int marks = 0;
    for (int mark = DECIMAL_POINT; mark <= DECIMAL_COMMA && strlen(text) <= LONGEST_DECIMAL; mark++)
        marks |= parse_decimal(text, mark, &(Decimal){.digits = digits}) ? mark : 0;
    return marks;
}

bool is_number(const char *text) {
    return marks_that_fit(text);
}

int decimal_marks_in(const Table *table, int column) {
    int marks = 0;
    for (int row = table->first; row < table->rows.count; row++) {
        int fitting = marks_that_fit(cell_text(table, row, column));
        marks |= fitting == EITHER_MARK ? 0 : fitting;
    }
    return marks;
}

// The column's own numbers say more than the rest of the table. Zero if nothing settles it.
static int settle_mark(const Table *table, int column, int table_marks) {
    int marks = decimal_marks_in(table, column);
    marks = marks ? marks : table_marks;
    if (marks)
        return marks == EITHER_MARK ? 0 : marks;
    // Points are decimal between commas; and where every number has one, either reading will do.
    bool all_points = true;
    for (int row = table->first; row < table->rows.count; row++) {
        if (strchr(cell_text(table, row, column), ','))
            return 0;
        all_points &= strchr(cell_text(table, row, column), '.') != NULL;
    }
    return all_points || table->separator == ',' ? DECIMAL_POINT : 0;
}

// Its digits go to `pool`. Each error ends with `hint`.
static Decimal read_number(const Table *table, int row, int column, int mark, NameTable *pool,
                           const char *hint) {
    const char *text = cell_text(table, row, column);
    int fitting = marks_that_fit(text);
    if (!*text)
        reject_cell(table, row, column,
                    "a number is missing here" HINT "fill it in, or remove its row or column%s",
                    hint);
    if (!fitting)
        reject_cell(table, row, column,
                    "'%s' is not a number" HINT
                    "one column holds the objects' names, and all others numbers%s",
                    show_cell(table, row, column), hint);
    if (fitting == EITHER_MARK && !mark && strpbrk(text, ",.")) {
        const char *shown = show_cell(table, row, column);
        int at = (int)strcspn(shown, ",."), end = at + 1 + (int)strspn(shown + at + 1, DIGITS);
        reject_cell(table, row, column,
                    "the '%c' in %s may be a decimal mark or set off the thousands" HINT
                    "write %.*s0%s for the one, or %.*s%s for the other%s",
                    shown[at], shown, end, shown, shown + end, at, shown, shown + at + 1, hint);
    }
    Decimal number = {.digits = (char *)name_table_keep(table->ctx, pool, text, strlen(text)),
                      .row = row - table->first};
    parse_decimal(text, fitting == EITHER_MARK ? mark : fitting, &number);
    return number;
}

double *rank_column(const Table *table, int column, int table_marks) {
    Context *ctx = table->ctx;
    int first = table->first, count = table->rows.count - first;
    int mark = settle_mark(table, column, table_marks);
    double *rank = NEW(ctx, double, count);
    void *scope = mem_enter(ctx);
    const char *hint = first == table->top ? ""
                                           : format_text(ctx, HINT "this is in the column '%s'",
                                                         show_cell(table, table->top, column));
    NameTable pool = {0};
    Decimal *numbers = NEW(ctx, Decimal, count);
    for (int i = 0; i < count; i++) {
        numbers[i] = read_number(table, first + i, column, mark, &pool, hint);
        if (numbers[i].unit != numbers[0].unit)
            reject_cell(table, first + i, column,
                        "'%s' has another unit than '%s' at the top of its column" HINT "%s",
                        show_cell(table, first + i, column), show_cell(table, first, column), hint);
    }
    qsort(numbers, (size_t)count, sizeof *numbers, compare_decimals);
    for (int i = 1; i < count; i++)
        rank[numbers[i].row] =
            rank[numbers[i - 1].row] + (compare_decimals(&numbers[i - 1], &numbers[i]) != 0);
    mem_leave(ctx, scope);
    return rank;
}
