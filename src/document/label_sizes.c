#include "document/label_sizes.h"

#include "text/text_box.h"
#include <math.h>

TextSize with_strut(TextSize size) {
    return (TextSize){size.width, fmax(size.height, 7), fmax(size.depth, 2)};
}

const char *label_style(const Document *document, int element) {
    return document->settings.labels == LABELS_BESIDE ? NULL : document->elements[element].style;
}

// For what the model leaves out, such as kerns in formulas and the rounding of script sizes.
static TextSize with_margin(TextSize size) {
    return with_strut((TextSize){size.width * 1.01 + 0.1, size.height * 1.01, size.depth * 1.03});
}

static void estimate(TextBox *box, TextSize **sizes, int count, int index, Name label,
                     const char *style) {
    if (label.form == NAME_UNLABELLED)
        return;
    if (!*sizes)
        *sizes = NEW(box->tex.ctx, TextSize, count);
    text_box_set(box, label, style);
    (*sizes)[index] = with_margin(box->size);
}

LabelSizes estimate_label_sizes(Context *ctx, const Document *document, bool with_elements) {
    LabelSizes sizes = {0};
    TextBox box = text_box_new(ctx);
    for (int e = 0; with_elements && e < document->poset.count; e++)
        estimate(&box, &sizes.elements, document->poset.count, e, document->elements[e].label,
                 label_style(document, e));
    for (int m = 0; m < document->marks.count; m++)
        estimate(&box, &sizes.marks, document->marks.count, m, document->marks.items[m].label,
                 NULL);
    text_box_free(&box);
    return sizes;
}
