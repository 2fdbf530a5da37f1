// The lines that define TeX's macros, which TeX's rules end and not the scanner's.
#include "input/language/syntax/syntax.h"

// A command, or else one byte.
static TexToken piece_at(const char *text) {
    bool is_command = *text == '\\' && !strchr("\n", text[1]);
    return (TexToken){text, is_command ? 1 + read_name(&(const char *){text}).length : 1};
}

static bool starts_comment(const char *at, int depth) {
    return *at == '%' || (depth == 0 && *at == '#' && at[-1] == ' ' && !strchr("123456789", at[1]));
}

int scan_macro(const Parser *parser, int offset, Writer *out) {
    const char *text = parser->ctx->source.text, *at = text + offset;
    TexToken piece = piece_at(at); // the last that was written
    if (!token_among(piece, " \\newcommand \\def \\DeclareMathOperator "))
        return NONE;
    out->length = 0;
    for (int depth = 0; *at && (*at != '\n' || depth > 0);) {
        if (*at != '\n' && !starts_comment(at, depth)) {
            depth += (*at == '{') - (*at == '}');
            piece = piece_at(at);
            write_bytes(out, at, piece.length);
            at += piece.length;
            continue;
        }
        // A comment takes its line end along, so only the end of a command needs a space there.
        write_text(out,
                   *at == '\n' || (piece.length > 1 && is_ascii_letter(piece.text[1])) ? " " : "");
        at += strcspn(at, "\n");
        at += depth > 0 ? strspn(at, " \t\n") : 0;
    }
    while (strchr(" \t", out->buffer[out->length - 1]))
        out->length--;
    return (int)(at - text);
}
