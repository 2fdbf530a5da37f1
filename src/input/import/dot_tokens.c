#include "input/import/dot.h"

// libcgraph's parser gives up not far past this, and recurses on the way there.
enum { MAX_SUBGRAPH_DEPTH = 1000 };

#define QUOTES_HINT                                                                                \
    HINT "a name needs double quotes unless it is a number, or letters, digits and _ with no "     \
         "digit in front"

static bool is_letter(const char *text) {
    char lower = (char)(*text | 0x20);
    return (lower >= 'a' && lower <= 'z') || *text == '_' ||
           (*text & 0x80 && !quote_length(text, '"'));
}

// Stops at a comment that is never closed.
static const char *skip_space(const char *text) {
    for (;;) {
        text = skip(text, BLANKS);
        const char *end = starts_with(text, "/*") ? strstr(text + 2, "*/") : NULL;
        if (!end && *text != '#' && !starts_with(text, "//"))
            return text;
        text = end ? end + 2 : next_line(text);
    }
}

// Passes a string and any that + joins to it, and copies their text unless `out` is NULL. Returns
// NULL if one is never closed.
static const char *pass_string(const char *text, Writer *out, char line_end) {
    for (;;) {
        bool curly = *text != '"';
        for (text += quote_length(text, '"'); curly ? !quote_length(text, '"') : *text != '"';) {
            size_t length = text[0] == '\\' && text[1] ? 2 : 1;
            if (!*text)
                return NULL;
            if (out && text[length - 1] != '\n')
                write_bytes(out, text, length);
            else if (out && length == 1)
                write_char(out, line_end);
            text += length;
        }
        text += quote_length(text, '"');
        const char *plus = skip_space(text);
        if (*plus != '+' || !quote_length(skip_space(plus + 1), '"'))
            return text;
        text = skip_space(plus + 1);
    }
}

static const char *pass_html(const char *text) {
    int depth = 0;
    do {
        if (!*text)
            return NULL;
        depth += (*text == '<') - (*text == '>');
        text++;
    } while (depth > 0);
    return text;
}

// Passes a name or a numeral, if there is one.
static const char *pass_word(const char *text) {
    const char *end = text;
    while (is_letter(end) || (end > text && *end >= '0' && *end <= '9'))
        end++;
    const char *numeral = end > text ? NULL : after(text + (*text == '-'), "#.#|#.|.#|#");
    return numeral ? numeral : end;
}

// Returns the token's end.
static const char *scan_token(Context *ctx, const char *text, DotKind *kind) {
    Span at = span_at(ctx, text, 1);
    const char *end = pass_word(text);
    // Editors turn -> into an arrow, which DOT counts as a letter.
    for (const char *sign = text; sign < end; sign++)
        if (starts_with(sign, "\u2192"))
            reject(ctx, span_at(ctx, sign, 1),
                   "DOT would take this arrow for a name; an edge is written ->" QUOTES_HINT);
    if (end > text) {
        if (is_letter(end) || *end == '.' || (*end == '-' && !after(end, ARROWS)))
            reject(ctx, span_at(ctx, text, end + 1 - text),
                   "DOT would split this name in two" QUOTES_HINT);
        bool keyword =
            spells_one_of(text, (size_t)(end - text), "node|edge|graph|digraph|subgraph|strict");
        *kind = keyword ? DOT_KEYWORD : DOT_WORD;
    } else if (quote_length(text, '"') || *text == '<') {
        *kind = *text == '<' ? DOT_HTML : DOT_STRING;
        if (!(end = *text == '<' ? pass_html(text) : pass_string(text, NULL, ' ')))
            reject(ctx, at, "this %s is never closed", *text == '<' ? "'<'" : "quote");
    } else if (starts_with(text, "/*")) {
        reject(ctx, at, "this comment is never closed");
    } else if (!(end = after(text, "{|}|[|]|;|,|=|:|" ARROWS))) {
        reject(ctx, at, "'%c' means nothing in DOT" QUOTES_HINT, *text);
    }
    return end;
}

bool dot_token_is(const DotFile *file, int token, const char *words) {
    if (token < 0 || token >= file->tokens.count || file->tokens.items[token].kind > DOT_KEYWORD)
        return false;
    Span at = file->tokens.items[token].at;
    return spells_one_of(file->ctx->source.text + at.offset, (size_t)at.length, words);
}

Span dot_node_place(const DotFile *file, int node) {
    return file->tokens.items[file->first_mentions.items[node]].at;
}

void write_dot_token(Writer *out, const DotFile *file, int token, char line_end) {
    const DotToken *own = &file->tokens.items[token];
    const char *text = file->ctx->source.text + own->at.offset;
    if (own->kind == DOT_STRING) {
        pass_string(text, out, line_end);
        return;
    }
    int delimiter = own->kind == DOT_HTML;
    for (int i = delimiter; i < own->at.length - delimiter; i++)
        write_char(out, (char)(text[i] == '\n' ? ' ' : text[i]));
}

// Outside square brackets, a name is a node's unless it is a port's, a subgraph's, or in key=value.
static bool names_node(const DotFile *file, int token) {
    return file->tokens.items[token].kind > DOT_KEYWORD && !dot_token_is(file, token + 1, "=") &&
           !dot_token_is(file, token - 1, "=|:|subgraph");
}

static void number_node(DotFile *file, int token, Writer *name) {
    name->length = 0;
    write_dot_token(name, file, token, ' ');
    int node = name_table_intern(file->ctx, &file->nodes, name->buffer, name->length);
    if (node == MAX_RELATION_ELEMENTS)
        reject_too_many_elements(file->ctx, file->tokens.items[token].at);
    if (node == file->first_mentions.count)
        PUSH(file->ctx, &file->first_mentions, token);
    file->tokens.items[token].node = node;
}

static int closing_square(const DotFile *file, int opened) {
    int token = opened + 1;
    while (token < file->tokens.count && !dot_token_is(file, token, "]|[|{|}|" ARROWS))
        token++;
    if (!dot_token_is(file, token, "]"))
        reject(file->ctx, file->tokens.items[opened].at, "this '[' is never closed");
    return token;
}

// Matches the brackets and numbers the nodes. Any other fault is for libcgraph to find.
static void find_structure(DotFile *file) {
    Context *ctx = file->ctx;
    DotToken *tokens = file->tokens.items;
    IntVector braces = {0};
    Writer name = writer_to_memory(ctx);
    for (int t = 0; t < file->tokens.count; t++) {
        if (dot_token_is(file, t, "[")) {
            t = closing_square(file, t);
        } else if (dot_token_is(file, t, "{")) {
            if (braces.count > MAX_SUBGRAPH_DEPTH)
                reject(ctx, tokens[t].at, "subgraphs are nested deeper than the limit of 1,000");
            PUSH(ctx, &braces, t);
        } else if (dot_token_is(file, t, "}") && braces.count > 0) {
            tokens[t].partner = braces.items[--braces.count];
            tokens[tokens[t].partner].partner = t;
            if (braces.count == 0 && dot_token_is(file, t + 1, ";"))
                file->tokens.count -= t + 2 == file->tokens.count;
            if (braces.count == 0 && t + 1 < file->tokens.count)
                reject(ctx, tokens[t + 1].at, "the graph has ended, and a file may hold only one");
        } else if (braces.count > 0 && names_node(file, t)) {
            file->memberships += braces.count;
            number_node(file, t, &name);
        }
    }
    if (braces.count > 0)
        reject(ctx, tokens[braces.items[braces.count - 1]].at, "this '{' is never closed");
}

DotFile scan_dot(Context *ctx) {
    DotFile file = {.ctx = ctx};
    for (const char *text = ctx->source.text, *end; *(text = skip_space(text)); text = end) {
        DotKind kind = DOT_SIGN;
        end = scan_token(ctx, text, &kind);
        PUSH(ctx, &file.tokens, (DotToken){span_at(ctx, text, end - text), kind, NONE, NONE});
    }
    find_structure(&file);
    return file;
}
