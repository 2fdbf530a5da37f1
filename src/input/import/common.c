#include "input/import/common.h"

#include <string.h>
#include <utf8proc.h>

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
