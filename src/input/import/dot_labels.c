// Which attribute labels a node or edge, and whether it is text or, by dot2tex's rules, TeX.
#include "input/import/dot.h"

// What \N, \G, \E, \T or \H stands for, or NULL.
static const char *reference(const Dot *dot, void *object, char letter) {
    if (letter == 'G') // Graphviz numbers a graph that has no name
        return *agnameof(dot->graph) == '%' ? "" : agnameof(dot->graph);
    if (AGTYPE(object) == AGNODE)
        return letter == 'N' ? dot_node(dot, object)->name : letter == 'E' ? "" : NULL;
    const char *tail = dot_node(dot, agtail((Agedge_t *)object))->name;
    const char *head = dot_node(dot, aghead((Agedge_t *)object))->name;
    if (letter == 'E')
        return format_text(dot->ctx, "%s-%c%s", tail, agisdirected(dot->graph) ? '>' : '-', head);
    return letter == 'T' ? tail : letter == 'H' ? head : NULL;
}

static char *with_references(const Dot *dot, void *object, const char *text) {
    Writer out = writer_to_memory(dot->ctx);
    for (const char *formula_end = text; *text;) {
        if (text >= formula_end && end_of_formula(text))
            formula_end = end_of_formula(text);
        bool escape = *text == '\\' && text[1] && !starts_tex_command(text) &&
                      !(text < formula_end && text[2] && strchr(LETTERS, text[2]));
        const char *meant = escape ? reference(dot, object, text[1]) : NULL;
        size_t length = meant || starts_with(text, "\\\\") ? 2 : 1;
        write_bytes(&out, meant ? meant : text, meant ? strlen(meant) : length);
        text += length;
    }
    return writer_string(&out);
}

static bool looks_like_tex(const char *text) {
    for (; *text; text += 1 + (text[0] == '\\' && text[1]))
        if (end_of_formula(text) || starts_tex_command(text))
            return true;
    return false;
}

static Name tex_label(Context *ctx, const char *written) {
    size_t length = strlen(written);
    char *tex = one_line(ctx, written);
    if (length <= 2 || tex[0] != '$' || tex[length - 1] != '$' || math_fault(tex + 1, length - 2))
        return (Name){tex, NAME_TEX};
    tex[length - 1] = '\0';
    return (Name){tex + 1, NAME_MATH};
}

// Starts with "raw", "math" or something else.
static const char *tex_mode(const Dot *dot, void *object) {
    const char *mode = dot_attribute(object, "texmode");
    mode = *mode ? mode : dot_attribute(dot->graph, "texmode");
    const char *word = dot_attribute(dot->graph, "d2toptions");
    for (; !*mode && *word; word = skip(word + strcspn(word, " "), " "))
        if (after(word, "--texmode|-t"))
            mode = skip(after(word, "--texmode|-t"), " =");
    return mode;
}

// Raw text in which backslashes only end lines is the same as plain text.
static bool needs_tex(const char *text) {
    for (const char *at = text; (at = strchr(at, '\\')); at += 2)
        if (!at[1] || !strchr("nlr", at[1]) || starts_tex_command(at))
            return true;
    return strpbrk(text, "${~");
}

// The label as TeX if the mode asks for that, else NULL.
static const char *as_tex(Dot *dot, void *object, const char *text, Span at) {
    Context *ctx = dot->ctx;
    const char *mode = tex_mode(dot, object);
    bool math = starts_with(mode, "math") && *skip(text, " ");
    if (math || (starts_with(mode, "raw") && needs_tex(text))) {
        const char *tex = math && !strchr(text, '$') ? format_text(ctx, "$%s$", text) : text;
        if (!tex_fault(tex))
            return tex;
        report_warning(ctx, at, "this label is printed as text, since it is not sound TeX: %s",
                       tex_fault(tex));
    } else if (!*mode && !dot->warned_of_tex && looks_like_tex(text)) {
        dot->warned_of_tex = true;
        report_warning(ctx, at,
                       "the label '%s' looks like TeX, but is printed as text" HINT
                       "to have labels typeset, give the graph texmode=raw, or use texlbl",
                       show_text(ctx, one_line(ctx, text), strlen(text)));
    }
    return NULL;
}

Name dot_label(Dot *dot, void *object, const char *attribute, Span at) {
    Context *ctx = dot->ctx;
    char *written = dot_attribute(object, attribute);
    if (!*written)
        return (Name){"_", NAME_UNLABELLED};
    char *text = with_references(dot, object, written);
    DotFields fields = FIELDS_NONE;
    if (AGTYPE(object) == AGNODE && dot_is(object, "shape", "record Mrecord") &&
        strcmp(attribute, "label") == 0 && strcmp(written, "\\N") != 0)
        fields = dot->sideways ? FIELDS_STACKED : FIELDS_ABREAST;
    const char *tex = aghtmlstr(written) || fields ? NULL : as_tex(dot, object, text, at);
    Name label = tex ? tex_label(ctx, tex) : dot_text(ctx, text, fields, aghtmlstr(written));
    mem_free(ctx, text);
    return label;
}

Name dot_main_label(Dot *dot, void *object, Span at) {
    Context *ctx = dot->ctx;
    const char *tex = dot_attribute(object, "texlbl");
    bool point = AGTYPE(object) == AGNODE && dot_is(object, "shape", "point");
    Name label =
        *tex ? tex_label(ctx, tex) : dot_label(dot, object, point ? "xlabel" : "label", at);
    if (*tex && tex_fault(tex))
        reject(ctx, at, "the texlbl '%s' is not sound TeX: %s",
               show_text(ctx, label.text, strlen(label.text)), tex_fault(tex));
    return label.form == NAME_UNLABELLED ? dot_label(dot, object, "xlabel", at) : label;
}
