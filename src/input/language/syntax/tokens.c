// Between the scanner and the parser: words become names, and line ends become statement ends.
#include "input/language/syntax/syntax.h"

#include "parser.h"

enum {
    CURLY_QUOTE_BYTES = 3,
    // A realizer names each element twice, and a tree may call a function for each.
    MOST_NAMES_IN_STATEMENT = 2 * MAX_ELEMENTS + 100,
};

// What a word processor makes of ASCII. Only between quotes do these stay themselves.
static int write_plain(Writer *out, const char *text) {
    static const char *const plain[][2] = {{"\u2019", "'"},  {"\u2018", "'"}, {"\u2032", "'"},
                                           {"\u2033", "''"}, {"\u2212", "-"}, {"\t", " "}};
    bool special = (*text & 0x80) || *text == '\t';
    for (int i = 0; special && i < COUNT_OF(plain); i++)
        if (strncmp(text, plain[i][0], strlen(plain[i][0])) == 0) {
            write_text(out, plain[i][1]);
            return (int)strlen(plain[i][0]);
        }
    write_char(out, *text);
    return 1;
}

static bool is_curly_quote(const char *text) {
    return text[0] == '\xe2' && text[1] == '\x80' &&
           (text[2] == '\x9c' || text[2] == '\x9d' || text[2] == '\x9e');
}

static void write_unquoted(Writer *out, const char *text, const char *end) {
    bool curly = *text != '"';
    text += curly ? CURLY_QUOTE_BYTES : 1;
    end -= end[-1] == '"' ? 1 : CURLY_QUOTE_BYTES;
    while (text < end) {
        if (*text == '\\' && curly && is_curly_quote(text + 1)) {
            write_char(out, '"');
            text += 1 + CURLY_QUOTE_BYTES;
            continue;
        }
        text += *text == '\\' && (text[1] == '"' || text[1] == '\\');
        write_char(out, *text++);
    }
}

static bool is_spelt(const Parser *parser, Span at, const char *word) {
    return token_is(source_token(parser->ctx, at), word);
}

// A setting and a pin explain their own bad values.
static bool awaits_value(const Parser *parser) {
    bool after_axis = token_among(source_token(parser->ctx, parser->previous.at), " x y ");
    return parser->first.kind == TOKEN_SET ||
           (parser->last.kind == '=' && parser->brackets.count > 0 && after_axis);
}

// A node for what parser->spelling holds.
static int add_name(Parser *parser, Span at, NameForm form) {
    int number = name_table_intern(parser->ctx, parser->names, parser->spelling.buffer,
                                   parser->spelling.length);
    int node = syntax_node(parser, NODE_NAME, number, at);
    parser->nodes->items[node].name_form = (uint8_t)form;
    return node;
}

static int take_name(Parser *parser, Span at, int *node) {
    if (++parser->name_count > MOST_NAMES_IN_STATEMENT)
        return TOKEN_TOO_LONG;
    const char *text = parser->ctx->source.text + at.offset;
    Writer *out = &parser->spelling;
    out->length = 0;
    NameForm form = NAME_QUOTED;
    if (*text == '"' || is_curly_quote(text)) {
        write_unquoted(out, text, text + at.length);
    } else if (is_spelt(parser, at, "...") || is_spelt(parser, at, "\u2026")) {
        write_text(out, "...");
        form = NAME_ELLIPSIS;
    } else {
        int delimiter = *text == '$';
        for (int i = delimiter; i < at.length - delimiter;)
            i += write_plain(out, text + i);
        form = delimiter ? NAME_MATH : name_form_of(out->buffer, out->length);
        if (delimiter ? math_fault(out->buffer, out->length) != NULL
                      : form == NAME_QUOTED && !awaits_value(parser))
            return TOKEN_BAD_NAME;
    }
    *node = add_name(parser, at, form);
    return TOKEN_NAME;
}

bool is_relation_sign(int kind) {
    return kind == TOKEN_LESS || kind == TOKEN_AT_MOST || kind == TOKEN_GREATER ||
           kind == TOKEN_AT_LEAST || kind == TOKEN_COVERS;
}

static bool statement_goes_on(const Parser *parser) {
    int last = parser->last.kind; // a line end while nothing has been read
    return last == TOKEN_LINE_END || last == ',' || last == TOKEN_PARALLEL ||
           is_relation_sign(last) || parser->brackets.count > 0;
}

static Lexeme scan_in_statement(Parser *parser) {
    for (;;) {
        Lexeme token = parser->held.at.length ? parser->held : scanner_next(parser);
        parser->held.at.length = 0;
        if (token.kind == ';' && parser->brackets.count == 0) {
            Lexeme after = scanner_next(parser);
            if (after.kind != TOKEN_LINE_END && after.kind != TOKEN_END) {
                parser->held = after;
                return token;
            }
            if (parser->last.kind == TOKEN_LINE_END)
                continue;
            parser->statement.terminator = token.at;
            return (Lexeme){TOKEN_END, token.at};
        }
        if (token.kind != TOKEN_LINE_END)
            return token;
        if (!statement_goes_on(parser))
            return (Lexeme){TOKEN_END, token.at};
    }
}

static void match_brackets(Parser *parser, Lexeme *token) {
    IntVector *brackets = &parser->brackets;
    parser->opener = brackets->count ? brackets->items[brackets->count - 1] : NONE;
    if (token->kind == '(' || token->kind == '{' || token->kind == '[') {
        PUSH(parser->ctx, brackets, token->at.offset);
        if (brackets->count > MAX_NESTING)
            token->kind = TOKEN_TOO_DEEP;
    } else if (token->kind == ')' || token->kind == '}' || token->kind == ']') {
        brackets->count -= brackets->count > 0;
    }
}

// Before anything but a name or a group, these words keep their other meaning.
static int first_word(Parser *parser, Lexeme word) {
    for (int i = 0; demand_words[i]; i++) {
        if (!is_spelt(parser, word.at, demand_words[i]))
            continue;
        parser->held = scanner_next(parser);
        int next = parser->held.kind;
        if (next != TOKEN_NAME && next != '{' && (next != '[' || word.kind != TOKEN_COVERS))
            break;
        parser->statement.kind = (StatementKind)(STATEMENT_ROW + i);
        return TOKEN_DEMAND;
    }
    return word.kind;
}

// A definition that is never closed is taken to end with its first line.
static Lexeme read_macro(Parser *parser, Lexeme token, int *node) {
    Writer *text = &parser->spelling;
    int end = scan_macro(parser, token.at.offset, text);
    if (end == NONE)
        return token;
    token = (Lexeme){TOKEN_MACRO, {token.at.offset, end - token.at.offset}};
    if (!braces_balance(text->buffer, text->length))
        token.at.length = (int)strcspn(parser->ctx->source.text + token.at.offset, "\n");
    scanner_seek(parser, span_end(token.at));
    *node = add_name(parser, token.at, NAME_TEX);
    return token;
}

// polymake writes no commas in a set of numbers, nor between sets. Inside inclusion(...) they are
// supplied here.
static Lexeme supply_comma(Parser *parser, Lexeme token) {
    const char *after = parser->ctx->source.text + span_end(token.at);
    int last = parser->last.kind;
    if (token.kind == '(' || token.kind == ')')
        parser->in_sets = token.kind == '(' && is_spelt(parser, parser->last.at, "inclusion");
    if (token.kind != TOKEN_NAME)
        parser->in_numbers =
            parser->in_sets && token.kind == '{' && after[strspn(after, "0123456789 \t\n")] == '}';
    bool between_numbers = parser->in_numbers && last == TOKEN_NAME && token.kind == TOKEN_NAME;
    if (!parser->in_sets || !(between_numbers || (last == '}' && token.kind == '{')))
        return token;
    parser->held = token;
    return (Lexeme){',', {token.at.offset, 0}};
}

Lexeme next_token(Parser *parser, int *node) {
    Lexeme token = supply_comma(parser, scan_in_statement(parser));
    if (parser->last.kind == TOKEN_LINE_END) {
        if (parser->ctx->source.text[token.at.offset] == '\\')
            token = read_macro(parser, token, node);
        else
            token.kind = first_word(parser, token);
        parser->first = token;
    }
    match_brackets(parser, &token);
    if (token.kind == '[' && is_relation_sign(parser->last.kind))
        parser->step_label = token.at.offset;
    if (token.kind == TOKEN_NAME && !parser->skipping)
        token.kind = take_name(parser, token.at, node);
    parser->previous = parser->last;
    parser->last = token;
    return token;
}

int poset_parser_lex(POSET_PARSER_STYPE *value, Span *at, Parser *parser) {
    Lexeme token = next_token(parser, &value->node);
    *at = token.at;
    return token.kind;
}
