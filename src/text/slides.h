// Sets of slides, as beamer's overlay specifications give them: "2-" or "1,3-5".
#ifndef HASSE_TEXT_SLIDES_H
#define HASSE_TEXT_SLIDES_H

#include "base/diagnostics.h"
#include <string.h>

enum { SLIDE_WORDS = 4 };

// A bit for each slide from the first; the last bit stands for all later ones too. So all zeros
// are every slide.
typedef struct {
    uint64_t hidden[SLIDE_WORDS];
} Slides;

#define EVERY_SLIDE ((Slides){0})
#define NO_SLIDE ((Slides){{UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX}})

// Reports an error, and returns false, unless the text is such a specification.
bool check_slides(Context *ctx, const char *on, Span at);
// Of a text that has passed the check. NULL is every slide.
Slides read_slides(const char *on);
// The shortest specification; "0" for none.
void write_slides(Writer *out, Slides slides);

static inline Slides slides_both(Slides a, Slides b) {
    for (int w = 0; w < SLIDE_WORDS; w++)
        a.hidden[w] |= b.hidden[w];
    return a;
}

static inline Slides slides_either(Slides a, Slides b) {
    for (int w = 0; w < SLIDE_WORDS; w++)
        a.hidden[w] &= b.hidden[w];
    return a;
}

static inline bool same_slides(Slides a, Slides b) {
    return memcmp(&a, &b, sizeof a) == 0;
}

// Whether all of `a` are among `b`.
static inline bool slides_within(Slides a, Slides b) {
    return same_slides(slides_both(a, b), a);
}

#endif
