#include "input/import/dot.h"

// libcgraph's parser gives up not far past this, and recurses on the way there.
enum { MAX_SUBGRAPH_DEPTH = 1000 };

#define QUOTES_HINT                                                                                \
    HINT "a name needs double quotes unless it is a number, or letters, digits and _ with no "     \
         "digit in front"

static bool is_letter(const char *text) {
    return *text & 0x80 ? !quote_length(text, '"') : *text && strchr(LETTERS "_", *text);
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

// These copy a token's text, and return its end, or NULL if it is never closed.

// With any strings that + joins to it.
static const char *copy_string(Writer *out, const char *text) {
    for (;;) {
        bool curly = *text != '"';
        for (text += quote_length(text, '"'); curly ? !quote_length(text, '"') : *text != '"';) {
            size_t length = text[0] == '\\' && text[1] ? 2 : 1;
            if (!*text)
                return NULL;
            if (text[length - 1] != '\n')
                write_bytes(out, text, length);
            else if (length == 1)
                write_text(out, DOT_LINE_END);
            text += length;
        }
        text += quote_length(text, '"');
        const char *plus = skip_space(text);
        if (*plus != '+' || !quote_length(skip_space(plus + 1), '"'))
            return text;
        text = skip_space(plus + 1);
    }
}

static const char *copy_html(Writer *out, const char *text) {
    for (int depth = 1; *++text;) {
        if ((depth += (*text == '<') - (*text == '>')) == 0)
            return text + 1;
        write_char(out, (char)(*text == '\n' ? ' ' : *text));
    }
    return NULL;
}

// Passes a name or a numeral, if there is one.
static const char *pass_word(const char *text) {
    const char *end = text;
    while (is_letter(end) || (end > text && is_ascii_digit(*end)))
        end++;
    const char *numeral = end > text ? NULL : after(text + (*text == '-'), "#.#|#.|.#|#");
    return numeral ? numeral : end;
}

// `copy` is scratch. Returns the token's end.
static const char *scan_token(Dot *dot, const char *text, Writer *copy) {
    Context *ctx = dot->ctx;
    DotKind kind = DOT_SIGN;
    copy->length = 0;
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
        kind = keyword ? DOT_KEYWORD : DOT_WORD;
    } else if (quote_length(text, '"') || *text == '<') {
        kind = *text == '<' ? DOT_HTML : DOT_STRING;
        if (!(end = *text == '<' ? copy_html(copy, text) : copy_string(copy, text)))
            reject(ctx, at, "this %s is never closed", *text == '<' ? "'<'" : "quote");
    } else if (starts_with(text, "/*")) {
        reject(ctx, at, "this comment is never closed");
    } else if (!(end = after(text, "{|}|[|]|;|,|=|:|" ARROWS))) {
        reject(ctx, at, "'%c' means nothing in DOT" QUOTES_HINT, *text);
    }
    if (kind < DOT_STRING)
        write_bytes(copy, text, (size_t)(end - text));
    const char *kept = name_table_keep(ctx, &dot->names, copy->buffer, copy->length);
    PUSH(ctx, &dot->tokens, (DotToken){span_at(ctx, text, end - text), kept, kind, NONE, NONE});
    return end;
}

bool dot_token_is(const Dot *dot, int token, const char *words) {
    return token >= 0 && token < dot->tokens.count &&
           dot->tokens.items[token].kind <= DOT_KEYWORD &&
           is_one_of(dot->tokens.items[token].text, words);
}

// Outside square brackets, a name is a node's unless it is a port's, a subgraph's, or in key=value.
static bool names_node(const Dot *dot, int token) {
    return dot->tokens.items[token].kind > DOT_KEYWORD && !dot_token_is(dot, token + 1, "=") &&
           !dot_token_is(dot, token - 1, "=|:|subgraph");
}

static void number_node(Dot *dot, DotToken *token) {
    const char *name =
        strchr(token->text, *DOT_LINE_END) ? one_line(dot->ctx, token->text) : token->text;
    token->node = name_table_intern(dot->ctx, &dot->names, name, strlen(name));
    if (token->node == MAX_RELATION_ELEMENTS)
        reject_too_many_elements(dot->ctx, token->at);
    if (token->node == dot->nodes.count)
        PUSH(dot->ctx, &dot->nodes, (DotNode){name, token->at, .element = NONE, {NONE, NONE}});
}

// Matches the brackets and numbers the nodes. Any other fault is for libcgraph to find.
static void find_structure(Dot *dot) {
    Context *ctx = dot->ctx;
    DotToken *tokens = dot->tokens.items;
    IntVector braces = {0};
    for (int t = 0; t < dot->tokens.count; t++) {
        if (dot_token_is(dot, t, "[")) {
            Span opened = tokens[t++].at;
            while (t < dot->tokens.count && !dot_token_is(dot, t, "]|[|{|}|" ARROWS))
                t++;
            if (!dot_token_is(dot, t, "]"))
                reject(ctx, opened, "this '[' is never closed");
        } else if (dot_token_is(dot, t, "{")) {
            if (braces.count > MAX_SUBGRAPH_DEPTH)
                reject(ctx, tokens[t].at, "subgraphs are nested deeper than the limit of 1,000");
            PUSH(ctx, &braces, t);
        } else if (dot_token_is(dot, t, "}") && braces.count > 0) {
            tokens[t].partner = braces.items[--braces.count];
            tokens[tokens[t].partner].partner = t;
            if (braces.count == 0 && dot_token_is(dot, t + 1, ";"))
                dot->tokens.count -= t + 2 == dot->tokens.count;
            if (braces.count == 0 && t + 1 < dot->tokens.count)
                reject(ctx, tokens[t + 1].at, "the graph has ended, and a file may hold only one");
        } else if (braces.count > 0 && names_node(dot, t)) {
            dot->memberships += braces.count;
            number_node(dot, &tokens[t]);
        }
    }
    if (braces.count > 0)
        reject(ctx, tokens[braces.items[braces.count - 1]].at, "this '{' is never closed");
}

void scan_dot(Dot *dot) {
    Writer copy = writer_to_memory(dot->ctx);
    for (const char *text = dot->ctx->source.text; *(text = skip_space(text));)
        text = scan_token(dot, text, &copy);
    find_structure(dot);
}
