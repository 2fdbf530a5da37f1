#include "input/import/pairs.h"

// Sorting a set copies its text, so sorting at every depth would take quadratic time.
enum { MAX_SORTED_DEPTH = 64 };

// A few bytes of a range must not ask for unbounded text.
enum { MAX_RANGE_MEMBERS = 256, MAX_RANGE_DIGITS = 9, MAX_RANGE_TEXT = 40 };

// Whether the colon or arrow that ties a lower element in such a list stands here.
static bool is_tie(ListKind kind, const char *text) {
    return kind != LIST_OF_PAIRS && after(text, kind == LIST_OF_RULES ? RULE_ARROWS : ":");
}

char peek(PairsReader *reader) {
    for (;; reader->at += strcspn(reader->at, "\n")) {
        const char *start = reader->at, *text = reader->at = skip(start, BLANKS);
        bool comment = *text == '#' &&
                       (text == reader->ctx->source.text || text[-1] == '\n' || text[1] == ' ');
        bool rule = *text == '-' && memchr(start, '\n', (size_t)(text - start)) && is_rule(text);
        if (!comment && !rule)
            return *text;
    }
}

void reject_unclosed(const PairsReader *reader, const char *opened) {
    Context *ctx = reader->ctx;
    report_error(ctx, span_at(ctx, opened, 1), "this '%c' is never closed", *opened);
    if (*reader->at)
        report_hint(ctx, "line %d has '%c' where '%c' belongs",
                    source_line(&ctx->source, (int)(reader->at - ctx->source.text)), *reader->at,
                    closing_bracket(*opened));
    stop_reading(ctx);
}

// Python's escapes, and GAP's broken lines. Any other backslash is text. Returns what follows.
static const char *read_escape(Writer *key, const char *text) {
    size_t digits = text[1] == 'x' ? 2 : text[1] == 'u' ? 4 : text[1] == 'U' ? 8 : 0;
    char number[9] = "";
    if (digits && strspn(strncat(number, text + 2, digits), DIGITS "abcdefABCDEF") == digits &&
        write_code_point(key, strtol(number, NULL, 16)))
        return text + 2 + digits;
    bool known = text[1] && strchr("\\'\"\n", text[1]);
    if (text[1] != '\n')
        write_char(key, text[known]);
    return text + 1 + known;
}

// The straight form of the quote at `text`, or zero.
static char quote_at(const char *text) {
    return (char)(quote_length(text, '"') ? '"' : quote_length(text, '\'') ? '\'' : '\0');
}

static void read_string(PairsReader *reader, const char *start) {
    char quote = quote_at(start);
    const char *text = start + quote_length(start, quote);
    write_text(&reader->key, STRING_MARK);
    while (*start == quote ? *text != quote : !quote_length(text, quote)) {
        if (*text == '\n' || !*text)
            reject(reader->ctx, span_at(reader->ctx, start, quote_length(start, quote)),
                   "this quote is never closed");
        if (*text == '\\')
            text = read_escape(&reader->key, text);
        else
            write_char(&reader->key, *text++);
    }
    write_text(&reader->key, STRING_MARK);
    reader->at = text + quote_length(text, quote);
}

// Numbers first, by value; then the rest, by their bytes.
static int compare_members(const void *first, const void *second) {
    const char *a = *(char *const *)first, *b = *(char *const *)second;
    size_t a_length = *skip(a, DIGITS) ? SIZE_MAX : strlen(a);
    size_t b_length = *skip(b, DIGITS) ? SIZE_MAX : strlen(b);
    return a_length != b_length ? (a_length < b_length ? -1 : 1) : strcmp(a, b);
}

// Python prints equal sets in different orders.
static void sort_members(PairsReader *reader, int first) {
    Writer *key = &reader->key;
    int count = reader->members.count - first;
    const int *starts = reader->members.items + first;
    char *copy = mem_string(key->ctx, key->buffer + *starts, key->length - (size_t)*starts);
    char **members = NEW(key->ctx, char *, count);
    members[0] = copy;
    for (int i = 1; i < count; i++) {
        members[i] = copy + (starts[i] - *starts);
        members[i][-1] = '\0';
    }
    qsort(members, (size_t)count, sizeof *members, compare_members);
    key->length = (size_t)*starts;
    for (int i = 0; i < count; i++)
        write_format(key, "%s%s", i > 0 ? "," : "", members[i]);
    FREE_EACH(key->ctx, members, copy);
}

int parse_range(const char *text, int *first, int *step) {
    int second, last, end = 0;
    if (!strstr(text, "..") || strlen(strstr(text, "..") + 2) > MAX_RANGE_DIGITS)
        return 0;
    if (sscanf(text, "%9d ..%9d %n", first, &last, &end) == 2)
        second = *first + 1;
    else if (sscanf(text, "%9d ,%9d ..%9d %n", first, &second, &last, &end) != 3)
        return 0;
    *step = second - *first;
    bool sound = !text[end] && *step && (last - *first) % *step == 0;
    return sound ? max_int((last - *first) / *step + 1, 0) : 0;
}

// GAP prints one list as [ 1 .. 3 ] or as [ 1, 2, 3 ], depending on how it was made.
static void spell_out_range(Writer *key, size_t start) {
    int first, step,
        count = key->length - start > MAX_RANGE_TEXT
                    ? 0
                    : parse_range(writer_string(key) + start, &first, &step);
    for (int i = 0; i < count && count <= MAX_RANGE_MEMBERS; i++) {
        key->length = i > 0 ? key->length : start;
        write_format(key, "%s%d", i > 0 ? "," : "", first + i * step);
    }
}

static void open_bracket(PairsReader *reader, bool is_set, bool wrapped) {
    Context *ctx = reader->ctx;
    if (reader->open.count == MAX_NESTING)
        reject(ctx, span_at(ctx, reader->at, 1),
               "brackets are nested deeper than the limit of 100,000");
    write_char(&reader->key, (char)(is_set ? '{' : *reader->at));
    PUSH(ctx, &reader->open, (OpenBracket){reader->at++, reader->members.count, is_set, wrapped});
    PUSH(ctx, &reader->members, (int)reader->key.length);
}

static void close_bracket(PairsReader *reader) {
    OpenBracket bracket = reader->open.items[--reader->open.count];
    char closing = closing_bracket(*bracket.opened);
    if (*reader->at != closing)
        reject_unclosed(reader, bracket.opened);
    reader->at++;
    if (bracket.wrapped && peek(reader) != ')')
        reject(reader->ctx, span_at(reader->ctx, reader->at, 1),
               "expected the ')' that ends the set");
    reader->at += bracket.wrapped;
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
}

// The word before a set is dropped: frozenset({1}), set([1]) and set {1} are all {1}.
static void read_word(PairsReader *reader) {
    const char *word = reader->at, *end = word + strcspn(word, BLANKS ",()[]{}\"");
    for (const char *sign = word + 1; sign < end && reader->kind && !reader->open.count; sign++)
        end = is_tie(reader->kind, sign) ? sign : end;
    const char *next = skip(end, BLANKS);
    if (*word == 'u' && quote_at(word + 1) && end != word + 2) { // Python 2's u'text'
        read_string(reader, word + 1);
    } else if ((*next == '(' || *next == '{') && after(word, "set|frozenset") == end) {
        const char *inner = skip(next + 1, BLANKS);
        bool wrapped = *next == '(' && (*inner == '{' || *inner == '[');
        reader->at = wrapped ? inner : next;
        open_bracket(reader, true, wrapped);
    } else {
        bool broken = end[-1] == '\\' && *end == '\n'; // GAP wraps long words so
        write_bytes(&reader->key, word, (size_t)(end - word - broken));
        reader->at = end + broken;
    }
}

Span read_term(PairsReader *reader) {
    Writer *key = &reader->key;
    peek(reader);
    key->length = 0;
    for (const char *start = reader->at, *before = start;; before = reader->at) {
        bool ends_member = strchr(",)]}", peek(reader));
        const char *text = reader->at;
        if (reader->open.count == 0 && (ends_member || is_tie(reader->kind, text)))
            return span_at(reader->ctx, start, text - start);
        if (!ends_member && text > before && key->length > 0 &&
            !strchr(",([{", key->buffer[key->length - 1]))
            write_char(key, ' ');
        // After a bracket an apostrophe is a prime.
        bool prime = *text == '\'' && text == before && strchr(")]}", text[-1]);
        if (*text == ',') {
            write_char(key, *reader->at++);
            PUSH(reader->ctx, &reader->members, (int)key->length);
        } else if (ends_member) {
            close_bracket(reader);
        } else if (closing_bracket(*text)) {
            open_bracket(reader, *text == '{' && reader->braces_are_sets, false);
        } else if (quote_at(text) && !prime) {
            read_string(reader, text);
        } else {
            read_word(reader);
        }
    }
}
