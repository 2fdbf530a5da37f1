#include "text/tokens.h"

#include "base/numbers.h"
#include "text/typeset.h"
#include <math.h>
#include <string.h>

#define LARGEST_DIMENSION 16383.0

bool token_is(TexToken token, const char *text) {
    return strncmp(token.text, text, token.length) == 0 && text[token.length] == '\0';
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
    double value = 0, place = 0, sign = **text == '-' ? -1 : 1;
    for (*text += strspn(*text, "+- "); **text && strchr("0123456789.", **text); ++*text) {
        if (**text == '.') {
            place = 1;
        } else if (place > 0) {
            place /= 10;
            value += (**text - '0') * place;
        } else {
            value = fmin(10 * value + (**text - '0'), LARGEST_DIMENSION);
        }
    }
    return sign * value;
}

static double read_bare_length(const char **text, double em) {
    const struct {
        const char *name;
        double points;
    } units[] = {{"pt", 1},    {"bp", 1.004}, {"mm", 2.846},     {"cm", 28.46},  {"in", 72.27},
                 {"pc", 12.0}, {"em", em},    {"ex", 0.44 * em}, {"mu", em / 18}};
    skip_spaces(text);
    double value = read_decimal(text);
    skip_spaces(text);
    for (int i = 0; i < COUNT_OF(units); i++)
        if (strncmp(*text, units[i].name, 2) == 0) {
            *text += 2 + ((*text)[2] == ' ');
            return fmax(fmin(value * units[i].points, LARGEST_DIMENSION), -LARGEST_DIMENSION);
        }
    return em;
}

double read_length(const char **text, double em) {
    *text += strspn(*text, " *");
    if (**text != '{')
        return read_bare_length(text, em);
    const char *within = read_argument(text).text;
    return read_bare_length(&within, em);
}

int read_bracket(const char **text) {
    skip_spaces(text);
    if (**text != '\\') {
        int code = next_character(text);
        return code == '.' ? 0 : code == '<' ? 0x27E8 : code == '>' ? 0x27E9 : code;
    }
    TexToken name = read_name(text);
    const TexSymbol *symbol = symbol_by_command(name.text, name.length);
    if (symbol)
        return symbol->code;
    return token_is(name, "|") ? 0x2016 : token_among(name, " { } ") ? *name.text : '|';
}
