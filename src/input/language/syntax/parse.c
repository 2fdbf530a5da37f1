// Runs the parser on one statement. Where it stops at a token: what to say, and where to go on.
#include "input/language/syntax/syntax.h"

#include "base/scan.h"
#include "parser.h"
#include <utf8proc.h>

#define RELATION_SIGNS "the relation signs are <, >, <=, >=, -> and covers"

static char sign_at(const Parser *stop, int offset) {
    return stop->ctx->source.text[offset];
}

static int line_end(const Context *ctx, int offset) {
    return offset + (int)strcspn(ctx->source.text + offset, "\n");
}

static bool is_closer(int kind) {
    return kind == ')' || kind == '}' || kind == ']';
}

static bool is_keyword(int kind) {
    return kind == TOKEN_ELEMENTS || kind == TOKEN_LET || kind == TOKEN_SET || kind == TOKEN_COVERS;
}

static bool ends_operand(int kind) {
    return kind == TOKEN_NAME || is_closer(kind);
}

static void hint_quotes(Context *ctx, const char *what, const char *text) {
    report_hint(ctx, "%s, put it in quotes: %s", what, show_name(ctx, (Name){text, NAME_QUOTED}));
}

// For s_{1,0}, [0,1] or Q(i), of which the token at fault is only a piece.
static bool hint_whole_name(const Parser *stop, Span piece) {
    Span whole = formula_around(&stop->ctx->source, piece);
    if (whole.offset == NONE)
        return false;
    const char *text = show_source(stop->ctx, whole);
    report_hint(stop->ctx, "if %s is one name, write $%s$ for a formula, or %s for text", text,
                text, show_name(stop->ctx, (Name){text, NAME_QUOTED}));
    return true;
}

// In `$a < $b$` the sign that is left over is the last, but the one at fault is the first.
static void report_unclosed_name(const Parser *stop, Span at) {
    Context *ctx = stop->ctx;
    char sign = sign_at(stop, at.offset);
    if (stop->previous.kind == TOKEN_NAME && sign_at(stop, stop->previous.at.offset) == sign &&
        stop->last.at.offset == span_end(stop->previous.at))
        at.offset = stop->previous.at.offset;
    const char *rest = show_source(ctx, (Span){at.offset, line_end(ctx, at.offset) - at.offset});
    report_error(ctx, at, "this %s is never closed", sign == '$' ? "'$'" : "quote");
    report_hint(ctx, "end the name with %c on the same line", sign == '$' ? '$' : '"');
    if (sign == '$')
        report_hint(ctx, "for a dollar sign in a name, use quotes: \"$5\"");
    else if (sign == '"' && strstr(rest, "\u201d"))
        report_hint(ctx, "a curly quote does not close a straight one");
    else if (strstr(rest, "\\\""))
        report_hint(ctx, "\\\" is a quote inside the name; a last backslash is written \\\\");
}

static void report_bad_name(const Parser *stop) {
    Context *ctx = stop->ctx;
    const char *text = stop->text;
    if (text[0] == '$') {
        report_error(ctx, stop->last.at, "the braces of this formula do not balance");
        report_hint(ctx, "close each { with }; a brace that is printed is written \\{ or \\}");
        return;
    }
    report_error(ctx, stop->last.at, "'%s' cannot stand as a bare name", text);
    if (strncmp(text, "//", 2) == 0 || strcmp(text, "/") == 0)
        report_hint(ctx, "a comment starts with # or %%");
    else if (strstr(text, "\u00d7"))
        report_hint(ctx, "the product is written P * Q");
    else if (*text == '\\' && ends_operand(stop->previous.kind))
        report_hint(ctx, RELATION_SIGNS);
    else if (*text == '\\' && strstr(text, "command"))
        report_hint(ctx, "a macro is defined by a line that starts with \\newcommand, \\def or "
                         "\\DeclareMathOperator");
    if (hint_whole_name(stop, stop->last.at))
        return;
    hint_quotes(ctx, "as a name", text);
    if (strpbrk(text, "#%"))
        report_hint(ctx, "a comment needs a space before its # or %%");
    else if ((strpbrk(text, "\\^+") || strstr(text, "\u00ac")) && !math_fault(text, strlen(text)))
        report_hint(ctx, "as TeX, put it between dollar signs: $%s$", text);
}

static const char *fix_for_sign(TexToken sign) {
    static const char *const fixes[][2] = {
        {" <- \u2190 ", "write b -> a or a > b; before a negative number leave a space: a < -1"},
        {" # % ", "a comment needs a space before its # or %"},
        {" $$ ", "a formula stands between single dollar signs, and is not empty"},
        {" \u22ef \u22ee \u22f0 \u22f1 ", "three dots are written ..., and turn with their tracks"},
        {" = == ", "two names are never one element; to name an expression, write let D = ..."},
        {" - ", "a name that ends in - needs quotes, and a relation has a direction: write a < b "
                "or a -> b"},
        {" -- \u2013 \u2014 \u2212 ", "a relation has a direction: write a < b or a -> b"},
        {" << >> => =< --> \u21d2 \u227a \u227b \u227c \u2282 \u2283 \u2286 \u2287 \u228f \u2291 "
         "\u22d6 \u22d7 \u2266 \u2267 ",
         RELATION_SIGNS},
        {" \u2225 \u2016 ", "parallel composition is written ||"},
    };
    for (int i = 0; i < COUNT_OF(fixes); i++)
        if (token_among(sign, fixes[i][0]))
            return fixes[i][1];
    return NULL;
}

static void report_stray(const Parser *stop) {
    int32_t code = 0;
    utf8proc_iterate((const uint8_t *)stop->text, -1, &code);
    if (code > ' ' && code < 0x7f)
        report_error(stop->ctx, stop->last.at, "unexpected '%s'", stop->text);
    else
        report_error(stop->ctx, stop->last.at, "unexpected character '%s' (U+%04X)", stop->text,
                     (unsigned)max_int(code, 0));
    if (hint_whole_name(stop, stop->last.at))
        return;
    const char *after = stop->ctx->source.text + span_end(stop->last.at);
    const char *fix = fix_for_sign(source_token(stop->ctx, stop->last.at));
    // Where an operand is due and none follows, the sign was meant as one.
    bool alone =
        !ends_operand(stop->previous.kind) && strchr(",;}])<>\n", after[strspn(after, " \t")]);
    if (code == '-' && stop->opener != NONE && sign_at(stop, stop->opener) == '[' &&
        ends_operand(stop->previous.kind))
        report_hint(stop->ctx, "a value that ends in - needs quotes: on=\"2-\"");
    else if (alone && (code == '-' || code == 0x2212))
        report_hint(stop->ctx, "as a name, a sign stands between dollar signs: $-$");
    else if (stop->statement.kind == STATEMENT_LINK && ends_operand(stop->previous.kind))
        report_hint(stop->ctx, "a comma stands between the ends: link a, b");
    else if (fix)
        report_hint(stop->ctx, "%s", fix);
    else if (code > ' ')
        hint_quotes(stop->ctx, "if it is a name or part of one", stop->text);
    else
        report_hint(stop->ctx, "remove it");
}

// A slip for a word of the language, or NULL.
static const char *misspelt_word(const Parser *stop) {
    static const char *const words[] = {"covers", "elements", "let",      "set",    "row",
                                        "column", "link",     "junction", "region", "only"};
    bool at_start = stop->first.at.offset == stop->previous.at.offset;
    const char *word = at_start ? suggest(stop->text_before, words + 1, COUNT_OF(words) - 1) : NULL;
    return word || stop->last.kind != TOKEN_NAME ? word : suggest(stop->text, words, 1);
}

static void hint_for_two_names(const Parser *stop, const char *left, const char *right) {
    if (stop->opener != NONE || stop->first.kind == TOKEN_ELEMENTS ||
        (stop->first.kind == TOKEN_DEMAND && stop->statement.kind != STATEMENT_JUNCTION))
        report_hint(stop->ctx, "separate the items of a list with commas: %s, %s", left, right);
    else
        report_hint(stop->ctx, "for a relation, write %s < %s", left, right);
    if (!strpbrk(left, "\"$") && !strpbrk(right, "\"$") && left[strspn(left, DIGITS)])
        report_hint(stop->ctx, "a name or value with a space needs quotes: \"%s %s\"", left, right);
}

static void hint_for_two_operands(const Parser *stop) {
    Context *ctx = stop->ctx;
    TexToken left = source_token(ctx, stop->previous.at), right = source_token(ctx, stop->last.at);
    const Function *function = function_named(left);
    if (function)
        report_hint(ctx, "a function takes parentheses: %s(%s)", function->name, function->example);
    else if (token_among(left, " ... \u2026 ") || token_among(right, " ... \u2026 "))
        report_hint(ctx, "three dots are an element, as in 1 < ... < n or {1, ..., n}; a range "
                         "stands in divisibility, as 1..12");
    else if (*left.text == '\'' && stop->last.kind == TOKEN_NAME)
        report_hint(ctx, "a name with a space takes double quotes; ' is a prime");
    else if (misspelt_word(stop))
        report_hint(ctx, "did you mean '%s'?", misspelt_word(stop));
    else if (stop->previous.kind == TOKEN_NAME && stop->last.kind == TOKEN_NAME)
        hint_for_two_names(stop, stop->text_before, stop->text);
    else
        report_hint(ctx, "put a sign between them, such as <, ; or ||; in a list, a comma");
}

static void hint_for_statement(const Parser *stop) {
    Context *ctx = stop->ctx;
    int kind = stop->last.kind;
    bool in_attributes = stop->opener != NONE && sign_at(stop, stop->opener) == '[';
    if (hint_whole_name(stop, stop->last.at) ||
        (stop->previous.kind == ']' && hint_whole_name(stop, stop->previous.at)))
        return;
    if (stop->step_label != NONE &&
        (stop->opener == stop->step_label || stop->previous.kind == ']'))
        report_hint(ctx, "a label after a sign is one name, as in a <[2] b; for more, write "
                         "(a < b) [label=2, style=\"red\"]");
    else if (stop->previous.kind == TOKEN_LINE_END && kind == '[')
        report_hint(ctx, "attributes follow their element on its line: a [label=$x$]");
    else if (stop->previous.kind == TOKEN_LINE_END)
        report_hint(ctx, "a statement goes on to the next line only inside brackets, or after a "
                         "comma, || or a relation sign");
    else if (stop->previous.kind == '(' && kind == '[')
        report_hint(ctx, "a list needs no square brackets: permutation(3, 1, 2)");
    else if (stop->previous.kind == ']' || (kind == '[' && stop->first.kind != TOKEN_SET))
        report_hint(ctx, "attributes have a line of their own: a [label=$x$, style=\"red\"]");
    else if (in_attributes)
        report_hint(ctx, "attributes are written [label=$x$, style=\"draw=red, thick\"]");
    else if (stop->first.kind == TOKEN_SET)
        report_hint(ctx, "a setting has a line of its own: set layout = grid");
    else if (stop->first.kind == TOKEN_LET && stop->expected && stop->previous.kind != '*')
        report_hint(ctx, "a definition is written on one line: let D = a ; (b || c)");
    else if (kind == '=')
        report_hint(ctx, "write let D = ... to name an expression, set layout = ... for a setting");
    else if (ends_operand(stop->previous.kind) &&
             (kind == TOKEN_NAME || kind == '{' || kind == '('))
        hint_for_two_operands(stop);
    else if (kind == TOKEN_END && stop->previous.kind == '*')
        report_hint(ctx, "to go on after * on the next line, put the expression in parentheses");
    else if (ends_operand(stop->previous.kind))
        report_hint(ctx, "remove it, or put the name that it belongs to in quotes");
    else
        report_hint(ctx, "put a name after '%s', or remove it", stop->text_before);
}

static void report_unexpected(const Parser *stop) {
    Context *ctx = stop->ctx;
    bool opens_with_keyword = stop->previous.at.offset == stop->first.at.offset &&
                              is_keyword(stop->previous.kind) && stop->last.kind != TOKEN_NAME;
    if (stop->last.kind == TOKEN_END)
        report_error(ctx, (Span){span_end(stop->previous.at), 0}, "expected %s after '%s'",
                     stop->expected                          ? stop->expected
                     : is_relation_sign(stop->previous.kind) ? "a name"
                                                             : "more",
                     stop->text_before);
    else if (is_keyword(stop->last.kind))
        report_error(ctx, stop->last.at, "the reserved word '%s' cannot stand here", stop->text);
    else if (stop->previous.kind == TOKEN_LINE_END)
        report_error(ctx, stop->last.at, "a statement cannot start with '%s'", stop->text);
    else
        report_error(ctx, stop->last.at, "unexpected '%s' after '%s'", stop->text,
                     stop->text_before);
    if (is_keyword(stop->last.kind)) {
        hint_quotes(ctx, "as a name", stop->text);
        if (stop->last.kind != TOKEN_COVERS)
            report_hint(ctx, "as a statement, it starts a line of its own");
    } else if (opens_with_keyword) {
        hint_quotes(ctx, "it is a reserved word; as a name", stop->text_before);
    } else {
        hint_for_statement(stop);
    }
}

// Returns false if no bracket is at fault.
static bool report_bracket(const Parser *stop, int unclosed) {
    Context *ctx = stop->ctx;
    bool closes = is_closer(stop->last.kind);
    if (closes && stop->opener == NONE)
        return !refuse(ctx, stop->last.at,
                       "this '%s' closes nothing" HINT "remove it, or add the opening bracket",
                       stop->text);
    bool mismatched = closes && closing_bracket(sign_at(stop, stop->opener)) != stop->last.kind;
    if (!mismatched && unclosed == NONE)
        return false;
    Span at = {mismatched ? stop->opener : unclosed, 1};
    char opener = sign_at(stop, at.offset);
    if (mismatched)
        report_error(ctx, at, "this '%c' is not closed before the '%s' on %s", opener, stop->text,
                     show_line(ctx, stop->last.at));
    else
        report_error(ctx, at, "this '%c' is never closed", opener);
    report_hint(ctx, "add the missing '%c'", closing_bracket(opener));
    if (mismatched)
        hint_whole_name(stop, stop->last.at);
    return true;
}

// Reads to the end of the statement. Returns the first unclosed quote or `$` of the stop's line.
static Span skip_statement(Parser *parser, const Parser *stop) {
    int end = line_end(parser->ctx, stop->last.at.offset);
    Span unclosed = NOWHERE;
    parser->skipping = true;
    for (Lexeme token = stop->last; token.kind != TOKEN_END; token = next_token(parser, NULL)) {
        if (token.kind == TOKEN_UNCLOSED && token.at.offset < end && unclosed.offset == NONE)
            unclosed = token.at;
        if (token.kind == TOKEN_TOO_DEEP)
            break;
    }
    return unclosed;
}

static void give_up(Parser *parser) {
    report_error(parser->ctx, parser->last.at,
                 parser->last.kind == TOKEN_TOO_DEEP
                     ? "nesting too deep: the limit is 100,000" HINT
                       "; and || take any number of operands without parentheses"
                     : "too many names in one statement: the limit is 4,000,000 elements, each "
                       "named twice");
    scanner_seek(parser, parser->end);
}

// Explains why the last token cannot stand, and skips to the next statement.
static void recover_from_syntax_error(Parser *parser) {
    Context *ctx = parser->ctx;
    parser->text = show_source(ctx, parser->last.at);
    parser->text_before = show_source(ctx, parser->previous.at);
    const Parser stop = *parser; // as it was when it stopped
    Span unclosed_name = skip_statement(parser, &stop);
    int unclosed = NONE;
    for (int i = 0; i < parser->brackets.count; i++)
        if (parser->brackets.items[i] < stop.last.at.offset)
            unclosed = parser->brackets.items[i];
    if (unclosed_name.offset != NONE)
        report_unclosed_name(&stop, unclosed_name);
    else if (stop.last.kind == TOKEN_BAD_NAME)
        report_bad_name(&stop);
    else if (stop.last.kind == TOKEN_STRAY)
        report_stray(&stop);
    else if (!report_bracket(&stop, unclosed))
        report_unexpected(&stop);
    // An open bracket has swallowed the rest of the file, which may hold more errors.
    bool from_last = stop.previous.kind == TOKEN_LINE_END || stop.last.kind == TOKEN_UNCLOSED;
    if (parser->brackets.count > 0)
        scanner_seek(parser, line_end(ctx, (from_last ? stop.last : stop.previous).at.offset));
}

Statement parse_statement(Parser *parser) {
    parser->statement = (Statement){.kind = STATEMENT_NONE};
    parser->first = parser->previous = parser->last = parser->held = (Lexeme){TOKEN_LINE_END, {0}};
    parser->brackets.count = 0;
    parser->step_label = NONE;
    parser->name_count = 0;
    parser->skipping = parser->in_sets = false;
    if (poset_parser_parse(parser) == 0) {
        parser->statement.at = span_between(parser->first.at, parser->previous.at);
        return parser->statement;
    }
    if (parser->last.kind == TOKEN_TOO_DEEP || parser->last.kind == TOKEN_TOO_LONG)
        give_up(parser);
    else
        recover_from_syntax_error(parser);
    return (Statement){.kind = STATEMENT_FAULTY};
}
