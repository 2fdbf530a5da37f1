#include "input/import/dot.h"

#include "base/numbers.h"
#include <string.h>
#include <strings.h>

// libcgraph's parser gives up not far past this, and recurses on the way there.
enum { MAX_SUBGRAPH_DEPTH = 1000 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool is_letter(const char *text) {
    char lower = (char)(*text | 0x20);
    return (lower >= 'a' && lower <= 'z') || *text == '_' ||
           (*text & 0x80 && !curly_quote_length(text, '"'));
}

// Stops at a comment that is never closed.
static const char *skip_space(const char *text) {
    for (;;) {
        text += strspn(text, " \t\n");
        if (*text == '#' || (text[0] == '/' && text[1] == '/')) {
            text += strcspn(text, "\n");
        } else {
            const char *end = text[0] == '/' && text[1] == '*' ? strstr(text + 2, "*/") : NULL;
            if (!end)
                return text;
            text = end + 2;
        }
    }
}

static int quote_length(const char *text) {
    return *text == '"' ? 1 : curly_quote_length(text, '"');
}

// Passes a string and any that + joins to it, and copies their text unless `out` is NULL. Returns
// NULL if one is never closed.
static const char *pass_string(const char *text, Writer *out, char line_end) {
    for (;;) {
        bool curly = *text != '"';
        for (text += quote_length(text); curly ? !quote_length(text) : *text != '"';) {
            size_t length = text[0] == '\\' && text[1] ? 2 : 1;
            if (!*text)
                return NULL;
            if (out && text[length - 1] != '\n')
                write_bytes(out, text, length);
            else if (out && length == 1)
                write_char(out, line_end);
            text += length;
        }
        text += quote_length(text);
        const char *plus = skip_space(text);
        if (*plus != '+' || !quote_length(skip_space(plus + 1)))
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
    if (is_letter(text)) {
        while (is_letter(text) || is_digit(*text))
            text++;
        return text;
    }
    const char *end = text + (*text == '-');
    size_t digits = strspn(end, "0123456789");
    end += digits;
    if (*end == '.') {
        size_t decimals = strspn(++end, "0123456789");
        digits += decimals;
        end += decimals;
    }
    return digits > 0 ? end : text;
}

static bool is_keyword(const char *text, size_t length) {
    static const char *const words[] = {"node", "edge", "graph", "digraph", "subgraph", "strict"};
    for (int i = 0; i < COUNT_OF(words); i++)
        if (length == strlen(words[i]) && strncasecmp(text, words[i], length) == 0)
            return true;
    return false;
}

static bool is_edge_sign(const char *text) {
    return text[0] == '-' && (text[1] == '>' || text[1] == '-');
}

// Editors turn -> into an arrow, which DOT counts as a letter. NULL if the word has none.
static const char *find_arrow(const char *word, const char *end) {
    for (; word < end; word++)
        if (*word == *"\u2192" && strncmp(word, "\u2192", strlen("\u2192")) == 0)
            return word;
    return NULL;
}

// Returns the token's end, or NULL after reporting an error.
static const char *scan_token(Context *ctx, const char *text, DotKind *kind) {
    Span at = {(int)(text - ctx->source.text), 1};
    const char *end = pass_word(text);
    const char *arrow = find_arrow(text, end);
    if (arrow) {
        report_error(ctx, (Span){(int)(arrow - ctx->source.text), 1},
                     "DOT would take this arrow for a name; an edge is written ->");
    } else if (end > text) {
        *kind = is_keyword(text, (size_t)(end - text)) ? DOT_KEYWORD : DOT_WORD;
        if (!is_letter(end) && *end != '.' && (*end != '-' || is_edge_sign(end)))
            return end;
        at.length = (int)(end - text) + 1;
        report_error(ctx, at, "DOT would split this name in two");
    } else if (quote_length(text) || *text == '<') {
        *kind = *text == '<' ? DOT_HTML : DOT_STRING;
        end = *text == '<' ? pass_html(text) : pass_string(text, NULL, ' ');
        if (!end)
            report_error(ctx, at, "this %s is never closed", *text == '<' ? "'<'" : "quote");
        return end;
    } else if (is_edge_sign(text) || strchr("{}[];,=:", *text)) {
        *kind = DOT_SIGN;
        return text + 1 + is_edge_sign(text);
    } else if (text[0] == '/' && text[1] == '*') {
        report_error(ctx, at, "this comment is never closed");
        return NULL;
    } else {
        report_error(ctx, at, "'%c' means nothing in DOT", *text);
    }
    report_hint(ctx, "a name needs double quotes unless it is a number, or letters, digits and _ "
                     "with no digit in front");
    return NULL;
}

bool dot_token_is(const DotFile *file, int token, const char *text) {
    if (token < 0 || token >= file->tokens.count || file->tokens.items[token].kind > DOT_KEYWORD)
        return false;
    Span at = file->tokens.items[token].at;
    return (size_t)at.length == strlen(text) &&
           strncasecmp(file->ctx->source.text + at.offset, text, strlen(text)) == 0;
}

bool dot_is_arrow(const DotFile *file, int token) {
    return dot_token_is(file, token, "->") || dot_token_is(file, token, "--");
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
           !dot_token_is(file, token - 1, "=") && !dot_token_is(file, token - 1, ":") &&
           !dot_token_is(file, token - 1, "subgraph");
}

static bool number_node(DotFile *file, int token, Writer *name) {
    name->length = 0;
    write_dot_token(name, file, token, ' ');
    int node = name_table_intern(file->ctx, &file->nodes, name->buffer, name->length);
    if (node == MAX_RELATION_ELEMENTS)
        return refuse_too_many_elements(file->ctx, file->tokens.items[token].at);
    if (node == file->first_mentions.count)
        PUSH(file->ctx, &file->first_mentions, token);
    file->tokens.items[token].node = node;
    return true;
}

// Matches the brackets and numbers the nodes. Any other fault is for libcgraph to find.
static bool find_structure(DotFile *file) {
    DotToken *tokens = file->tokens.items;
    IntVector braces = {0};
    Writer name = writer_to_memory(file->ctx);
    int square = NONE;
    for (int t = 0; t < file->tokens.count; t++) {
        bool opens = dot_token_is(file, t, "{"), closes = dot_token_is(file, t, "}");
        if (square != NONE) {
            if (opens || closes || dot_token_is(file, t, "[") || dot_is_arrow(file, t))
                break;
            square = dot_token_is(file, t, "]") ? NONE : square;
        } else if (dot_token_is(file, t, "[")) {
            square = t;
        } else if (opens) {
            if (braces.count > MAX_SUBGRAPH_DEPTH)
                return refuse(file->ctx, tokens[t].at,
                              "subgraphs are nested deeper than the limit of 1,000");
            PUSH(file->ctx, &braces, t);
        } else if (closes && braces.count > 0) {
            tokens[t].partner = braces.items[--braces.count];
            tokens[tokens[t].partner].partner = t;
            if (braces.count == 0 && t + 1 < file->tokens.count && dot_token_is(file, t + 1, ";"))
                file->tokens.count -= t + 2 == file->tokens.count;
            if (braces.count == 0 && t + 1 < file->tokens.count)
                return refuse(file->ctx, tokens[t + 1].at,
                              "the graph has ended, and a file may hold only one");
        } else if (braces.count > 0 && names_node(file, t)) {
            file->memberships += braces.count;
            if (!number_node(file, t, &name))
                return false;
        }
    }
    if (square != NONE)
        return refuse(file->ctx, tokens[square].at, "this '[' is never closed");
    return braces.count == 0 ||
           refuse(file->ctx, tokens[braces.items[braces.count - 1]].at, "this '{' is never closed");
}

bool scan_dot(Context *ctx, DotFile *file) {
    *file = (DotFile){.ctx = ctx};
    for (const char *text = skip_space(ctx->source.text); *text;) {
        DotKind kind = DOT_SIGN;
        const char *end = scan_token(ctx, text, &kind);
        if (!end)
            return false;
        Span at = {(int)(text - ctx->source.text), (int)(end - text)};
        PUSH(ctx, &file->tokens, (DotToken){at, kind, NONE, NONE});
        text = skip_space(end);
    }
    return find_structure(file);
}
