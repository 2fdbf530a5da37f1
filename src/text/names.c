#include "text/tokens.h"

#include <utf8proc.h>

enum { LONGEST_SHOWN = 60 };

typedef enum { SIGN_OTHER, SIGN_WORD, SIGN_MARK, SIGN_TIE, SIGN_JOINER, SIGN_VALUE } SignClass;

bool stands_for_value(int code) {
    // ℘ ∂ ∅ ∇ ∞ ⊤ ⊥
    return code == 0x2118 || code == 0x2202 || code == 0x2205 || code == 0x2207 || code == 0x221E ||
           code == 0x22A4 || code == 0x22A5;
}

static SignClass class_of(int code) {
    if (code < 0x80)
        return is_ascii_letter(code) || is_ascii_digit(code) ? SIGN_WORD
               : code == '_' || code == '\''                 ? SIGN_TIE
               : code == '-' || code == '.'                  ? SIGN_JOINER
                                                             : SIGN_OTHER;
    if (stands_for_value(code))
        return SIGN_VALUE;
    char category = *utf8proc_category_string(code);
    return category == 'L' || category == 'N' ? SIGN_WORD
           : category == 'M'                  ? SIGN_MARK
                                              : SIGN_OTHER;
}

static bool may_follow(SignClass previous, SignClass class) {
    if (previous == SIGN_VALUE) // a⊥b is no name
        return class == SIGN_TIE;
    if (class == SIGN_JOINER || class == SIGN_MARK)
        return previous == SIGN_WORD || previous == SIGN_MARK;
    return previous == SIGN_JOINER ? class == SIGN_WORD : class != SIGN_OTHER;
}

NameForm name_form_of(const char *text, size_t length) {
    bool negative = length > 1 && text[0] == '-' &&
                    (is_ascii_digit(text[1]) || (length > 3 && !memcmp(text + 1, "\u221e", 3)));
    bool is_dot = length > 0 && text[0] == '_';
    SignClass previous = SIGN_OTHER;
    for (const char *at = text + negative; at < text + length;) {
        is_dot &= at == text || is_ascii_digit(*at);
        SignClass class = class_of(next_character(&at));
        if (!may_follow(previous, class))
            return NAME_QUOTED;
        previous = class;
    }
    if (length == 0 || previous == SIGN_JOINER ||
        token_among((TexToken){text, length}, " elements covers let set "))
        return NAME_QUOTED;
    return is_dot ? NAME_UNLABELLED : NAME_BARE;
}

bool braces_balance(const char *text, size_t length) {
    int depth = 0;
    for (size_t i = 0; i < length && depth >= 0; i += text[i] == '\\' ? 2 : 1)
        depth += (text[i] == '{') - (text[i] == '}');
    return depth == 0;
}

const char *math_fault(const char *text, size_t length) {
    if (memchr(text, '\n', length))
        return "this formula has a line end in it";
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '$')
            return "in a formula, TeX needs a backslash before $";
        if (text[i] == '\\' && ++i == length)
            return "this formula ends in a backslash";
    }
    return braces_balance(text, length) ? NULL : "the braces of this formula do not balance";
}

const char *tex_fault(const char *text) {
    if (!braces_balance(text, strlen(text)))
        return "its braces do not balance";
    bool in_math = false;
    for (; *text; text++) {
        in_math ^= *text == '$';
        if (*text == '\\' && !*++text)
            return "it ends in a backslash";
    }
    return in_math ? "a $ is never closed" : NULL;
}

static void write_quoted(Writer *out, const char *text) {
    write_char(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            write_char(out, '\\');
        write_char(out, (char)(*text == '\n' || *text == '\r' ? ' ' : *text));
    }
    write_char(out, '"');
}

void write_without_dollars(Writer *out, const char *tex) {
    for (bool in_math = false; *tex; tex++)
        if (*tex == '$')
            write_text(out, (in_math = !in_math) ? "\\(" : "\\)");
        else if (*tex == '\\' && tex[1] && tex[1] != '\n')
            write_bytes(out, tex++, 2);
        else
            write_char(out, (char)(*tex == '\n' ? ' ' : *tex));
}

static void write_line(Writer *out, Name name) {
    const char *text = name.text ? name.text : "_";
    size_t length = strlen(text);
    bool is_formula = length > 2 && text[0] == '$' && text[length - 1] == '$' &&
                      !math_fault(text + 1, length - 2);
    if (name.form == NAME_MATH && length > 0 && !math_fault(text, length)) {
        write_format(out, "$%s$", text);
    } else if (name.form == NAME_TEX && !is_formula) {
        write_text(out, "$\\mbox{"); // since the language has no text-mode TeX
        write_without_dollars(out, text);
        write_text(out, "}$");
    } else if (name.form == NAME_TEX || name.form == NAME_ELLIPSIS ||
               (name.form != NAME_QUOTED && name.form == name_form_of(text, length))) {
        write_bytes(out, text, length);
    } else {
        write_quoted(out, text);
    }
}

void write_name(Writer *out, Name name) {
    if (name.form != NAME_LINES) {
        write_line(out, name);
        return;
    }
    write_char(out, '{');
    for (Name line; take_line(out->ctx, &name, &line);) {
        write_line(out, line);
        write_text(out, *name.text ? ", " : "}");
    }
}

const char *show_text(Context *ctx, const char *text, size_t length) {
    if (length <= LONGEST_SHOWN)
        return mem_string(ctx, text, length);
    int kept = LONGEST_SHOWN - 3;
    while (kept > 0 && (text[kept] & 0xc0) == 0x80)
        kept--;
    return format_text(ctx, "%.*s...", kept, text);
}

const char *show_name(Context *ctx, Name name) {
    Writer out = writer_to_memory(ctx);
    write_name(&out, name);
    const char *shown = show_text(ctx, out.buffer, out.length);
    mem_free(ctx, out.buffer);
    return shown;
}

// Each line is its form as a digit, then its text, then a separator that no source can hold.
#define LINE_END "\x1e"

Name join_lines(Context *ctx, const Name *lines, int count) {
    if (count == 1)
        return lines[0];
    Writer out = writer_to_memory(ctx);
    for (int k = 0; k < count; k++)
        write_format(&out, "%d%s" LINE_END, lines[k].form, lines[k].text ? lines[k].text : "");
    return (Name){mem_resize(ctx, writer_string(&out), (int64_t)out.length + 1, 1), NAME_LINES};
}

bool take_line(Context *ctx, Name *label, Name *line) {
    if (!label->text || (label->form == NAME_LINES && !*label->text))
        return false;
    if (label->form != NAME_LINES) {
        *line = *label;
        label->text = NULL;
        return true;
    }
    size_t length = strcspn(label->text, LINE_END);
    *line = (Name){mem_string(ctx, label->text + 1, length - 1), (NameForm)(*label->text - '0')};
    label->text += length + 1;
    return true;
}
