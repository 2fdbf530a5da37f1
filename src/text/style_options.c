// The TikZ options of a `style` attribute, one by one.
#include "text/tokens.h"

#include "text/text_box.h"
#include <string.h>

// The first of `signs` that stands outside all braces, or the end.
static const char *find_outside_braces(const char *text, const char *signs) {
    for (int depth = 0; *text && (depth > 0 || !strchr(signs, *text)); text++) {
        depth += (*text == '{') - (*text == '}');
        text += *text == '\\' && text[1];
    }
    return text;
}

const char *style_fault(const char *style) {
    for (const char *text = style; *text; text++) {
        if (*text == '%')
            return "a % would start a TeX comment: write \\%, and a tint as red!50";
        if (*text == '\\' && !*++text)
            return "a last backslash would escape the bracket after it: remove it";
    }
    if (*find_outside_braces(style, "]"))
        return "a ] would end TikZ's options: leave it out, or put the value in braces";
    return NULL;
}

static void copy_trimmed(char *part, const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    if (start < end && *start == '{' && find_outside_braces(start + 1, "}") == end - 1) {
        start++;
        end--;
    }
    size_t length = end > start && end - start < LONGEST_STYLE_PART ? (size_t)(end - start) : 0;
    memcpy(part, start, length);
    part[length] = '\0';
}

bool next_style_option(const char **style, StyleOption *option) {
    if (!*style || !**style)
        return false;
    const char *key_end = find_outside_braces(*style, "=,");
    const char *end = find_outside_braces(key_end, ",");
    copy_trimmed(option->key, *style, key_end);
    copy_trimmed(option->value, key_end + (*key_end == '='), end);
    *style = end + (*end == ',');
    return true;
}

Tipped style_tips(Tipped tips, const char *style) {
    for (StyleOption option; next_style_option(&style, &option);) {
        bool named = strcmp(option.key, "arrows") == 0;
        const char *arrows = named ? option.value : option.key;
        const char *shaft = find_outside_braces(arrows, "-");
        if (*shaft && (named || !*option.value) && !strchr(arrows, '!'))
            tips = (Tipped){shaft > arrows, shaft[1] != '\0'};
    }
    return tips;
}

void write_style_font(Writer *out, const char *style) {
    size_t start = out->length;
    for (StyleOption option; next_style_option(&style, &option);)
        if (strcmp(option.key, "font") == 0 || strcmp(option.key, "node font") == 0) {
            out->length = start; // the last one counts
            write_format(out, "%s" STRUT, option.value);
        }
}
