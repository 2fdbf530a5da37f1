#include "support/labelled.h"

#include "base/sort.h"
#include "base/writer.h"

int *shuffled_order(Context *ctx, Random *random, int count) {
    int *values = identity_order(ctx, count);
    random_shuffle(random, values, count);
    return values;
}

Document numbered_document(Context *ctx, Poset poset, Settings settings) {
    Document document = {
        .poset = poset, .elements = NEW(ctx, Element, poset.count), .settings = settings};
    for (int element = 0; element < poset.count; element++) {
        Writer digits = writer_to_memory(ctx);
        write_int(&digits, element);
        Name name = {writer_string(&digits), NAME_BARE};
        document.elements[element] = (Element){name, name, .at = NOWHERE};
    }
    return document;
}

void give_varied_labels(Document *document, Random *random) {
    static const Name labels[] = {
        {"a", NAME_BARE},
        {"x_12", NAME_BARE},
        {"W", NAME_BARE},
        {"_1", NAME_UNLABELLED},
        {"a rather long name", NAME_QUOTED},
        {"\\{1,2,3\\}", NAME_MATH},
        {"\\displaystyle\\frac{p+q}{2}", NAME_MATH},
    };
    for (int element = 0; element < document->poset.count; element++)
        document->elements[element].label = labels[random_below(random, COUNT_OF(labels))];
}

LabelSizes estimate_label_sizes(Context *ctx, const Document *document) {
    TextBox box = text_box_new(ctx);
    DocumentLabels labels = shown_labels(ctx, document);
    LabelSizes sizes = {0};
    for (int k = 0; k < labels.count; k++) {
        const DocumentLabel *label = &labels.items[k];
        set_label_size(ctx, document, &sizes, label,
                       estimate_node(&box, label->text, label->options, label->style));
    }
    return sizes;
}
