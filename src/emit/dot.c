// The covers as a Graphviz digraph. Formulas go into dot2tex's texlbl; TikZ styles,
// columns and pins have no place, and a link would be read as a relation.
#include "emit/shared.h"

// Graphviz reads &...; in a label as an HTML entity.
static void write_quoted(Writer *out, const char *before, const char *text, bool is_label) {
    write_text(out, before);
    write_char(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\' || *text == '\n')
            write_char(out, '\\');
        write_char(out, (char)(*text == '\n' ? 'n' : *text));
        if (*text == '&' && is_label)
            write_text(out, "amp;");
    }
    write_char(out, '"');
}

// Backslashes stay single in texlbl. DOT then has no way to write \", so that takes TeX's other
// spelling of the quote.
static void write_label(Writer *out, const char *before, Name label, const char *after) {
    write_quoted(out, before, label_source(out->ctx, label), true);
    if (label.form == NAME_MATH || label.form == NAME_TEX) {
        write_text(out, label.form == NAME_MATH ? ", texlbl=\"$" : ", texlbl=\"");
        bool escaped = false;
        for (const char *text = label.text; *text; text++) {
            write_format(out, *text != '"' ? "%c" : escaped ? "^^22" : "\\%c", *text);
            escaped = !escaped && *text == '\\';
        }
        write_text(out, label.form == NAME_MATH ? "$\"" : "\"");
    }
    write_text(out, after);
}

// `sides` is its part of the index of side labels.
static void write_node(Writer *out, const Document *document, const Element *element,
                       const int *sides) {
    Name label = element->label;
    write_quoted(out, "  ", element->name.text, false);
    // Graphviz would not show a name that starts with %.
    if (label.form == NAME_UNLABELLED || label.form == NAME_MATH || label.form == NAME_TEX ||
        *label.text == '%' || strchr(label.text, '&') ||
        strcmp(label.text, element->name.text) != 0)
        write_label(out, " [label=", label, label.form == NAME_UNLABELLED ? ", shape=point]" : "]");
    const char *beside = NULL;
    for (int flank = 0; flank < FLANKS; flank++)
        if (sides[flank] != NONE) {
            const char *own =
                label_source(out->ctx, document->side_labels.items[sides[flank]].label);
            beside = beside ? format_text(out->ctx, "%s\n%s", beside, own) : own;
        }
    if (beside)
        write_quoted(out, " [xlabel=", beside, true);
    write_text(out, beside ? "];\n" : ";\n");
}

// Invisible edges keep the members in their order.
static void write_row(Writer *out, const Element *elements, const Alignment *row) {
    write_text(out, "  { rank=same; edge [style=invis]; ");
    if (row->caption.form != NAME_UNLABELLED)
        write_label(out, "graph [label=", row->caption, "]; ");
    for (int i = 0; i < row->members.count; i++) {
        bool follows = i > 0 && row->turns.items[i - 1] < row->turns.items[i];
        const char *joint = follows ? " -> " : i > 0 ? "; " : "";
        write_quoted(out, joint, elements[row->members.items[i]].name.text, false);
    }
    write_text(out, " }\n");
}

bool emit_dot(Writer *out, Document *document) {
    Context *ctx = out->ctx;
    const EdgeVector *covers = poset_covers(ctx, &document->poset);
    if (!covers)
        return refuse(ctx, NOWHERE, "this order has more covers than the limit of 20,000,000");
    // In the order of their enums.
    static const char *const directions[] = {"BT", "BT", "TB", "LR", "RL"};
    static const char *const tips[] = {"none", "none", "normal", "none, dir=both"};
    write_format(out,
                 "digraph {\n  rankdir=%s;\n  node [shape=plaintext];\n  edge [arrowhead=%s];\n",
                 directions[document->settings.direction], tips[document->settings.tips]);
    int *sides = index_side_labels(ctx, document), *mark_of = index_marks(ctx, document, covers);
    for (int i = 0; i < document->poset.count; i++)
        write_node(out, document, &document->elements[i], &sides[(long)FLANKS * i]);
    for (int i = 0; i < covers->count; i++) {
        write_quoted(out, "  ", document->elements[covers->items[i].lower].name.text, false);
        write_quoted(out, " -> ", document->elements[covers->items[i].upper].name.text, false);
        if (mark_of[i] != NONE && document->marks.items[mark_of[i]].label.form != NAME_UNLABELLED)
            write_label(out, " [label=", document->marks.items[mark_of[i]].label, "]");
        write_text(out, ";\n");
    }
    for (int r = 0; r < document->placing.rows.count; r++)
        write_row(out, document->elements, &document->placing.rows.items[r]);
    write_text(out, "}\n");
    return true;
}
