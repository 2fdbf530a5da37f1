#include "layout/metrics.h"

#include "input/typeset.h"
#include <string.h>

// Counts characters, a command as one.
static TextSize estimate(Context *ctx, Name label) {
    (void)ctx;
    TextSize size = {0, 7, 2};
    bool command = false;
    for (const char *at = label.text; *at; at++) {
        bool letter = (*at | 32) >= 'a' && (*at | 32) <= 'z';
        if (!(command && letter) && (*at & 0xC0) != 0x80)
            size.width += *at >= 'A' && *at <= 'Z' ? 8 : 5.5;
        command = *at == '\\' || (command && letter);
    }
    return size;
}

static void record(Context *ctx, TextSize **sizes, int count, int index, Name label) {
    if (label.form == NAME_UNLABELLED)
        return;
    if (!*sizes)
        *sizes = NEW(ctx, TextSize, count);
    (*sizes)[index] = estimate(ctx, label);
}

LabelSizes estimate_label_sizes(Context *ctx, const Document *document, bool with_elements) {
    LabelSizes sizes = {0};
    for (int e = 0; with_elements && e < document->poset.count; e++)
        record(ctx, &sizes.elements, document->poset.count, e, document->elements[e].label);
    for (int m = 0; m < document->marks.count; m++)
        record(ctx, &sizes.marks, document->marks.count, m, document->marks.items[m].label);
    return sizes;
}
