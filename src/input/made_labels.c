#include "input/outcome.h"

#include "text/tokens.h"
#include "text/typeset.h"

// Text stays text, and an author's formula affects only itself.
void write_in_formula(Writer *out, Name label) {
    if (label.form == NAME_MATH || label.form == NAME_ELLIPSIS) {
        write_format(out, "{%s}", label.form == NAME_MATH ? label.text : "\\dots");
        return;
    }
    Writer tex = writer_to_memory(out->ctx);
    typeset_label(&tex, label);
    bool is_text = label.form == NAME_TEX || label_is_text(label);
    tex.length -= !is_text;
    write_text(out, is_text ? "\\mbox{" : "");
    write_without_dollars(out, writer_string(&tex) + !is_text);
    write_text(out, is_text ? "}" : "");
    mem_free(out->ctx, tex.buffer);
}

// Takes a memory writer's text, in no more memory than it needs.
static Name name_from(Writer *out, NameForm form) {
    return (Name){mem_resize(out->ctx, writer_string(out), (int64_t)out->length + 1, 1), form};
}

Name list_labels(Context *ctx, const Name *labels, int count) {
    VECTOR(Name) parts = {0};
    bool all_text = true;
    for (int i = 0; i < count; i++)
        for (Name rest = labels[i], line; take_line(ctx, &rest, &line);)
            if (line.form != NAME_UNLABELLED) {
                PUSH(ctx, &parts, line);
                all_text &= label_is_text(line);
            }
    if (parts.count < 2)
        return parts.count ? parts.items[0] : labels[0];
    Writer out = writer_to_memory(ctx);
    for (int i = 0; i < parts.count; i++) {
        write_text(&out, i ? ", " : "");
        if (all_text)
            write_text(&out, parts.items[i].text);
        else
            write_in_formula(&out, parts.items[i]);
    }
    mem_free(ctx, parts.items);
    return name_from(&out, all_text ? NAME_QUOTED : NAME_MATH);
}

static Name without_brackets(Context *ctx, Name name) {
    const char *text = name.text;
    size_t length = strlen(text),
           opener = name.form == NAME_MATH && !strncmp(text, "\\{", 2) ? 2 : 1;
    if (!strchr("([{", text[opener - 1]))
        return name;
    size_t end = opener;
    for (int depth = 1; depth > 0; end++) {
        if (end == length)
            return name;
        depth += (strchr("([{", text[end]) != NULL) - (strchr(")]}", text[end]) != NULL);
    }
    if (end < length || length <= 2 * opener)
        return name;
    Name inner = {mem_string(ctx, text + opener, length - 2 * opener), name.form};
    return name.form == NAME_MATH && math_fault(inner.text, strlen(inner.text)) ? name : inner;
}

// Whether a # would be taken for one token, as in x^# or #_1. Elsewhere braces do harm, since a
// macro may want to take its argument apart.
static bool needs_braces(const char *start, const char *sign) {
    const char *before = sign;
    while (before > start && before[-1] == ' ')
        before--;
    const char *word = before;
    while (word > start && strchr(LETTERS, word[-1]))
        word--;
    if (word > start && strchr(word < before ? "\\" : "^_", word[-1]))
        return true;
    return sign[1] && strchr("^_'" LETTERS, sign[1]);
}

// Text in a formula is an \mbox, which does not shrink in a script. amsmath's \text would, but
// LaTeX alone has only the sizes.
static void write_in_script(Writer *out, const char *formula, int level) {
    for (const char *box; level > 0 && (box = strstr(formula, "\\mbox{"));) {
        box += strlen("\\mbox{");
        write_format(out, "%.*s\\fontsize{\\csname %s@size\\endcsname}{0}\\selectfont ",
                     (int)(box - formula), formula, level > 1 ? "ssf" : "sf");
        formula = box;
    }
    write_text(out, formula);
}

static Name fill_formula(Context *ctx, const char *template, const char *formula, int64_t most) {
    Writer out = writer_to_memory(ctx);
    IntVector outer = {0};   // the levels of script outside the open groups
    int level = 0, next = 0; // of this group, and of the next token
    for (const char *at = template; *at && (int64_t)out.length <= most; at++) {
        if (*at == '#') {
            write_text(&out, needs_braces(template, at) ? "{" : "");
            write_in_script(&out, formula, next);
            write_text(&out, needs_braces(template, at) ? "}" : "");
        } else {
            write_char(&out, *at);
        }
        if (*at == '{') {
            PUSH(ctx, &outer, level);
            level = next;
        } else if (*at == '}' && outer.count > 0) {
            level = outer.items[--outer.count];
        }
        next = *at == '_' || *at == '^' ? level + 1 : *at == ' ' ? next : level;
        if (*at == '\\')
            write_char(&out, *++at);
    }
    mem_free(ctx, outer.items);
    return name_from(&out, NAME_MATH);
}

// Text around a formula has to become TeX.
static Name fill_text(Context *ctx, const char *template, Name name, const char *formula,
                      int64_t most) {
    bool plain = label_is_text(name) || consists_of(name.text, DIGITS);
    Writer out = writer_to_memory(ctx);
    for (const char *at = template; (int64_t)out.length <= most; at++) {
        size_t length = strcspn(at, "#");
        if (plain)
            write_bytes(&out, at, length);
        else
            typeset_label(&out, (Name){mem_string(ctx, at, length), NAME_QUOTED});
        at += length;
        if (!*at)
            break;
        write_format(&out, plain ? "%s" : "{$%s$}", plain ? name.text : formula);
    }
    return name_from(&out, plain ? NAME_QUOTED : NAME_TEX);
}

Name fill_template(Context *ctx, Name template, const Element *element, int64_t most) {
    if (element->label.form == NAME_MATH && strcmp(element->label.text, "\\emptyset") == 0)
        return element->label;
    Name name = without_brackets(ctx, element->label);
    Writer formula = writer_to_memory(ctx);
    if (name.form == NAME_MATH)
        write_text(&formula, name.text);
    else
        write_in_formula(&formula, name);
    VECTOR(Name) lines = {0};
    for (Name line; take_line(ctx, &template, &line);) {
        if (line.form == NAME_MATH)
            line = fill_formula(ctx, line.text, writer_string(&formula), most);
        else if (line.form == NAME_QUOTED)
            line = fill_text(ctx, line.text, name, writer_string(&formula), most);
        most -= (int64_t)strlen(line.text);
        PUSH(ctx, &lines, line);
    }
    Name label = join_lines(ctx, lines.items, lines.count);
    FREE_EACH(ctx, lines.items, formula.buffer);
    return label;
}
