// The order as a .poset file of covers, which reads back as the same document.
#include "emit/emit.h"

#include "base/bounds.h"
#include <string.h>

enum { LINE_WIDTH = 88 };

static void write_elements(Writer *out, const Document *document) {
    size_t column = 0;
    for (int i = 0; i < document->poset.count; i++) {
        Name name = document->elements[i].name;
        size_t width = strlen(name.text) + strlen(name.form == NAME_BARE ? ", " : "\"\", ");
        if (column == 0 || column + width > LINE_WIDTH) {
            write_text(out, i ? "\nelements " : "elements ");
            column = strlen("elements ");
        } else {
            write_text(out, ", ");
        }
        write_name(out, name);
        column += width;
    }
    write_text(out, document->poset.count ? "\n" : "");
}

static void write_cover(Writer *out, const Document *document, Edge cover) {
    write_name(out, document->elements[cover.lower].name);
    write_text(out, " < ");
    write_name(out, document->elements[cover.upper].name);
}

// `label` and `style` may be NULL.
static void write_attributes(Writer *out, const Name *label, const char *style) {
    write_text(out, " [");
    if (label) {
        write_text(out, "label=");
        write_name(out, label->form == NAME_UNLABELLED ? (Name){"_", label->form} : *label);
    }
    if (style) {
        write_text(out, label ? ", style=" : "style=");
        write_name(out, (Name){style, NAME_QUOTED});
    }
    write_text(out, "]\n");
}

static bool has_own_label(const Element *element) {
    return element->label.form != element->name.form ||
           (element->label.form != NAME_UNLABELLED &&
            strcmp(element->label.text, element->name.text) != 0);
}

bool emit_poset(Writer *out, Document *document) {
    const EdgeVector *covers = poset_covers(out->ctx, &document->poset);
    if (!covers) {
        report_error(out->ctx, NOWHERE, "too many covers to list: the limit is 20,000,000");
        return false;
    }
    if (document->poset.count > MAX_RELATION_ELEMENTS)
        report_note(out->ctx, NOWHERE,
                    "hasse cannot read these covers back: the limit is 32,768 elements");
    write_settings(out, document->settings);
    write_elements(out, document);
    for (int i = 0; i < covers->count; i++) {
        write_cover(out, document, covers->items[i]);
        write_char(out, '\n');
    }
    for (int i = 0; i < document->poset.count; i++) {
        const Element *element = &document->elements[i];
        if (!has_own_label(element) && !element->style)
            continue;
        write_name(out, element->name);
        write_attributes(out, has_own_label(element) ? &element->label : NULL, element->style);
    }
    for (int i = 0; i < document->marks.count; i++) {
        const CoverMark *mark = &document->marks.items[i];
        write_char(out, '(');
        write_cover(out, document, mark->cover);
        write_char(out, ')');
        write_attributes(out, mark->label.form == NAME_UNLABELLED ? NULL : &mark->label,
                         mark->style);
    }
    return true;
}
