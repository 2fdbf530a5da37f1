// A quoted name is text, with TeX's special signs escaped. A formula passes through. A bare name
// is a formula if it looks like one, as x_1 does, and else text.
#include "text/typeset.h"

#include <utf8proc.h>

// Text

// Under babel's French a mark would get a space before it. Elsewhere the \csname does nothing.
#define UNSPACED(mark) ("{\\csname NoAutoSpacing\\endcsname\\string" mark "}")

// TeX for an ASCII sign that would not print as itself, or NULL. The text fonts of the default
// encoding lack the straight quotes and _ ^ ~, which the typewriter font has. The dollar comes from
// the math fonts because \$ needs fonts that many installations have only as bitmaps.
static const char *escaped_sign(char sign) {
    static const char *const escapes[128] = {
        ['#'] = "\\#",
        ['%'] = "\\%",
        ['&'] = "\\&",
        ['$'] = "$\\$$",
        ['{'] = "\\{",
        ['}'] = "\\}",
        ['<'] = "\\textless{}",
        ['>'] = "\\textgreater{}",
        ['|'] = "\\textbar{}",
        ['\\'] = "\\textbackslash{}",
        ['"'] = "{\\ttfamily\\char34}",
        ['^'] = "{\\ttfamily\\char94}",
        ['_'] = "{\\ttfamily\\char95}",
        ['~'] = "{\\ttfamily\\char126}",
        ['\''] = "{\\usefont{OT1}{cmtt}{m}{n}\\kern-.1em\\char13\\kern-.1em}",
        ['`'] = "{\\usefont{OT1}{cmtt}{m}{n}\\char18}",
        [';'] = UNSPACED(";"),
        [':'] = UNSPACED(":"),
        ['!'] = UNSPACED("!"),
        ['?'] = UNSPACED("?"),
    };
    return escapes[sign & 127];
}

static bool is_blank(char c) {
    return (c > 0 && c <= ' ') || c == 127;
}

static void write_plain_sign(Writer *out, char sign, char previous) {
    // In a box of its own, a sign joins no ligature under any engine.
    bool boxed = sign == previous && strchr("-,<>", sign);
    write_text(out, boxed ? "\\mbox{" : "");
    if (escaped_sign(sign))
        write_text(out, escaped_sign(sign));
    else
        write_char(out, sign);
    write_text(out, boxed ? "}" : "");
}

static void write_plain_text(Writer *out, const char *text) {
    for (char previous = 0; *text; previous = text[-1]) {
        if (starts_beyond_ascii(text))
            text = typeset_unicode(out, text, MODE_TEXT);
        else if (!is_blank(*text))
            write_plain_sign(out, *text++, previous);
        else if (!*++text)
            write_text(out, "\\mbox{ }"); // TikZ removes a last space
        else // a plain space would merge with its neighbours, and grow after punctuation
            write_text(out, previous && strchr(LETTERS DIGITS, previous) ? " " : "\\ ");
    }
}

// TeX

static bool ends_with_command(const char *start, const char *end, const char *prefix) {
    while (end > start && strchr(LETTERS, end[-1]))
        end--;
    return end > start && end[-1] == '\\' && strncmp(end, prefix, strlen(prefix)) == 0;
}

// The mode within the group whose brace is at `brace`.
static TexMode group_mode(const char *start, const char *brace, TexMode outer) {
    static const char *const math[] = {"math", "frac", "sqrt", "hat", "bar", "tilde", "overline"};
    while (brace > start && brace[-1] == ' ')
        brace--;
    if (ends_with_command(start, brace, "textstyle") ||
        ends_with_command(start, brace, "textcolor"))
        return outer;
    if (ends_with_command(start, brace, "text") || ends_with_command(start, brace, "mbox"))
        return MODE_TEXT;
    for (int i = 0; i < COUNT_OF(math); i++)
        if (ends_with_command(start, brace, math[i]))
            return MODE_MATH;
    bool argument = ends_with_command(start, brace, "") || (brace > start && brace[-1] == '}');
    return argument ? MODE_EITHER : outer;
}

static TexMode mode_after(char sign, TexMode mode) {
    bool opens = sign == '(', closes = sign == ')';
    if (mode == MODE_EITHER)
        return mode;
    return opens ? MODE_MATH : closes ? MODE_TEXT : mode == MODE_TEXT ? MODE_MATH : MODE_TEXT;
}

// There #1 is a parameter, and no sign to print.
static bool defines_macro(const char *tex) {
    for (const char *at = tex; (at = strchr(at, '\\'));)
        if (token_among(read_name(&at), DEFINING_COMMANDS))
            return true;
    return false;
}

// Passes TeX through, but for characters beyond ASCII and signs that would eat the figure around.
static void write_tex(Writer *out, const char *start, TexMode mode) {
    IntVector outer_modes = {0};
    bool parameters = mode == MODE_EITHER || defines_macro(start);
    for (const char *at = start; *at;) {
        if (starts_beyond_ascii(at)) {
            bool script = mode != MODE_TEXT && at > start && strchr("^_", at[-1]);
            write_text(out, script ? "{" : "");
            at = typeset_unicode(out, at, mode);
            write_text(out, script ? "}" : "");
            continue;
        }
        char sign = *at++;
        if (sign == '\\' && (!*at || is_blank(*at) || (*at & 0x80))) {
            write_text(out, "\\ ");
            at += is_blank(*at);
        } else if (sign == '\\') {
            write_bytes(out, at - 1, 2);
            mode = *at == '(' || *at == ')' ? mode_after(*at, mode) : mode;
            at++;
        } else if (sign == '%' ||
                   (sign == '#' && !(parameters && *at && strchr("#123456789", *at)))) {
            write_text(out, escaped_sign(sign));
        } else if (is_blank(sign)) {
            write_char(out, ' ');
        } else {
            write_char(out, sign);
        }
        if (sign == '{') {
            PUSH(out->ctx, &outer_modes, (int)mode);
            mode = group_mode(start, at - 1, mode);
        } else if (sign == '}' && outer_modes.count > 0) {
            mode = (TexMode)outer_modes.items[--outer_modes.count];
        } else if (sign == '$') {
            mode = mode_after(sign, mode);
        }
    }
    mem_free(out->ctx, outer_modes.items);
}

void typeset_macro_part(Writer *out, TexToken part) {
    write_tex(out, mem_string(out->ctx, part.text, part.length), MODE_EITHER);
}

// Bare names

static const char *skip_number(const char *text) {
    const char *digits = text + (*text == '-');
    const char *end = digits + strspn(digits, DIGITS);
    if (end == digits)
        return text;
    return end[0] == '.' && strspn(end + 1, DIGITS) ? end + 1 + strspn(end + 1, DIGITS) : end;
}

static const char *skip_letter(const char *text) {
    const char *end = text;
    utf8proc_category_t category = utf8proc_category(next_character(&end));
    if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LO)
        return text;
    for (const char *next = end; utf8proc_category(next_character(&next)) == UTF8PROC_CATEGORY_MN;)
        end = next;
    return end + strspn(end, DIGITS);
}

// ₀ to ₉, ⁰ to ⁹ and their signs.
static const char *skip_unicode_scripts(const char *text) {
    for (const char *next = text;; text = next) {
        int code = next_character(&next);
        if (code != 0xB2 && code != 0xB3 && code != 0xB9 && (code < 0x2070 || code > 0x209C))
            return text;
    }
}

// A number, or one letter and its digits; then a subscript, with primes before or after it.
static bool looks_like_math(const char *text) {
    const char *at = text + (*text == '-');
    if (!stands_for_value(next_character(&at)))
        at = skip_number(text);
    if (at == text)
        at = skip_letter(text);
    if (at == text)
        return false;
    if (!*skip_unicode_scripts(at))
        return true;
    size_t primes = strspn(at, "'");
    at += primes;
    if (*at != '_')
        return !*at;
    size_t length = strcspn(++at, "_'");
    at += length;
    return length > 0 && !at[primes ? 0 : strspn(at, "'")];
}

static void write_bare_math(Writer *out, const char *text) {
    const char *subscript = strchr(text, '_');
    if (!subscript) {
        write_tex(out, text, MODE_MATH);
        return;
    }
    int head = (int)(++subscript - text), length = (int)strcspn(subscript, "'");
    char *braced =
        format_text(out->ctx, "%.*s{%.*s}%s", head, text, length, subscript, subscript + length);
    write_tex(out, braced, MODE_MATH);
    mem_free(out->ctx, braced);
}

bool label_is_text(Name label) {
    return label.form == NAME_QUOTED || (label.form == NAME_BARE && !looks_like_math(label.text));
}

static void typeset_line(Writer *out, Name label) {
    if (label.form == NAME_UNLABELLED || !*label.text)
        return;
    if (label_is_text(label)) {
        write_plain_text(out, label.text);
    } else if (label.form == NAME_ELLIPSIS) {
        write_text(out, "\\vphantom{(}$\\cdots$"); // so that the dots are in the middle of the box
    } else if (label.form == NAME_TEX) {
        write_tex(out, label.text, MODE_TEXT);
    } else {
        write_char(out, '$');
        if (label.form == NAME_BARE)
            write_bare_math(out, label.text);
        else
            write_tex(out, label.text, MODE_MATH);
        write_char(out, '$');
    }
}

// The braces keep \\ from reading a line's first sign as its argument.
void typeset_aligned(Writer *out, Name label, char align) {
    if (label.form != NAME_LINES) {
        typeset_line(out, label);
        return;
    }
    write_format(out, "\\def\\arraystretch{1}\\begin{tabular}{@{}%c@{}}", align);
    for (Name line; take_line(out->ctx, &label, &line);) {
        write_char(out, '{');
        typeset_line(out, line);
        write_text(out, *label.text ? "}\\\\" : "}");
    }
    write_text(out, "\\end{tabular}");
}

void typeset_label(Writer *out, Name label) {
    typeset_aligned(out, label, 'c');
}

static const char *first_beyond_ascii(const char *text) {
    while (*text && !(*text & 0x80))
        text++;
    return text;
}

int label_foreign_character(Context *ctx, Name label) {
    if (label.form == NAME_UNLABELLED || !*first_beyond_ascii(label.text))
        return 0;
    Writer tex = writer_to_memory(ctx);
    typeset_label(&tex, label);
    const char *foreign = first_beyond_ascii(writer_string(&tex));
    int code = next_character(&foreign);
    mem_free(ctx, tex.buffer);
    return code;
}
