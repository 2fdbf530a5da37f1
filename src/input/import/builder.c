#include "input/import/builder.h"

#include <string.h>
#include <utf8proc.h>

// Into `buffer`, which is NULL or an earlier result.
static char *on_one_line(Context *ctx, char *buffer, const char *text, size_t length) {
    buffer = mem_resize(ctx, buffer, (int64_t)length + 1, 1);
    for (size_t i = 0; i < length; i++)
        buffer[i] = (char)(text[i] == '\n' || text[i] == '\r' || !text[i] ? ' ' : text[i]);
    buffer[length] = '\0';
    return buffer;
}

// Another tool's `_7` is text like any other, and is printed.
static Name imported_name(const char *text) {
    return (Name){text, name_form_of(text, strlen(text)) == NAME_BARE ? NAME_BARE : NAME_QUOTED};
}

Name imported_label(Context *ctx, const char *text, size_t length) {
    return length ? imported_name(on_one_line(ctx, NULL, text, length))
                  : (Name){"_", NAME_UNLABELLED};
}

int builder_element(Builder *builder, const char *text, size_t length, Span at) {
    int most = builder->without_relations ? MAX_ELEMENTS : MAX_RELATION_ELEMENTS;
    if (builder->names.texts.count > most)
        return NONE;
    if (length == 0) {
        report_error(builder->ctx, at, "an element's name cannot be empty");
        builder->failed = true;
        return NONE;
    }
    builder->line = on_one_line(builder->ctx, builder->line, text, length);
    int element = name_table_intern(builder->ctx, &builder->names, builder->line, length);
    if (element == most) {
        (builder->without_relations ? refuse_too_large : refuse_too_many_elements)(builder->ctx,
                                                                                   at);
        builder->failed = true;
        return NONE;
    }
    if (element == builder->elements.count) {
        Name name = imported_name(builder->names.texts.items[element]);
        PUSH(builder->ctx, &builder->elements, (Element){name, name, .at = at});
    }
    return element;
}

void builder_relate(Builder *builder, int lower, int upper, Span at) {
    if (lower != NONE && upper != NONE)
        relations_add(builder->ctx, &builder->relations, lower, upper, at);
}

bool builder_finish(Builder *builder, Document *document) {
    if (builder->failed)
        return false;
    Context *ctx = builder->ctx;
    RESERVE(ctx, &builder->elements, 0);
    document->elements = builder->elements.items;
    bool acyclic = relations_close(ctx, &builder->relations, builder->elements.count, document);
    if (!acyclic)
        report_hint(ctx, "or make one element of them with --cycles merge");
    FREE_EACH(ctx, builder->relations.edges.items, builder->relations.places.items);
    name_table_free(ctx, &builder->names);
    return acyclic && hand_over(document);
}

int curly_quote_length(const char *text, char straight) {
    if (text[0] != '\xe2' || text[1] != '\x80')
        return 0;
    // U+2018 to U+201B are single, and U+201C to U+201F double.
    int first = straight == '"' ? 0x9c : 0x98, last = (unsigned char)text[2];
    return last >= first && last < first + 4 ? 3 : 0;
}

void add_numbered_element(Builder *builder, int number, Span at) {
    char name[16];
    snprintf(name, sizeof name, "%d", number);
    builder_element(builder, name, strlen(name), at);
}

bool write_code_point(Writer *out, long code) {
    if (code < 0 || code > 0x10ffff || !utf8proc_codepoint_valid((int32_t)code) ||
        utf8proc_category((int32_t)code) == UTF8PROC_CATEGORY_CC)
        return false;
    utf8proc_uint8_t bytes[4];
    write_bytes(out, (const char *)bytes, (size_t)utf8proc_encode_char((int32_t)code, bytes));
    return true;
}
