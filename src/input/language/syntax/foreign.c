// Files of other formats that are given as .poset: one message serves better than one a line.
#include "input/language/syntax/syntax.h"

#include <strings.h>

// Skips the comments of DOT as well as ours.
static const char *skip_comments(const char *text) {
    for (;;) {
        text += strspn(text, BLANKS);
        const char *end = strncmp(text, "/*", 2) == 0 ? strstr(text, "*/") : NULL;
        if (end)
            text = end + 2;
        else if (*text == '#' || *text == '%' || strncmp(text, "//", 2) == 0)
            text += strcspn(text, "\n");
        else
            return text;
    }
}

static bool take_word(const char **text, const char *word) {
    size_t length = strlen(word);
    if (strncasecmp(*text, word, length) != 0 || !strchr(BLANKS "{\"", (*text)[length]))
        return false;
    *text += length + strspn(*text + length, " \t");
    return true;
}

// With the lone names `graph` and `digraph`, a .poset file can start much like a DOT file.
static bool starts_like_dot(const char *text) {
    bool strict = take_word(&text, "strict");
    if (!take_word(&text, "digraph") && !take_word(&text, "graph"))
        return false;
    if (take_word(&text, "covers") || *text == '\xe2') // the first byte of ≤, ≥ and →
        return false;
    size_t name = *text == '"' ? 1 + strcspn(text + 1, "\"\n") : strcspn(text, BLANKS "{<>;|*[#%");
    text += name + (text[name] == '"');
    bool opens_here = text[strspn(text, " \t")] == '{';
    const char *body = skip_comments(text);
    return opens_here || (*body == '{' && (strict || name > 0 || strchr(BLANKS, body[1])));
}

static bool starts_like_pairs(const char *text) {
    const char *second = text + (*text != '\0');
    second += strspn(second, BLANKS);
    if (*text == '{')
        return (*second == '{' || *second == '(') && !strpbrk(text, "<>=");
    return *text == '[' && (*second == '[' || *second == '(');
}

bool check_format(Context *ctx) {
    const char *text = skip_comments(ctx->source.text);
    Span at = {(int)(text - ctx->source.text), (int)strcspn(text, BLANKS)};
    if (starts_like_dot(text))
        return refuse(ctx, at,
                      "this is a Graphviz DOT file, not a .poset file" HINT
                      "read it with --from dot, or let its name end in .dot or .gv");
    if (starts_like_pairs(text))
        return refuse(
            ctx, at, "this is a list of pairs, not a .poset file" HINT "read it with --from pairs");
    if (*text == '&' && text[1] >= '?' && text[1] <= '~')
        return refuse(ctx, at,
                      "this is a digraph6 file, not a .poset file" HINT
                      "read it with --from digraph6, or let its name end in .d6");
    return true;
}
