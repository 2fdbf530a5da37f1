#include "input/import/csv.h"

#include <utf8proc.h>

const char *likeness_of(Context *ctx, const char *text) {
    enum { LONGEST_FOLDED = 256 };
    size_t length = strlen(text);
    char folded[LONGEST_FOLDED];
    utf8proc_uint8_t *mapped = NULL;
    utf8proc_ssize_t size =
        utf8proc_map((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, &mapped,
                     UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD);
    if (size >= 0 && size <= LONGEST_FOLDED) {
        length = (size_t)size;
        text = memcpy(folded, mapped, length);
    }
    free(mapped);
    size_t end = length;
    while (end > 0 && text[end - 1] == '0')
        end--;
    const char *likeness =
        mem_string(ctx, text, end > 1 && text[end - 1] == '.' ? end - 1 : length);
    // A spreadsheet may write 1E+00.
    char *rest = NULL;
    double number = strstr(likeness, "e+") ? strtod(likeness, &rest) : 0;
    return rest && !*rest ? format_text(ctx, "%.15g", number) : likeness;
}

// In mathematics, names such as a and A, or x1 and X1, differ on purpose.
static bool is_symbol(const char *name) {
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)name;
    int32_t first;
    utf8proc_ssize_t size = utf8proc_iterate(bytes, -1, &first);
    return size > 0 && utf8proc_category_string(first)[0] == 'L' &&
           !*skip(name + size, DIGITS "_'");
}

void warn_of_like_names(const Builder *builder) {
    Context *ctx = builder->ctx;
    void *scope = mem_enter(ctx);
    NameTable likenesses = {0};
    int *first_of = mem_ints(ctx, builder->elements.count, NONE);
    for (int e = 0; e < builder->elements.count; e++) {
        const Element *element = &builder->elements.items[e];
        const char *likeness = likeness_of(ctx, element->name.text);
        int group = name_table_intern(ctx, &likenesses, likeness, strlen(likeness));
        if (first_of[group] == NONE)
            first_of[group] = e;
        else if (!is_symbol(element->name.text))
            report_warning(ctx, element->at,
                           "%s and %s are two elements, though they look like one",
                           show_name(ctx, builder->elements.items[first_of[group]].name),
                           show_name(ctx, element->name));
    }
    mem_leave(ctx, scope);
}
