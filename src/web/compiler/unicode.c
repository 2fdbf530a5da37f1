// The calls of utf8proc that the compiler makes, since Debian has no build of it for WebAssembly.
// Normal forms come from the browser, and UTF-8 from the C library. A call that is missing here
// fails at the link.
#include "web/compiler/characters.h"
#include "web/compiler/page.h"

#include "base/numbers.h"
#include <stdlib.h>

static const CharacterRun *run_of(int32_t code) {
    int low = 0, high = character_run_count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(character_runs[middle].first <= code ? &low : &high) = middle;
    }
    return &character_runs[low];
}

const utf8proc_property_t *utf8proc_get_property(int32_t codepoint) {
    return &run_of(codepoint)->property;
}

utf8proc_category_t utf8proc_category(int32_t codepoint) {
    return (utf8proc_category_t)run_of(codepoint)->property.category;
}

const char *utf8proc_category_string(int32_t codepoint) {
    return run_of(codepoint)->category_name;
}

int utf8proc_charwidth(int32_t codepoint) {
    return run_of(codepoint)->property.charwidth;
}

int32_t utf8proc_tolower(int32_t c) {
    return c + run_of(c)->to_lower;
}

bool utf8proc_codepoint_valid(int32_t codepoint) {
    return codepoint >= 0 && codepoint <= 0x10ffff && (codepoint < 0xd800 || codepoint > 0xdfff);
}

utf8proc_ssize_t utf8proc_encode_char(int32_t codepoint, uint8_t *dst) {
    return max_int(wctomb((char *)dst, codepoint), 0);
}

utf8proc_ssize_t utf8proc_iterate(const uint8_t *str, utf8proc_ssize_t strlen,
                                  int32_t *codepoint_ref) {
    *codepoint_ref = -1;
    int size = strlen == 0 ? 0 : mbtowc(codepoint_ref, (const char *)str, (size_t)strlen);
    return size < 0 ? UTF8PROC_ERROR_INVALIDUTF8 : max_int(size, strlen != 0);
}

static size_t normalize(const uint8_t *text, utf8proc_ssize_t length, utf8proc_option_t options,
                        void *out, size_t room) {
    return page_normalize(text, (size_t)length, options & UTF8PROC_COMPOSE,
                          options & UTF8PROC_COMPAT, options & UTF8PROC_CASEFOLD, out, room);
}

utf8proc_ssize_t utf8proc_map(const uint8_t *str, utf8proc_ssize_t strlen, uint8_t **dstptr,
                              utf8proc_option_t options) {
    size_t length = normalize(str, strlen, options, NULL, 0);
    *dstptr = calloc(length + 1, 1);
    return *dstptr ? (utf8proc_ssize_t)normalize(str, strlen, options, *dstptr, length)
                   : UTF8PROC_ERROR_NOMEM;
}

utf8proc_ssize_t utf8proc_decompose(const uint8_t *str, utf8proc_ssize_t strlen, int32_t *buffer,
                                    utf8proc_ssize_t bufsize, utf8proc_option_t options) {
    uint8_t *text;
    utf8proc_ssize_t length = utf8proc_map(str, strlen, &text, options & UTF8PROC_COMPAT);
    utf8proc_ssize_t count = 0;
    for (utf8proc_ssize_t at = 0; at < length; count++) {
        int32_t surplus;
        at += utf8proc_iterate(text + at, -1, count < bufsize ? &buffer[count] : &surplus);
    }
    free(text);
    return length < 0 ? length : count;
}

utf8proc_ssize_t utf8proc_decompose_char(int32_t codepoint, int32_t *dst, utf8proc_ssize_t bufsize,
                                         utf8proc_option_t options, int *last_boundclass) {
    (void)last_boundclass;
    // The browser may know a newer character, which the program would leave whole.
    if (utf8proc_category(codepoint) == UTF8PROC_CATEGORY_CN && bufsize > 0) {
        *dst = codepoint;
        return 1;
    }
    uint8_t bytes[4];
    return utf8proc_decompose(bytes, utf8proc_encode_char(codepoint, bytes), dst, bufsize, options);
}

utf8proc_ssize_t utf8proc_reencode(int32_t *buffer, utf8proc_ssize_t length,
                                   utf8proc_option_t options) {
    uint8_t *text = (uint8_t *)buffer;
    utf8proc_ssize_t size = 0;
    for (utf8proc_ssize_t i = 0; i < length; i++)
        size += utf8proc_encode_char(buffer[i], text + size);
    return (utf8proc_ssize_t)normalize(text, size, options, text, 4 * (size_t)length);
}
