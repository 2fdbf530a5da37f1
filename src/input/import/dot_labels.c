// Which attribute labels a node or edge, and whether it is text or, by dot2tex's rules, TeX.
#include "input/import/dot.h"

const char *dot_name(Context *ctx, const char *written) {
    char *name = mem_string(ctx, written, strlen(written)), *end = name;
    for (; *written; written++) {
        written += written[0] == '\\' && (written[1] == '\\' || written[1] == '"');
        *end++ = *written;
    }
    *end = '\0';
    return name;
}

bool dot_has_rankdir(const Dot *dot, const char *directions) {
    return dot_is_among(dot_attribute(dot->graph, "rankdir"), directions);
}

static const char *written_name(const Dot *dot, Agnode_t *node) {
    return dot->names.texts.items[dot_node_number(node)];
}

// Writes what \N, \G, \E, \T or \H stands for, or returns false.
static bool write_reference(Writer *out, const Dot *dot, void *object, char letter) {
    bool is_node = AGTYPE(object) == AGNODE;
    Agedge_t *edge = object;
    if (letter == 'G') {
        const char *name = agnameof(dot->graph);
        write_text(out, *name == '%' ? "" : name); // Graphviz numbers one that has no name
    } else if (is_node && (letter == 'N' || letter == 'E')) {
        write_text(out, letter == 'N' ? written_name(dot, object) : "");
    } else if (!is_node && letter && strchr("ETH", letter)) {
        write_text(out, letter == 'H' ? "" : written_name(dot, agtail(edge)));
        write_text(out, letter != 'E' ? "" : agisdirected(dot->graph) ? "->" : "--");
        write_text(out, letter == 'T' ? "" : written_name(dot, aghead(edge)));
    } else {
        return false;
    }
    return true;
}

static char *with_references(const Dot *dot, void *object, const char *text) {
    Writer out = writer_to_memory(dot->ctx);
    for (const char *formula_end = text; *text; text++) {
        if (text >= formula_end && end_of_formula(text))
            formula_end = end_of_formula(text);
        bool word = *text == '\\' && text[1] && (text[2] | 0x20) >= 'a' && (text[2] | 0x20) <= 'z';
        bool command = starts_tex_command(text) || (word && text < formula_end);
        if (*text == '\\' && !command && write_reference(&out, dot, object, text[1])) {
            text++;
            continue;
        }
        if (*text == '\\' && text[1] == '\\')
            write_char(&out, *text++);
        write_char(&out, *text);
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
    char *tex = mem_string(ctx, written, length);
    for (char *end = tex; (end = strchr(end, *DOT_LINE_END));)
        *end = ' ';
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
        report_warning(
            ctx, at, "the label '%s' looks like TeX, but is printed as text",
            show_text(ctx, tex_label(ctx, format_text(ctx, "%s ", text)).text, strlen(text)));
        report_hint(ctx, "to have labels typeset, give the graph texmode=raw, or use texlbl");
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
    if (AGTYPE(object) == AGNODE && dot_has_shape(object, "record Mrecord") &&
        strcmp(attribute, "label") == 0 && strcmp(written, "\\N") != 0)
        fields = dot_has_rankdir(dot, "LR,RL") ? FIELDS_STACKED : FIELDS_ABREAST;
    const char *tex = aghtmlstr(written) || fields ? NULL : as_tex(dot, object, text, at);
    Name label = tex ? tex_label(ctx, tex) : dot_text(ctx, text, fields, aghtmlstr(written));
    mem_free(ctx, text);
    return label;
}

Name dot_main_label(Dot *dot, void *object, Span at) {
    Context *ctx = dot->ctx;
    const char *tex = dot_attribute(object, "texlbl");
    bool point = AGTYPE(object) == AGNODE && dot_has_shape(object, "point");
    Name label =
        *tex ? tex_label(ctx, tex) : dot_label(dot, object, point ? "xlabel" : "label", at);
    if (*tex && tex_fault(tex))
        reject(ctx, at, "the texlbl '%s' is not sound TeX: %s",
               show_text(ctx, label.text, strlen(label.text)), tex_fault(tex));
    return label.form == NAME_UNLABELLED ? dot_label(dot, object, "xlabel", at) : label;
}
