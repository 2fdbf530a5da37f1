#include "input/import/dot.h"

#include "base/numbers.h"
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *dot_name(Context *ctx, const char *written) {
    char *name = mem_string(ctx, written, strlen(written)), *end = name;
    for (; *written; written++) {
        written += written[0] == '\\' && (written[1] == '\\' || written[1] == '"');
        *end++ = *written;
    }
    *end = '\0';
    return name;
}

// HTML's names for the signs that turn up in diagrams; zero for any other.
static long named_entity(const char *name) {
    static const struct {
        const char *name;
        long code;
    } signs[] = {{"amp", '&'},     {"lt", '<'},      {"gt", '>'},       {"quot", '"'},
                 {"apos", '\''},   {"nbsp", ' '},    {"times", 0xd7},   {"empty", 0x2205},
                 {"perp", 0x22a5}, {"le", 0x2264},   {"ge", 0x2265},    {"and", 0x2227},
                 {"or", 0x2228},   {"cap", 0x2229},  {"cup", 0x222a},   {"not", 0xac},
                 {"lang", 0x27e8}, {"rang", 0x27e9}, {"infin", 0x221e}, {"minus", 0x2212}};
    static const char *const greek[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigmaf",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};
    for (int i = 0; i < COUNT_OF(signs); i++)
        if (strcmp(name, signs[i].name) == 0)
            return signs[i].code;
    for (int i = 0; i < COUNT_OF(greek); i++)
        if (strcasecmp(name, greek[i]) == 0)
            return (*name < 'a' ? 0x391 : 0x3b1) + i;
    return 0;
}

// The functions below write what starts at `text`, and return what follows it.

static const char *expand_entity(Writer *out, const char *text) {
    char name[12] = "";
    memcpy(name, text + 1, strnlen(text + 1, sizeof name - 1));
    char *end = strchr(name, ';');
    if (end) {
        *end = '\0';
        bool hex = name[0] == '#' && (name[1] | 0x20) == 'x';
        char *parsed = end;
        long code =
            *name == '#' ? strtol(name + 1 + hex, &parsed, hex ? 16 : 10) : named_entity(name);
        if (parsed == end && write_code_point(out, code))
            return text + (end - name) + 2;
    }
    write_char(out, '&');
    return text + 1;
}

static const char *expand_escape(Writer *out, const char *text, DotEscapes escapes) {
    char c = text[1];
    const char *meaning = c == 'N'                           ? escapes.node
                          : c == 'T'                         ? escapes.tail
                          : c == 'H'                         ? escapes.head
                          : c == '\\'                        ? "\\"
                          : c == 'n' || c == 'l' || c == 'r' ? " "
                                                             : NULL;
    write_text(out, meaning ? meaning : "\\");
    return text + (meaning ? 2 : 1);
}

// Markup is dropped, but for a sign that keeps subscripts and cells apart from their neighbours.
static const char *expand_tag(Writer *out, const char *text) {
    if (strncasecmp(text, "<sub>", 5) == 0)
        write_char(out, '_');
    else if (strncasecmp(text, "<sup>", 5) == 0)
        write_char(out, '^');
    else if (strncasecmp(text, "<br", 3) == 0 || strncasecmp(text, "</td", 4) == 0)
        write_char(out, ' ');
    text += strcspn(text, ">");
    return *text ? text + 1 : text;
}

Name dot_label(Context *ctx, const char *written, bool is_html, DotEscapes escapes) {
    Writer out = writer_to_memory(ctx);
    while (*written) {
        if (*written == '&')
            written = expand_entity(&out, written);
        else if (*written == '<' && is_html)
            written = expand_tag(&out, written);
        else if (*written == '\\' && !is_html)
            written = expand_escape(&out, written, escapes);
        else if (is_html && strchr(" \t", *written) && out.length > 0 &&
                 out.buffer[out.length - 1] == ' ')
            written++;
        else
            write_char(&out, *written++);
    }
    const char *text = clean_text(ctx, out.buffer, out.length);
    text = text ? text + strspn(text, " \t") : "";
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    mem_free(ctx, out.buffer);
    return imported_label(ctx, text, length);
}

bool dot_tex_label(Context *ctx, const char *written, Span at, Name *label) {
    size_t length = strlen(written);
    const char *fault = tex_fault(written);
    if (fault)
        report_error(ctx, at, "the texlbl '%s' is not sound TeX: %s",
                     show_text(ctx, written, length), fault);
    else if (length > 2 && written[0] == '$' && written[length - 1] == '$' &&
             !math_fault(written + 1, length - 2))
        *label = (Name){mem_string(ctx, written + 1, length - 2), NAME_MATH};
    else
        *label = (Name){mem_string(ctx, written, length), NAME_TEX};
    return !fault;
}
