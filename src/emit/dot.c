// The covers as a Graphviz digraph. Formulas go into dot2tex's texlbl; TikZ styles have no place.
#include "emit/emit.h"

#include <string.h>

// Graphviz reads &...; in a label as an HTML entity.
static void write_string(Writer *out, const char *text, bool is_label) {
    write_char(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            write_char(out, '\\');
        write_char(out, *text);
        if (*text == '&' && is_label)
            write_text(out, "amp;");
    }
    write_char(out, '"');
}

// Backslashes stay single here. DOT then has no way to write \", so that takes TeX's other
// spelling of the quote.
static void write_tex(Writer *out, Name label) {
    const char *dollar = label.form == NAME_MATH ? "$" : "";
    write_format(out, ", texlbl=\"%s", dollar);
    bool escaped = false;
    for (const char *text = label.text; *text; text++) {
        if (*text == '"')
            write_text(out, escaped ? "^^22" : "\\\"");
        else
            write_char(out, *text);
        escaped = !escaped && *text == '\\';
    }
    write_format(out, "%s\"", dollar);
}

static void write_label(Writer *out, Name label) {
    write_text(out, " [label=");
    write_string(out, label.text, true);
    if (label.form == NAME_MATH || label.form == NAME_TEX)
        write_tex(out, label);
    write_char(out, ']');
}

static void write_node(Writer *out, const Element *element) {
    Name label = element->label;
    write_text(out, "  ");
    write_string(out, element->name.text, false);
    if (label.form == NAME_UNLABELLED)
        write_text(out, " [label=\"\", shape=point]");
    else if (label.form == NAME_MATH || label.form == NAME_TEX || *label.text == '%' ||
             strchr(label.text, '&') || strcmp(label.text, element->name.text) != 0)
        write_label(out, label); // Graphviz would not show a name that starts with %
    write_text(out, ";\n");
}

// For each cover, its mark or NONE.
static int *match_marks(Context *ctx, const Document *document, const EdgeVector *covers) {
    int *mark_of = mem_ints(ctx, covers->count, NONE);
    for (int m = 0; m < document->marks.count; m++) {
        int cover = find_edge(covers, document->marks.items[m].cover);
        if (cover != NONE && document->marks.items[m].label.form != NAME_UNLABELLED)
            mark_of[cover] = m;
    }
    return mark_of;
}

bool emit_dot(Writer *out, Document *document) {
    Context *ctx = out->ctx;
    const EdgeVector *covers = poset_covers(ctx, &document->poset);
    if (!covers) {
        report_error(ctx, NOWHERE, "this order has more covers than the limit of 20,000,000");
        return false;
    }
    write_text(out,
               "digraph {\n  rankdir=BT;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n");
    for (int i = 0; i < document->poset.count; i++)
        write_node(out, &document->elements[i]);
    int *mark_of = match_marks(ctx, document, covers);
    for (int i = 0; i < covers->count; i++) {
        write_text(out, "  ");
        write_string(out, document->elements[covers->items[i].lower].name.text, false);
        write_text(out, " -> ");
        write_string(out, document->elements[covers->items[i].upper].name.text, false);
        if (mark_of[i] != NONE)
            write_label(out, document->marks.items[mark_of[i]].label);
        write_text(out, ";\n");
    }
    write_text(out, "}\n");
    mem_free(ctx, mark_of);
    return true;
}
