// A quoted name is text, with TeX's special signs escaped. A formula passes through. A bare name
// is a formula if it looks like one, as x_1 does, and else text.
#include "text/typeset.h"

#include <utf8proc.h>

// Text

// Under babel's French a mark would get a space before it. Elsewhere the \csname does nothing.
#define UNSPACED(mark) ("{\\csname NoAutoSpacing\\endcsname\\string" mark "}")

// TeX for the ASCII signs that would not print as themselves. The text fonts of the default
// encoding lack the straight quotes and _ ^ ~, which the typewriter font has. The dollar comes from
// the math fonts because \$ needs fonts that many installations have only as bitmaps.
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

static bool is_blank(char c) {
    return (c > 0 && c <= ' ') || c == 127;
}

static void write_plain_sign(Writer *out, char sign, char previous) {
    const char *tex = escapes[sign & 127] ? escapes[sign & 127] : (char[]){sign, '\0'};
    // In a box of its own, a sign joins no ligature under any engine.
    if (sign == previous && strchr("-,<>", sign))
        write_format(out, "\\mbox{%s}", tex);
    else
        write_text(out, tex);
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

static bool starts_with_one(const char *text, const char *starts) {
    for (size_t length = 1; is_ascii_letter(text[length - 1]); length++)
        if (token_among((TexToken){text, length}, starts))
            return true;
    return false;
}

// The mode within the group whose brace is at `brace`.
static TexMode group_mode(const char *start, const char *brace, TexMode outer) {
    while (brace > start && brace[-1] == ' ')
        brace--;
    const char *name = brace;
    while (name > start && is_ascii_letter(name[-1]))
        name--;
    if (name == start || name[-1] != '\\')
        return brace > start && brace[-1] == '}' ? MODE_EITHER : outer; // a further argument
    return starts_with_one(name, " textstyle textcolor ")                     ? outer
           : starts_with_one(name, " text mbox ")                             ? MODE_TEXT
           : starts_with_one(name, " math frac sqrt hat bar tilde overline ") ? MODE_MATH
                                                                              : MODE_EITHER;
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
            if (mode != MODE_EITHER && (*at == '(' || *at == ')'))
                mode = *at == '(' ? MODE_MATH : MODE_TEXT;
            at++;
        } else {
            bool parameter = parameters && *at && strchr("#123456789", *at);
            write_text(out, sign == '%' || (sign == '#' && !parameter) ? "\\" : "");
            write_char(out, (char)(is_blank(sign) ? ' ' : sign));
        }
        if (sign == '{') {
            PUSH(out->ctx, &outer_modes, (int)mode);
            mode = group_mode(start, at - 1, mode);
        } else if (sign == '}' && outer_modes.count > 0) {
            mode = (TexMode)outer_modes.items[--outer_modes.count];
        } else if (sign == '$' && mode != MODE_EITHER) {
            mode = mode == MODE_TEXT ? MODE_MATH : MODE_TEXT;
        }
    }
    mem_free(out->ctx, outer_modes.items);
}

void typeset_macro_part(Writer *out, TexToken part) {
    write_tex(out, token_text(out->ctx, part), MODE_EITHER);
}

// Bare names

// Past a sign such as ∞, a number, or one letter and its digits. NULL if none of them is there.
static const char *skip_value(const char *text) {
    const char *start = text + (*text == '-'), *end = start + strspn(start, DIGITS);
    if (end > start)
        return end[0] == '.' && is_ascii_digit(end[1]) ? end + 1 + strspn(end + 1, DIGITS) : end;
    int code = next_character(&end);
    if (stands_for_value(code))
        return end;
    if (start > text || *utf8proc_category_string(code) != 'L')
        return NULL;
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

// A value; then a subscript, with primes before or after it.
static bool looks_like_math(const char *text) {
    const char *at = skip_value(text);
    if (!at || !*skip_unicode_scripts(at))
        return at;
    size_t primes = strspn(at, "'");
    at += primes;
    if (*at != '_')
        return !*at;
    size_t length = strcspn(++at, "_'");
    at += length;
    return length > 0 && !at[primes ? 0 : strspn(at, "'")];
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
        // The subscript of a bare name gets braces.
        const char *text = label.text, *low = label.form == NAME_BARE ? strchr(text, '_') : NULL;
        int length = low ? (int)strcspn(++low, "'") : 0;
        char *braced = low ? format_text(out->ctx, "%.*s{%.*s}%s", (int)(low - text), text, length,
                                         low, low + length)
                           : NULL;
        write_char(out, '$');
        write_tex(out, braced ? braced : text, MODE_MATH);
        write_char(out, '$');
        mem_free(out->ctx, braced);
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

// Or zero.
static int first_beyond_ascii(const char *text) {
    while (*text && !(*text & 0x80))
        text++;
    return next_character(&text);
}

int label_foreign_character(Context *ctx, Name label) {
    if (label.form == NAME_UNLABELLED || !first_beyond_ascii(label.text))
        return 0;
    Writer tex = writer_to_memory(ctx);
    typeset_label(&tex, label);
    int code = first_beyond_ascii(writer_string(&tex));
    mem_free(ctx, tex.buffer);
    return code;
}
