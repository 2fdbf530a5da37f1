// The covers as a Graphviz digraph. Formulas go into dot2tex's texlbl; TikZ styles,
// columns and pins have no place, and a link would be read as a relation.
#include "emit/shared.h"

#include <string.h>

// Graphviz reads &...; in a label as an HTML entity.
static void write_escaped(Writer *out, const char *text, bool is_label) {
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            write_char(out, '\\');
        write_char(out, *text);
        if (*text == '&' && is_label)
            write_text(out, "amp;");
    }
}

static void write_identifier(Writer *out, const char *before, const Element *element) {
    write_text(out, before);
    write_char(out, '"');
    write_escaped(out, element->name.text, false);
    write_char(out, '"');
}

static void write_lines(Writer *out, Name label) {
    bool first = true;
    for (Name line; take_line(out->ctx, &label, &line); first = false) {
        write_text(out, first ? "" : "\\n");
        write_escaped(out, line.form == NAME_UNLABELLED ? "" : line.text, true);
    }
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

static void write_label(Writer *out, const char *before, Name label, const char *after) {
    write_format(out, "%slabel=\"", before);
    write_lines(out, label);
    write_char(out, '"');
    if (label.form == NAME_MATH || label.form == NAME_TEX)
        write_tex(out, label);
    write_text(out, after);
}

// `sides` is its part of the index of side labels.
static void write_node(Writer *out, const Document *document, int number, const int *sides) {
    const Element *element = &document->elements[number];
    Name label = element->label;
    write_identifier(out, "  ", element);
    // Graphviz would not show a name that starts with %.
    if (label.form == NAME_UNLABELLED || label.form == NAME_MATH || label.form == NAME_TEX ||
        *label.text == '%' || strchr(label.text, '&') ||
        strcmp(label.text, element->name.text) != 0)
        write_label(out, " [", label, label.form == NAME_UNLABELLED ? ", shape=point]" : "]");
    int written = 0;
    for (int flank = 0; flank < FLANKS; flank++)
        if (sides[flank] != NONE) {
            write_text(out, written++ ? "\\n" : " [xlabel=\"");
            write_lines(out, document->side_labels.items[sides[flank]].label);
        }
    write_text(out, written ? "\"];\n" : ";\n");
}

// Invisible edges keep the members in their order.
static void write_row(Writer *out, const Document *document, const Alignment *row) {
    write_text(out, "  { rank=same; edge [style=invis]; ");
    if (row->caption.form != NAME_UNLABELLED)
        write_label(out, "graph [", row->caption, "]; ");
    for (int i = 0; i < row->members.count; i++) {
        bool follows = i > 0 && row->turns.items[i - 1] < row->turns.items[i];
        write_identifier(out,
                         follows ? " -> "
                         : i > 0 ? "; "
                                 : "",
                         &document->elements[row->members.items[i]]);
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
        write_node(out, document, i, &sides[(long)FLANKS * i]);
    for (int i = 0; i < covers->count; i++) {
        write_identifier(out, "  ", &document->elements[covers->items[i].lower]);
        write_identifier(out, " -> ", &document->elements[covers->items[i].upper]);
        if (mark_of[i] != NONE && document->marks.items[mark_of[i]].label.form != NAME_UNLABELLED)
            write_label(out, " [", document->marks.items[mark_of[i]].label, "]");
        write_text(out, ";\n");
    }
    for (int r = 0; r < document->placing.rows.count; r++)
        write_row(out, document, &document->placing.rows.items[r]);
    write_text(out, "}\n");
    return true;
}
