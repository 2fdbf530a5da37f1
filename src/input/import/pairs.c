// A list of pairs as computer algebra systems print it: [[1, 2], [1, 3]], {{a,b},{a,c}} or
// [('x', 'y')]. The first of a pair is the lower.
#include "input/import/pairs.h"
#include "base/numbers.h"
#include <string.h>

static char peek(PairsReader *reader) {
    skip_space(reader);
    return reader->ctx->source.text[reader->at];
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

static bool read_pair(PairsReader *reader) {
    char closing = closing_bracket(peek(reader));
    if (!closing)
        return refuse_here(reader, "expected a pair in brackets");
    int opened = reader->at++, ends[2], count = 0;
    reader->braces_are_sets = closing != '}';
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
            return refuse_list(reader, at, "a pair has two elements, and this is a third");
        if ((ends[count++] = element_of_term(reader, at)) == NONE)
            return false;
    }
    Span whole = {opened, ++reader->at - opened};
    if (count < 2)
        return refuse_list(reader, whole, "a pair has two elements, and this has fewer");
    if (ends[0] != ends[1])
        builder_relate(&reader->builder, ends[0], ends[1], whole);
    return true;
}

static void advance(PairsReader *reader, const char *(*skip)(const char *text)) {
    const char *text = reader->ctx->source.text;
    reader->at = (int)(skip(text + reader->at) - text);
}

// NetworkX and NumPy print their type around the list.
static bool open_wrapper(PairsReader *reader) {
    static const char *const wrappers[] = {"OutEdgeView(", "OutEdgeDataView(", "array("};
    peek(reader);
    const char *text = reader->ctx->source.text + reader->at;
    for (int i = 0; i < COUNT_OF(wrappers); i++)
        if (strncmp(text, wrappers[i], strlen(wrappers[i])) == 0) {
            reader->at += (int)strlen(wrappers[i]);
            return true;
        }
    return false;
}

static bool read_list(PairsReader *reader) {
    advance(reader, skip_session_lines);
    advance(reader, skip_value_label);
    bool wrapped = open_wrapper(reader);
    char closing = closing_bracket(peek(reader));
    if (!closing)
        return refuse_here(reader, "expected a list of pairs");
    int opened = reader->at++;
    while (peek(reader) != closing) {
        if (peek(reader) == '{' && closing != '}')
            return refuse_here(reader, "this is a set, so neither of its members comes first");
        if ((peek(reader) && !read_pair(reader)) || !end_item(reader, opened))
            return false;
    }
    reader->at++;
    reader->at += wrapped && peek(reader) == ')';
    while (peek(reader) == ';')
        reader->at++;
    advance(reader, skip_session_lines);
    return !peek(reader) || refuse_here(reader, "the list has ended, but the file goes on");
}

bool read_pairs(Context *ctx, Document *document) {
    PairsReader reader = {.ctx = ctx, .key = writer_to_memory(ctx), .builder = {.ctx = ctx}};
    return check_flat_output(ctx) && read_list(&reader) &&
           builder_finish(&reader.builder, document);
}
