#include "document/label_sizes.h"

DocumentLabel document_label(const Document *document, int number) {
    if (number >= document->poset.count) {
        const CoverMark *mark = &document->marks.items[number - document->poset.count];
        return (DocumentLabel){mark->label, NULL, mark->at};
    }
    const Element *element = &document->elements[number];
    bool beside = document->settings.labels == LABELS_BESIDE; // and then the dot has the style
    return (DocumentLabel){element->label, beside ? NULL : element->style, element->at};
}

void set_label_size(Context *ctx, const Document *document, LabelSizes *sizes, int number,
                    TextSize size) {
    int elements = document->poset.count;
    TextSize **array = number < elements ? &sizes->elements : &sizes->marks;
    if (!*array)
        *array = NEW(ctx, TextSize, number < elements ? elements : document->marks.count);
    (*array)[number < elements ? number : number - elements] = size;
}

LabelSizes estimate_label_sizes(Context *ctx, const Document *document, bool with_elements) {
    LabelSizes sizes = {0};
    TextBox box = text_box_new(ctx);
    for (int i = with_elements ? 0 : document->poset.count; i < document_label_count(document);
         i++) {
        DocumentLabel label = document_label(document, i);
        if (label.text.form != NAME_UNLABELLED)
            set_label_size(ctx, document, &sizes, i, estimate_size(&box, label.text, label.style));
    }
    return sizes;
}
