#include "text/tokens.h"

#include "text/typeset.h"
#include <math.h>
#include <string.h>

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

bool token_among(TexToken token, const char *list) {
    for (const char *space = list; space[1]; space = strchr(space + 1, ' '))
        if (strcspn(space + 1, " ") == token.length &&
            strncmp(space + 1, token.text, token.length) == 0)
            return true;
    return false;
}

void skip_spaces(const char **text) {
    *text += strspn(*text, " ");
}

TexToken read_name(const char **text) {
    const char *start = ++*text;
    while (is_ascii_letter(**text))
        ++*text;
    bool word = *text > start;
    if (!word)
        next_character(text);
    TexToken name = {start, (size_t)(*text - start)};
    if (word)
        skip_spaces(text);
    return name;
}

TexToken read_argument(const char **text) {
    skip_spaces(text);
    const char *start = *text;
    if (*start == '\\')
        return read_name(text);
    next_character(text);
    if (*start != '{')
        return (TexToken){start, (size_t)(*text - start)};
    for (int depth = 1; **text; ++*text) {
        depth += (**text == '{') - (**text == '}');
        if (depth == 0)
            return (TexToken){start + 1, (size_t)((*text)++ - start - 1)};
        *text += **text == '\\' && (*text)[1];
    }
    return (TexToken){start + 1, (size_t)(*text - start - 1)};
}

void skip_optional_argument(const char **text) {
    if (**text != '[')
        return;
    *text += strcspn(*text, "]");
    *text += **text == ']';
}

// Not strtod, which follows the locale and reads the e of em as an exponent's.
double read_decimal(const char **text) {
    double digits = 0, scale = 1, sign = **text == '-' ? -1 : 1;
    for (*text += strspn(*text, "+- "); **text >= '0' && **text <= '9'; ++*text)
        digits = fmin(10 * digits + (**text - '0'), 1e6);
    for (*text += **text == '.'; **text >= '0' && **text <= '9'; ++*text)
        if (scale < 1e9) {
            digits = 10 * digits + (**text - '0');
            scale *= 10;
        }
    return sign * digits / scale;
}

int read_bracket(const char **text) {
    skip_spaces(text);
    if (**text != '\\') {
        int code = next_character(text);
        return code == '.' ? 0 : code == '<' ? 0x27E8 : code == '>' ? 0x27E9 : code;
    }
    TexToken name = read_name(text);
    const TexSymbol *symbol = symbol_by_command(name);
    if (symbol)
        return symbol->code;
    return token_is(name, "|") ? 0x2016 : token_among(name, " { } ") ? *name.text : '|';
}
