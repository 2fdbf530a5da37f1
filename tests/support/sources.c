#include "support/sources.h"

#include "input/input.h"
#include "support/orders.h"
#include <stdarg.h>
#include <string.h>

Document read_source(Context *ctx, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    ctx->source = (Source){"test", NEW(ctx, char, length + 2), .length = length};
    va_start(arguments, format);
    vsnprintf(ctx->source.text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    Document document = {0};
    REQUIRE(read_poset(ctx, &document));
    return document;
}

int element_named(const Document *document, const char *name) {
    for (int element = 0; element < document->poset.count; element++)
        if (strcmp(document->elements[element].name.text, name) == 0)
            return element;
    requirement_failed(__FILE__, __LINE__, name);
}
