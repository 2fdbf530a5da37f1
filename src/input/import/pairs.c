// A list of pairs as computer algebra systems print it: [[1, 2], [1, 3]], {{a,b},{a,c}} or
// [('x', 'y')]; or as {1 -> 2} or {1: [2, 3]}. The first of a pair is the lower.
#include "input/import/pairs.h"
#include "input/import/csv.h"

#define EXAMPLE HINT "a list of pairs looks like [[1, 2], [1, 3]] or {{a,b},{a,c}}"

static _Noreturn void reject_here(const PairsReader *reader, const char *message) {
    reject(reader->ctx, span_at(reader->ctx, reader->at, 1), "%s" EXAMPLE, message);
}

static bool pass_word(PairsReader *reader, const char *words) {
    const char *end = peek(reader) ? after(reader->at, words) : NULL;
    reader->at = end ? end : reader->at;
    return end;
}

static int element_of_term(PairsReader *reader, Span at) {
    Context *ctx = reader->ctx;
    Writer *key = &reader->key;
    int number = name_table_intern(ctx, &reader->keys, key->buffer, key->length);
    if (number < reader->builder.elements.count)
        return number;
    size_t length = 0; // of the key without its quotes
    for (size_t i = 0; i < key->length; i++)
        if (key->buffer[i] != *STRING_MARK)
            key->buffer[length++] = key->buffer[i];
    const char *name = clean_text(ctx, key->buffer, length);
    if (!name)
        reject(ctx, at, "the escapes in this name give no printable text");
    int element = builder_element(&reader->builder, *name ? name : "\"\"", at);
    Span other = reader->builder.elements.items[element].at;
    if (element != number)
        reject(ctx, at,
               "this and %s in line %d may be one element or two, and would print alike" HINT
               "spell them the same, or rename one",
               show_text(ctx, ctx->source.text + other.offset, (size_t)other.length),
               source_line(&ctx->source, other.offset));
    return element;
}

// Passes an opening bracket, and returns its place.
static const char *open_list(PairsReader *reader, const char *complaint) {
    if (!closing_bracket(peek(reader)))
        reject_here(reader, complaint);
    return reader->at++;
}

// Whether the list has another item. If not, passes its closing bracket.
static bool goes_on(PairsReader *reader, const char *opened) {
    if (!peek(reader))
        reject_unclosed(reader, opened);
    bool closed = *reader->at == closing_bracket(*opened);
    reader->at += closed;
    return !closed;
}

// Passes the comma after an item.
static void end_item(PairsReader *reader, const char *opened) {
    if (!strchr(",)]}", peek(reader)))
        reject_here(reader, "expected a comma");
    if (!pass_word(reader, ",") && *reader->at != closing_bracket(*opened))
        reject_unclosed(reader, opened);
}

#define SUCCESSORS_HINT                                                                            \
    HINT "if these are GAP's lists of successors, where s[i] has all above i, print pairs:" HINT   \
         "Concatenation(List([1..Length(s)], i -> List(Union([i], s[i]), j -> [i, j])));"

static void read_pair(PairsReader *reader, const char *hint) {
    Context *ctx = reader->ctx;
    const char *opened = open_list(reader, "expected a pair in brackets");
    int ends[2], count = 0;
    reader->braces_are_sets = *opened != '{' && reader->kind != LIST_OF_RULES;
    while (goes_on(reader, opened)) {
        Span at = read_term(reader);
        end_item(reader, opened);
        if (at.length == 0)
            reject(ctx, at, "expected an element" EXAMPLE);
        const char *key = writer_string(&reader->key);
        int first, step; // GAP may print the pair [ 1, 2 ] as [ 1 .. 2 ]
        if (count == 0 && parse_range(key, &first, &step) == 2) {
            for (; count < 2; count++) {
                reader->key.length = 0;
                write_int(&reader->key, first + count * step);
                ends[count] = element_of_term(reader, at);
            }
        } else if (count < 2) {
            ends[count++] = element_of_term(reader, at);
        } else if (strcmp(key, "None") != 0 && strcmp(key, "{}") != 0) {
            // Those two are the labels with which SageMath and NetworkX print a graph's edges.
            reject(ctx, at, "a pair has two elements, and this is a third" EXAMPLE "%s", hint);
        }
    }
    Span whole = span_at(ctx, opened, reader->at - opened);
    if (count < 2)
        reject(ctx, whole, "a pair has two elements, and this has fewer" EXAMPLE "%s", hint);
    builder_relate(&reader->builder, ends[0], ends[1], whole);
}

// One element, and in `at` its place.
static int read_element(PairsReader *reader, Span *at) {
    bool quoted = peek(reader) == '"';
    *at = read_term(reader);
    Writer *key = &reader->key;
    const char *text = writer_string(key);
    if (at->length == 0)
        reject_here(reader, "expected an element");
    if (reader->kind == LIST_OF_SUCCESSORS && (*text == '[' || strstr(text, STRING_MARK ":")))
        reject(reader->ctx, *at,
               "a list or dict cannot be an element of a dict of successors" HINT
               "such a dict looks like {1: [2, 3], 2: [4]}; if this one holds a list of edges, "
               "give that list alone");
    // JSON makes strings of the keys, also where they are numbers.
    if (reader->kind == LIST_OF_SUCCESSORS && quoted && key->length > 2 &&
        strspn(text + 1, DIGITS "-.") == key->length - 2)
        memmove(key->buffer, text + 1, key->length -= 2);
    return element_of_term(reader, *at);
}

// As in 1 -> 2.
static void read_rule(PairsReader *reader) {
    Span from, to;
    int lower = read_element(reader, &from);
    if (reader->at[-1] == '<' || !pass_word(reader, RULE_ARROWS))
        reject(reader->ctx, from, "expected a directed edge such as 1 -> 2");
    int upper = read_element(reader, &to);
    builder_relate(&reader->builder, lower, upper,
                   (Span){from.offset, to.offset + to.length - from.offset});
}

// 1: [2, 3], with any brackets; or 1: {2: ..., 3: ...}, with what is known of each edge.
static void read_successors(PairsReader *reader) {
    Span at;
    int lower = read_element(reader, &at);
    if (!pass_word(reader, ":"))
        reject(reader->ctx, at, "expected a colon after this key");
    if (pass_word(reader, "set()|frozenset()"))
        return;
    bool wrapped = pass_word(reader, "set(|frozenset(");
    if (!closing_bracket(peek(reader)))
        reject(reader->ctx, span_at(reader->ctx, reader->at, 1),
               "expected a list of the elements above this key, as in {1: [2, 3]}");
    for (const char *opened = reader->at++; goes_on(reader, opened); end_item(reader, opened)) {
        int upper = read_element(reader, &at);
        if (*opened == '{' && pass_word(reader, ":"))
            read_term(reader);
        builder_relate(&reader->builder, lower, upper, at);
    }
    if (wrapped && !pass_word(reader, ")"))
        reject_here(reader, "expected ')'");
}

// Passes a sign, a string, or a bracket with all that is in it.
static const char *step_over(const char *text) {
    char quote = '\0';
    int depth = 0;
    do {
        if (quote) {
            quote = (char)(*text == quote ? '\0' : quote);
            text += *text == '\\' && text[1];
        } else if (*text == '"' || (*text == '\'' && strchr(" \t\n,([{", text[-1]))) {
            quote = *text;
        } else {
            depth += (closing_bracket(*text) != 0) - (strchr(")]}", *text) != NULL);
        }
    } while (*++text && (quote || depth > 0));
    return text;
}

// By what stands outside all brackets and strings in the first item of a list in braces.
static ListKind find_kind(const char *text) {
    for (; !strchr(",)]}", *text); text = step_over(text)) {
        if (*text == ':')
            return LIST_OF_SUCCESSORS;
        if (after(text, RULE_ARROWS "|DirectedEdge["))
            return LIST_OF_RULES;
    }
    return LIST_OF_PAIRS;
}

static void read_list(PairsReader *reader, bool of_vertices) {
    const char *opened = open_list(reader, "expected a list of pairs");
    reader->kind = peek(reader) && *opened == '{' ? find_kind(reader->at) : LIST_OF_PAIRS;
    reader->braces_are_sets = reader->kind == LIST_OF_SUCCESSORS;
    for (Span at; goes_on(reader, opened); end_item(reader, opened)) {
        if (of_vertices)
            read_element(reader, &at);
        else if (reader->kind == LIST_OF_SUCCESSORS)
            read_successors(reader);
        else if (reader->kind == LIST_OF_RULES && !pass_word(reader, "DirectedEdge"))
            read_rule(reader);
        else if (*reader->at == '{' && *opened != '{')
            reject_here(reader, "this is a set, so neither of its members comes first");
        else
            read_pair(reader, *opened == '[' ? SUCCESSORS_HINT : "");
    }
}

// What follows the edges is options, which say how Mathematica draws the graph.
static void read_graph(PairsReader *reader) {
    const char *opened = reader->at - 1;
    // In Graph[{a, b}, {a -> b}], the vertices are a list without edges that another list follows.
    if (peek(reader) == '{' && find_kind(reader->at + 1) == LIST_OF_PAIRS &&
        *skip(step_over(reader->at), BLANKS ",") == '{') {
        read_list(reader, true);
        end_item(reader, opened);
    }
    int vertices = reader->builder.elements.count;
    read_list(reader, false);
    if (vertices > 0 && reader->builder.elements.count > vertices)
        report_warning(reader->ctx, reader->builder.elements.items[vertices].at,
                       "this is not in the list of vertices");
    bool has_options = peek(reader) == ',';
    while (has_options && !strchr(")]}", *reader->at))
        reader->at = step_over(reader->at);
    if (!pass_word(reader, "]") && *reader->at)
        reject_unclosed(reader, opened);
}

static void read_value(PairsReader *reader) {
    reader->at = skip_value_label(skip_session_lines(reader->ctx->source.text));
    // Python prints a type around the list.
    bool wrapped = pass_word(reader, "OutEdgeView(|OutEdgeDataView(|AdjacencyView(|array(|"
                                     "defaultdict(<class 'list'>,|defaultdict(<class 'set'>,");
    if (pass_word(reader, "Graph["))
        read_graph(reader);
    else
        read_list(reader, false);
    if (wrapped)
        pass_word(reader, ")");
    while (peek(reader) == ';')
        reader->at++;
    reader->at = skip_session_lines(reader->at);
    if (peek(reader))
        reject_here(reader, "the list has ended, but the file goes on");
}

// A program lists no pair twice, unless it prints different elements the same.
static void warn_of_repeated_pair(Context *ctx, const Relations *pairs) {
    void *scope = mem_enter(ctx);
    NameTable seen = {0};
    for (int i = 0; i < pairs->edges.count && seen.texts.count == i; i++) {
        int ends[] = {pairs->edges.items[i].lower, pairs->edges.items[i].upper};
        if (name_table_intern_list(ctx, &seen, ends, 2) < i)
            report_warning(ctx, pairs->places.items[i],
                           "this pair is there twice: different elements may print alike, and are "
                           "then read as one" HINT
                           "number them first; in SageMath, P.relabel().cover_relations()");
    }
    mem_leave(ctx, scope);
}

bool read_pairs(Context *ctx, Document *document) {
    if (holds_digraph6(ctx))
        return read_digraph6(ctx, document);
    Table table;
    Answer matrix = read_printed_table(ctx, false, &table) ? is_matrix(table) : ANSWER_NO;
    if (matrix == ANSWER_YES)
        return read_csv(ctx, (CsvOptions){.shape = CSV_MATRIX}, (ConceptOptions){0}, document);
    if (matrix == ANSWER_UNKNOWN)
        report_warning(
            ctx, NOWHERE,
            "this is read as two pairs; if it is a 2 by 2 matrix, say --from csv --csv matrix");
    check_flat_output(ctx);
    PairsReader reader = {.ctx = ctx, .key = writer_to_memory(ctx), .builder = {.ctx = ctx}};
    read_value(&reader);
    warn_of_repeated_pair(ctx, &reader.builder.relations);
    return builder_finish(&reader.builder, document);
}
