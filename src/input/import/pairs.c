// A list of pairs as computer algebra systems print it: [[1, 2], [1, 3]], {{a,b},{a,c}} or
// [('x', 'y')]; or as {1 -> 2} or {1: [2, 3]}. The first of a pair is the lower.
#include "input/import/pairs.h"
#include "base/numbers.h"
#include "input/import/csv.h"

static char peek(PairsReader *reader) {
    skip_space(reader);
    return *here(reader);
}

static bool refuse_list(PairsReader *reader, Span at, const char *message) {
    return refuse(reader->ctx, at,
                  "%s" HINT "a list of pairs looks like [[1, 2], [1, 3]] or {{a,b},{a,c}}",
                  message);
}

static bool refuse_here(PairsReader *reader, const char *message) {
    return refuse_list(reader, (Span){reader->at, 1}, message);
}

// The key without its quotes.
static const char *name_of_key(Context *ctx, const Writer *key) {
    char *bare = NEW(ctx, char, (int64_t)key->length + 1);
    size_t length = 0;
    for (size_t i = 0; i < key->length; i++)
        if (key->buffer[i] != *STRING_MARK)
            bare[length++] = key->buffer[i];
    const char *name = clean_text(ctx, bare, length);
    mem_free(ctx, bare);
    return name && !*name ? "\"\"" : name;
}

// NONE after reporting an error.
static int element_of_term(PairsReader *reader, Span at) {
    Context *ctx = reader->ctx;
    const Writer *key = &reader->key;
    int known = reader->keys.texts.count;
    int number = name_table_intern(ctx, &reader->keys, key->buffer, key->length);
    if (number < known)
        return number;
    const char *name = name_of_key(ctx, key);
    if (!name) {
        report_error(ctx, at, "the escapes in this name give no printable text");
        return NONE;
    }
    int element = builder_element(&reader->builder, name, strlen(name), at);
    if (element == NONE || element == number)
        return element;
    Span other = reader->builder.elements.items[element].at;
    report_error(ctx, at, "this and %s in line %d may be one element or two, and would print alike",
                 show_text(ctx, ctx->source.text + other.offset, (size_t)other.length),
                 source_line(&ctx->source, other.offset));
    report_hint(ctx, "spell them the same, or rename one");
    return NONE;
}

// Passes the comma after an item. Returns false after reporting that the list is not closed.
static bool end_item(PairsReader *reader, int opened) {
    char next = peek(reader);
    if (next == ',')
        reader->at++;
    else if (next && !strchr(")]}", next))
        return refuse_here(reader, "expected a comma");
    else if (next != closing_bracket(reader->ctx->source.text[opened]))
        return refuse_unclosed(reader, opened);
    return true;
}

static bool refuse_size(PairsReader *reader, Span at, const char *what, bool in_square_list) {
    refuse_list(reader, at, format_text(reader->ctx, "a pair has two elements, and this %s", what));
    if (in_square_list) {
        report_hint(
            reader->ctx,
            "if these are GAP's lists of successors, where s[i] has all above i, print pairs:");
        report_hint(
            reader->ctx,
            "Concatenation(List([1..Length(s)], i -> List(Union([i], s[i]), j -> [i, j])));");
    }
    return false;
}

static bool read_pair(PairsReader *reader, bool in_square_list) {
    char closing = closing_bracket(peek(reader));
    if (!closing)
        return refuse_here(reader, "expected a pair in brackets");
    int opened = reader->at++, ends[2], count = 0;
    reader->braces_are_sets = closing != '}' && reader->kind != LIST_OF_RULES;
    while (peek(reader) != closing) {
        Span at = {reader->at, 0};
        if (!read_term(reader))
            return false;
        at.length = reader->at - at.offset;
        if (!end_item(reader, opened))
            return false;
        if (at.length == 0)
            return refuse_list(reader, (Span){at.offset, 1}, "expected an element");
        const char *key = writer_string(&reader->key);
        // SageMath and NetworkX print the edges of a graph with their labels.
        if (count == 2 && (strcmp(key, "None") == 0 || strcmp(key, "{}") == 0))
            continue;
        GapRange range; // GAP may print the pair [ 1, 2 ] as [ 1 .. 2 ]
        if (count == 0 && parse_range(key, &range) && range.count == 2) {
            for (; count < 2; count++) {
                reader->key.length = 0;
                write_int(&reader->key, range.first + count * range.step);
                if ((ends[count] = element_of_term(reader, at)) == NONE)
                    return false;
            }
            continue;
        }
        if (count == 2)
            return refuse_size(reader, at, "is a third", in_square_list);
        if ((ends[count++] = element_of_term(reader, at)) == NONE)
            return false;
    }
    Span whole = {opened, ++reader->at - opened};
    if (count < 2)
        return refuse_size(reader, whole, "has fewer", in_square_list);
    if (ends[0] != ends[1])
        builder_relate(&reader->builder, ends[0], ends[1], whole);
    return true;
}

// One element, and in `at` its place. NONE after reporting an error.
static int read_element(PairsReader *reader, Span *at) {
    peek(reader);
    *at = (Span){reader->at, 0};
    if (!read_term(reader))
        return NONE;
    at->length = reader->at - at->offset;
    Writer *key = &reader->key;
    const char *text = writer_string(key), *source = reader->ctx->source.text + at->offset;
    if (at->length == 0) {
        refuse_here(reader, "expected an element");
        return NONE;
    }
    if (reader->kind == LIST_OF_SUCCESSORS && (*text == '[' || strstr(text, STRING_MARK ":"))) {
        refuse(
            reader->ctx, *at,
            "a list or dict cannot be an element of a dict of successors" HINT
            "such a dict looks like {1: [2, 3], 2: [4]}; if this one holds a list of edges, give "
            "that list alone");
        return NONE;
    }
    // JSON makes strings of the keys, also where they are numbers.
    if (reader->kind == LIST_OF_SUCCESSORS && *source == '"' && key->length > 2 &&
        strspn(text + 1, "-.0123456789") == key->length - 2)
        memmove(key->buffer, text + 1, key->length -= 2);
    return element_of_term(reader, *at);
}

static bool pass_tie(PairsReader *reader) {
    peek(reader);
    int length = tie_length(reader->kind, here(reader));
    reader->at += length;
    return length > 0;
}

static bool pass_word(PairsReader *reader, const char *word) {
    peek(reader);
    bool found = starts_with(here(reader), word);
    reader->at += found ? (int)strlen(word) : 0;
    return found;
}

// 1 -> 2 or DirectedEdge[1, 2].
static bool read_rule(PairsReader *reader) {
    if (pass_word(reader, "DirectedEdge"))
        return read_pair(reader, false);
    Span from, to;
    int lower = read_element(reader, &from);
    if (lower == NONE)
        return false;
    if (reader->ctx->source.text[reader->at - 1] == '<' || !pass_tie(reader))
        return refuse(reader->ctx, from, "expected a directed edge such as 1 -> 2");
    int upper = read_element(reader, &to);
    if (lower != upper)
        builder_relate(&reader->builder, lower, upper,
                       (Span){from.offset, to.offset + to.length - from.offset});
    return upper != NONE;
}

// 1: [2, 3], with any brackets; or 1: {2: ..., 3: ...}, with what is known of each edge.
static bool read_successors(PairsReader *reader) {
    Span at;
    int lower = read_element(reader, &at);
    if (lower == NONE)
        return false;
    if (!pass_tie(reader))
        return refuse(reader->ctx, at, "expected a colon after this key");
    if (pass_word(reader, "set()") || pass_word(reader, "frozenset()"))
        return true;
    bool wrapped = pass_word(reader, "set(") || pass_word(reader, "frozenset(");
    char closing = closing_bracket(peek(reader));
    if (!closing)
        return refuse(reader->ctx, (Span){reader->at, 1},
                      "expected a list of the elements above this key, as in {1: [2, 3]}");
    for (int opened = reader->at++; peek(reader) != closing;) {
        int upper = peek(reader) ? read_element(reader, &at) : lower;
        if (upper == NONE || (closing == '}' && pass_tie(reader) && !read_term(reader)) ||
            !end_item(reader, opened))
            return false;
        if (lower != upper)
            builder_relate(&reader->builder, lower, upper, at);
    }
    reader->at++;
    return !wrapped || pass_word(reader, ")") || refuse_here(reader, "expected ')'");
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
        if (tie_length(LIST_OF_RULES, text) || starts_with(text, "DirectedEdge["))
            return LIST_OF_RULES;
    }
    return LIST_OF_PAIRS;
}

static void advance(PairsReader *reader, const char *(*skip)(const char *text)) {
    reader->at += (int)(skip(here(reader)) - here(reader));
}

// Python prints a type around the list.
static bool pass_wrapper(PairsReader *reader) {
    static const char *const wrappers[] = {"OutEdgeView(",
                                           "OutEdgeDataView(",
                                           "AdjacencyView(",
                                           "array(",
                                           "defaultdict(<class 'list'>,",
                                           "defaultdict(<class 'set'>,"};
    for (int i = 0; i < COUNT_OF(wrappers); i++)
        if (pass_word(reader, wrappers[i]))
            return true;
    return false;
}

static bool read_item(PairsReader *reader, char closing) {
    if (reader->kind != LIST_OF_PAIRS)
        return reader->kind == LIST_OF_RULES ? read_rule(reader) : read_successors(reader);
    if (peek(reader) == '{' && closing != '}')
        return refuse_here(reader, "this is a set, so neither of its members comes first");
    return read_pair(reader, closing == ']');
}

// In Mathematica's Graph[{a, b}, {a -> b}], a list without edges that another list follows.
static bool starts_vertices(const char *text) {
    if (*text != '{' || find_kind(text + 1) != LIST_OF_PAIRS)
        return false;
    text = step_over(text);
    return text[strspn(text, ", \t\n")] == '{';
}

static bool read_list(PairsReader *reader, bool of_vertices) {
    char closing = closing_bracket(peek(reader));
    if (!closing)
        return refuse_here(reader, "expected a list of pairs");
    int opened = reader->at++;
    peek(reader);
    reader->kind = closing == '}' ? find_kind(here(reader)) : LIST_OF_PAIRS;
    reader->braces_are_sets = reader->kind == LIST_OF_SUCCESSORS;
    for (Span at; peek(reader) != closing;) {
        bool read = !peek(reader) ||
                    (of_vertices ? read_element(reader, &at) != NONE : read_item(reader, closing));
        if (!read || !end_item(reader, opened))
            return false;
    }
    reader->at++;
    return true;
}

// What follows the edges is options, which say how Mathematica draws the graph.
static bool read_graph(PairsReader *reader) {
    int opened = reader->at - 1;
    if (peek(reader) && starts_vertices(here(reader)) &&
        !(read_list(reader, true) && end_item(reader, opened)))
        return false;
    const Builder *builder = &reader->builder;
    int vertices = builder->elements.count;
    if (!read_list(reader, false))
        return false;
    if (vertices > 0 && builder->elements.count > vertices)
        report_warning(reader->ctx, builder->elements.items[vertices].at,
                       "this is not in the list of vertices");
    bool has_options = peek(reader) == ',';
    while (has_options && !strchr(")]}", *here(reader)))
        advance(reader, step_over);
    return pass_word(reader, "]") || !peek(reader) || refuse_unclosed(reader, opened);
}

static bool read_value(PairsReader *reader) {
    advance(reader, skip_session_lines);
    advance(reader, skip_value_label);
    bool wrapped = pass_wrapper(reader);
    if (pass_word(reader, "Graph[") ? !read_graph(reader) : !read_list(reader, false))
        return false;
    reader->at += wrapped && peek(reader) == ')';
    while (peek(reader) == ';')
        reader->at++;
    advance(reader, skip_session_lines);
    return !peek(reader) || refuse_here(reader, "the list has ended, but the file goes on");
}

// A program lists no pair twice, unless it prints different elements the same.
static void warn_of_repeated_pair(const Builder *builder) {
    Context *ctx = builder->ctx;
    const EdgeVector *pairs = &builder->relations.edges;
    Graph graph = graph_new(ctx, builder->elements.count, pairs->items, pairs->count);
    int *last_lower = mem_ints(ctx, graph.count, NONE), repeated = pairs->count;
    for (int v = 0; v < graph.count; v++) {
        for (int k = graph.up.start[v]; k < graph.up.start[v + 1]; k++) {
            if (last_lower[graph.up.node[k]] == v)
                repeated = min_int(repeated, graph.up.edge[k]);
            last_lower[graph.up.node[k]] = v;
        }
    }
    graph_free(ctx, &graph);
    mem_free(ctx, last_lower);
    if (repeated == pairs->count)
        return;
    report_warning(ctx, builder->relations.places.items[repeated],
                   "this pair is there twice: different elements may print alike, and are then "
                   "read as one");
    report_hint(ctx, "number them first; in SageMath, P.relabel().cover_relations()");
}

// ANSWER_UNKNOWN for two rows of two entries.
static Answer holds_printed_matrix(Context *ctx) {
    void *scope = mem_enter(ctx);
    Table table;
    bool printed = read_printed_table(ctx, is_matrix_entry, &table);
    Answer matrix = printed ? is_matrix(&table, ANSWER_NO) : ANSWER_NO;
    mem_leave(ctx, scope);
    return matrix;
}

bool read_pairs(Context *ctx, Document *document) {
    if (holds_digraph6(ctx))
        return read_digraph6(ctx, document);
    Answer matrix = holds_printed_matrix(ctx);
    if (matrix == ANSWER_YES)
        return read_csv(ctx, (CsvOptions){.shape = CSV_MATRIX}, (ConceptOptions){0}, document);
    if (matrix == ANSWER_UNKNOWN)
        report_warning(
            ctx, NOWHERE,
            "this is read as two pairs; if it is a 2 by 2 matrix, say --from csv --csv matrix");
    PairsReader reader = {.ctx = ctx, .key = writer_to_memory(ctx), .builder = {.ctx = ctx}};
    if (!check_flat_output(ctx) || !read_value(&reader))
        return false;
    warn_of_repeated_pair(&reader.builder);
    return builder_finish(&reader.builder, document);
}
