#include "input/import/import.h"

Name imported_name(const char *text) {
    return (Name){text, name_form_of(text, strlen(text)) == NAME_BARE ? NAME_BARE : NAME_QUOTED};
}

char *one_line(Context *ctx, const char *text) {
    char *line = mem_string(ctx, text, strlen(text));
    for (char *end = line; (end = strpbrk(end, "\n\v"));)
        *end = ' ';
    return line;
}

Name imported_label(Context *ctx, const char *text) {
    return *text ? imported_name(one_line(ctx, text)) : (Name){"_", NAME_UNLABELLED};
}

int builder_element(Builder *builder, const char *text, Span at) {
    Context *ctx = builder->ctx;
    if (!*text)
        reject(ctx, at, "an element's name cannot be empty");
    text = strchr(text, '\n') ? one_line(ctx, text) : text;
    int element = name_table_intern(ctx, &builder->names, text, strlen(text));
    if (element == (builder->without_relations ? MAX_ELEMENTS : MAX_RELATION_ELEMENTS))
        (builder->without_relations ? reject_too_large : reject_too_many_elements)(ctx, at);
    if (element == builder->elements.count) {
        Name name = imported_name(builder->names.texts.items[element]);
        PUSH(ctx, &builder->elements, (Element){.name = name, .label = name, .at = at});
    }
    return element;
}

void add_numbered_element(Builder *builder, int number, Span at) {
    char name[16];
    snprintf(name, sizeof name, "%d", number);
    builder_element(builder, name, at);
}

void builder_relate(Builder *builder, int lower, int upper, Span at) {
    if (lower != upper && lower != NONE && upper != NONE)
        relations_add(builder->ctx, &builder->relations, lower, upper, at);
}

bool builder_finish(Builder *builder, Document *document) {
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
