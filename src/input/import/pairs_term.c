#include "input/import/pairs.h"

#include "base/numbers.h"
#include <stdlib.h>

// Sorting a set copies its text, so sorting at every depth would take quadratic time.
enum { MAX_SORTED_DEPTH = 64 };

// A few bytes of a range must not ask for unbounded text.
enum { MAX_RANGE_MEMBERS = 256, MAX_RANGE_DIGITS = 9, MAX_RANGE_TEXT = 40 };

int tie_length(ListKind kind, const char *text) {
    // The last two are Mathematica's own characters for the two before them.
    static const char *const arrows[] = {"->",     "→",     "\\[Rule]", "\\[DirectedEdge]",
                                         "\uf522", "\uf3d5"};
    for (int i = 0; kind == LIST_OF_RULES && i < COUNT_OF(arrows); i++)
        if (starts_with(text, arrows[i]))
            return (int)strlen(arrows[i]);
    return kind == LIST_OF_SUCCESSORS && *text == ':';
}

void skip_space(PairsReader *reader) {
    for (;;) {
        const char *start = here(reader);
        reader->at += (int)strspn(start, " \t\n");
        const char *text = here(reader);
        bool comment = *text == '#' && (reader->at == 0 || text[-1] == '\n' || text[1] == ' ');
        bool rule = *text == '-' && memchr(start, '\n', (size_t)(text - start)) && is_rule(text);
        if (!comment && !rule)
            return;
        reader->at += (int)strcspn(text, "\n");
    }
}

bool refuse_unclosed(const PairsReader *reader, int opened) {
    Context *ctx = reader->ctx;
    report_error(ctx, (Span){opened, 1}, "this '%c' is never closed", ctx->source.text[opened]);
    if (*here(reader))
        report_hint(ctx, "line %d has '%c' where '%c' belongs",
                    source_line(&ctx->source, reader->at), *here(reader),
                    closing_bracket(ctx->source.text[opened]));
    return false;
}

// Python's escapes, and GAP's broken lines. Any other backslash is text.
static void read_escape(PairsReader *reader) {
    const char *text = here(reader);
    size_t digits = text[1] == 'x' ? 2 : text[1] == 'u' ? 4 : text[1] == 'U' ? 8 : 0;
    char number[9] = "";
    if (digits)
        strncat(number, text + 2, digits);
    if (digits && strspn(number, "0123456789abcdefABCDEF") == digits &&
        write_code_point(&reader->key, strtol(number, NULL, 16))) {
        reader->at += 2 + (int)digits;
        return;
    }
    bool known = text[1] && strchr("\\'\"\n", text[1]);
    if (!known || text[1] != '\n')
        write_char(&reader->key, text[known]);
    reader->at += 1 + known;
}

// The straight form of the quote at `text`, or zero.
static char quote_at(const char *text) {
    return (char)(*text == '"' || curly_quote_length(text, '"')     ? '"'
                  : *text == '\'' || curly_quote_length(text, '\'') ? '\''
                                                                    : '\0');
}

static bool read_string(PairsReader *reader) {
    char quote = quote_at(here(reader));
    int curly = curly_quote_length(here(reader), quote);
    Span opening = {reader->at, max_int(curly, 1)};
    reader->at += opening.length;
    write_text(&reader->key, STRING_MARK);
    while (*here(reader) != quote && !(curly && curly_quote_length(here(reader), quote))) {
        char c = *here(reader);
        if (c == '\n' || !c)
            return refuse(reader->ctx, opening, "this quote is never closed");
        if (c == '\\') {
            read_escape(reader);
        } else {
            write_char(&reader->key, c);
            reader->at++;
        }
    }
    reader->at += *here(reader) == quote ? 1 : curly;
    write_text(&reader->key, STRING_MARK);
    return true;
}

// Numbers first, by value; then the rest, by their bytes.
static int compare_members(const void *first, const void *second) {
    const char *a = *(char *const *)first, *b = *(char *const *)second;
    size_t a_length = a[strspn(a, "0123456789")] ? SIZE_MAX : strlen(a);
    size_t b_length = b[strspn(b, "0123456789")] ? SIZE_MAX : strlen(b);
    return a_length != b_length ? (a_length < b_length ? -1 : 1) : strcmp(a, b);
}

// Python prints equal sets in different orders.
static void sort_members(PairsReader *reader, int first) {
    Context *ctx = reader->ctx;
    int count = reader->members.count - first;
    const int *starts = reader->members.items + first;
    char *copy =
        mem_string(ctx, reader->key.buffer + starts[0], reader->key.length - (size_t)starts[0]);
    char **members = NEW(ctx, char *, count);
    for (int i = 0; i < count; i++) {
        members[i] = copy + (starts[i] - starts[0]);
        if (i > 0)
            members[i][-1] = '\0';
    }
    qsort(members, (size_t)count, sizeof *members, compare_members);
    reader->key.length = (size_t)starts[0];
    for (int i = 0; i < count; i++) {
        write_text(&reader->key, i > 0 ? "," : "");
        write_text(&reader->key, members[i]);
    }
    FREE_EACH(ctx, members, copy);
}

// Passes a whole number and the spaces around it. NULL if there is none.
static const char *pass_number(const char *text, int64_t *value) {
    char *end;
    *value = strtoll(text, &end, 10);
    return end == text || end - text > MAX_RANGE_DIGITS ? NULL : end + strspn(end, " ");
}

bool parse_range(const char *text, GapRange *range) {
    if (!(text = pass_number(text, &range->first)))
        return false;
    int64_t second = range->first + 1, last;
    if (*text == ',' && !(text = pass_number(text + 1, &second)))
        return false;
    if (strncmp(text, "..", 2) != 0 || !(text = pass_number(text + 2, &last)) || *text)
        return false;
    range->step = second - range->first;
    if (range->step == 0 || (last - range->first) % range->step != 0)
        return false;
    range->count = (last - range->first) / range->step + 1;
    return range->count > 0;
}

// GAP prints one list as [ 1 .. 3 ] or as [ 1, 2, 3 ], depending on how it was made.
static void spell_out_range(Writer *key, size_t start) {
    GapRange range;
    if (key->length - start > MAX_RANGE_TEXT || !parse_range(writer_string(key) + start, &range) ||
        range.count > MAX_RANGE_MEMBERS)
        return;
    key->length = start;
    for (int i = 0; i < range.count; i++) {
        write_text(key, i > 0 ? "," : "");
        write_int(key, range.first + i * range.step);
    }
}

static bool open_bracket(PairsReader *reader, bool is_set, bool wrapped) {
    if (reader->open.count == MAX_NESTING)
        return refuse(reader->ctx, (Span){reader->at, 1},
                      "brackets are nested deeper than the limit of 100,000");
    write_char(&reader->key, (char)(is_set ? '{' : *here(reader)));
    PUSH(reader->ctx, &reader->open,
         (OpenBracket){reader->at++, reader->members.count, is_set, wrapped});
    PUSH(reader->ctx, &reader->members, (int)reader->key.length);
    return true;
}

static bool close_bracket(PairsReader *reader) {
    OpenBracket bracket = reader->open.items[--reader->open.count];
    char closing = closing_bracket(reader->ctx->source.text[bracket.opened]);
    if (*here(reader) != closing)
        return refuse_unclosed(reader, bracket.opened);
    reader->at++;
    if (bracket.wrapped) {
        skip_space(reader);
        if (*here(reader) != ')')
            return refuse(reader->ctx, (Span){reader->at, 1}, "expected the ')' that ends the set");
        reader->at++;
    }
    if (reader->key.buffer[reader->key.length - 1] == ',') { // as in (1,)
        reader->key.length--;
        reader->members.count--;
    }
    if (closing == ']' && !bracket.is_set)
        spell_out_range(&reader->key, (size_t)reader->members.items[bracket.first_member]);
    if (bracket.is_set && reader->open.count < MAX_SORTED_DEPTH)
        sort_members(reader, bracket.first_member);
    reader->members.count = bracket.first_member;
    write_char(&reader->key, (char)(bracket.is_set ? '}' : closing));
    return true;
}

static bool is_word(const char *text, size_t length, const char *word) {
    return length == strlen(word) && strncmp(text, word, length) == 0;
}

// The word before a set is dropped: frozenset({1}), set([1]) and set {1} are all {1}.
static bool read_word(PairsReader *reader) {
    const char *word = here(reader);
    size_t length = strcspn(word, " \t\n,()[]{}\"");
    for (size_t i = 1; i < length && reader->kind && reader->open.count == 0; i++)
        length = tie_length(reader->kind, word + i) ? i : length;
    if (*word == 'u' && quote_at(word + 1) && length != 2) { // Python 2's u'text'
        reader->at++;
        return read_string(reader);
    }
    reader->at += (int)length;
    bool names_set = is_word(word, length, "set") || is_word(word, length, "frozenset");
    const char *next = here(reader) + strspn(here(reader), " \t\n");
    if (names_set && (*next == '(' || *next == '{')) {
        const char *inner = next + 1 + strspn(next + 1, " \t\n");
        bool wrapped = *next == '(' && (*inner == '{' || *inner == '[');
        reader->at += (int)((wrapped ? inner : next) - here(reader));
        return open_bracket(reader, true, wrapped);
    }
    bool broken = word[length - 1] == '\\' && word[length] == '\n'; // GAP wraps long words so
    write_bytes(&reader->key, word, length - broken);
    reader->at += broken;
    return true;
}

static bool read_piece(PairsReader *reader, bool spaced) {
    char c = *here(reader);
    Writer *key = &reader->key;
    if (c == ',') {
        write_char(key, c);
        PUSH(reader->ctx, &reader->members, (int)key->length);
        reader->at++;
        return true;
    }
    if (!c || strchr(")]}", c))
        return close_bracket(reader);
    if (spaced && key->length > 0 && !strchr(",([{", key->buffer[key->length - 1]))
        write_char(key, ' ');
    if (closing_bracket(c))
        return open_bracket(reader, c == '{' && reader->braces_are_sets, false);
    // After a bracket an apostrophe is a prime.
    bool prime = c == '\'' && !spaced && strchr(")]}", here(reader)[-1]);
    return quote_at(here(reader)) && !prime ? read_string(reader) : read_word(reader);
}

bool read_term(PairsReader *reader) {
    reader->key.length = 0;
    for (;;) {
        int before = reader->at;
        skip_space(reader);
        if (reader->open.count == 0 && (!*here(reader) || strchr(",)]}", *here(reader)) ||
                                        tie_length(reader->kind, here(reader))))
            return true;
        if (!read_piece(reader, reader->at > before))
            return false;
    }
}
