#include "input/outcome.h"

#include <assert.h>

void reject_too_many_elements(Context *ctx, Span at) {
    reject(ctx, at,
           "too many elements: the limit is 32,768 for an order that is given as relations "
           "or generated with its covers" HINT
           "one series-parallel expression, permutation or two-order realizer may have up "
           "to 4,000,000");
}

void reject_too_large(Context *ctx, Span at) {
    reject(ctx, at,
           "too many elements: the limit is 4,000,000 for one series-parallel expression, "
           "permutation or two-order realizer");
}

bool hand_over(const Document *document) {
    int count = document->poset.count;
    assert(count <=
           (document->poset.form == FORM_RELATIONS ? MAX_RELATION_ELEMENTS : MAX_ELEMENTS));
    for (const Element *element = document->elements; element < document->elements + count;
         element++)
        assert(element->name.text && element->name.form != NAME_TEX && element->label.text);
    for (int i = 0; i < document->marks.count; i++) {
        Edge cover = document->marks.items[i].cover;
        assert(cover.lower >= 0 && cover.lower < count && cover.upper >= 0 && cover.upper < count);
        assert(cover.lower != cover.upper && document->marks.items[i].label.text);
    }
    return true;
}
