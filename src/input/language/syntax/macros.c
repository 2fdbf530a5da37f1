// The lines that define TeX's macros, which TeX's rules end and not the scanner's.
#include "input/language/syntax/parsing.h"

#include "base/suggest.h"
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// The length of the piece that TeX would read as one, or that this scan need not look into.
static size_t piece_length(const char *text) {
    if (*text != '\\' || text[1] == '\n' || !text[1])
        return 1;
    size_t letters = strspn(text + 1, LETTERS);
    return 1 + (letters ? letters : 1);
}

static bool starts_comment(const char *at, int depth) {
    return *at == '%' || (depth == 0 && *at == '#' && at[-1] == ' ' && !strchr("123456789", at[1]));
}

int scan_macro(const Parser *parser, int offset, Writer *out) {
    static const char *const commands[] = {"\\newcommand", "\\def", "\\DeclareMathOperator", NULL};
    const char *text = parser->ctx->source.text, *at = text + offset;
    out->length = 0;
    write_bytes(out, at, piece_length(at));
    if (word_index(commands, writer_string(out)) == NONE)
        return NONE;
    const char *piece = at; // the last that was written
    at += out->length;
    for (int depth = 0; *at && (*at != '\n' || depth > 0);) {
        if (*at != '\n' && !starts_comment(at, depth)) {
            depth += (*at == '{') - (*at == '}');
            piece = at;
            at += piece_length(at);
            write_bytes(out, piece, (size_t)(at - piece));
            continue;
        }
        // A comment takes its line end along, so only the end of a command needs a space there.
        write_text(out, *at == '\n' || (*piece == '\\' && strchr(LETTERS, piece[1])) ? " " : "");
        at += strcspn(at, "\n");
        at += depth > 0 ? strspn(at, " \t\n") : 0;
    }
    while (strchr(" \t", out->buffer[out->length - 1]))
        out->length--;
    return (int)(at - text);
}
