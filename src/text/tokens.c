#include "text/tokens.h"

#include <utf8proc.h>

char *token_text(Context *ctx, TexToken token) {
    return mem_string(ctx, token.text, token.length);
}

bool token_is(TexToken token, const char *text) {
    size_t at = 0;
    while (at < token.length && token.text[at] == text[at])
        at++;
    return at == token.length && text[at] == '\0';
}

bool token_has(TexToken token, const char *part) {
    for (size_t at = 0, length = strlen(part); at + length <= token.length; at++)
        if (memcmp(token.text + at, part, length) == 0)
            return true;
    return false;
}

int token_index(TexToken token, const char *list) {
    int index = 0;
    for (const char *word = list + 1; *word; word = strchr(word, ' ') + 1, index++)
        if (token.length > 0 && *word == *token.text && strcspn(word, " ") == token.length &&
            memcmp(word, token.text, token.length) == 0)
            return index;
    return NONE;
}

const char *find_outside_braces(const char *text, const char *signs) {
    for (int depth = 0; *text && (depth > 0 || !strchr(signs, *text)); text++) {
        depth += (*text == '{') - (*text == '}');
        text += *text == '\\' && text[1];
    }
    return text;
}

bool has_argument(const char *text) {
    return !strchr("}$", text[strspn(text, BLANKS)]);
}

void skip_spaces(const char **text) {
    *text += strspn(*text, BLANKS);
}

bool skip_sign(const char **text, char sign) {
    skip_spaces(text);
    bool found = **text == sign;
    *text += found;
    skip_spaces(text);
    return found;
}

TexToken read_name(const char **text) {
    const char *start = ++*text;
    while (is_ascii_letter(**text))
        ++*text;
    if (*text == start)
        next_character(text);
    TexToken name = {start, (size_t)(*text - start)};
    if (is_ascii_letter(*start))
        skip_spaces(text);
    return name;
}

// From the opening sign at *text.
static TexToken read_enclosed(const char **text, const char *closer) {
    const char *start = *text + 1, *end = find_outside_braces(start, closer);
    *text = end + (*end != '\0');
    return (TexToken){start, (size_t)(end - start)};
}

TexToken read_argument(const char **text) {
    skip_spaces(text);
    const char *start = *text;
    if (*start == '{')
        return read_enclosed(text, "}");
    if (*start == '\\')
        return (TexToken){start, 1 + read_name(text).length};
    next_character(text);
    return (TexToken){start, (size_t)(*text - start)};
}

TexToken read_optional_argument(const char **text) {
    if ((*text)[strspn(*text, BLANKS)] != '[')
        return (TexToken){0};
    skip_spaces(text);
    return read_enclosed(text, "]");
}

// Not strtod, which follows the locale and reads the e of em as an exponent's.
double read_decimal(const char **text) {
    double digits = 0, scale = 1, sign = **text == '-' ? -1 : 1;
    for (*text += strspn(*text, "+- "); is_ascii_digit(**text); ++*text)
        digits = fmin(10 * digits + (**text - '0'), 1e6);
    for (*text += **text == '.'; is_ascii_digit(**text); ++*text)
        if (scale < 1e9) {
            digits = 10 * digits + (**text - '0');
            scale *= 10;
        }
    return sign * digits / scale;
}

int next_character(const char **text) {
    int32_t code = (unsigned char)**text;
    utf8proc_ssize_t length =
        code < 0x80 ? code != 0 : utf8proc_iterate((const uint8_t *)*text, -1, &code);
    *text += length < 0 ? 1 : length;
    return length < 0 ? 0xFFFD : code;
}
