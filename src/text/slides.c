#include "text/slides.h"

#include "base/scan.h"

enum { LAST_SLIDE = 64 * SLIDE_WORDS - 1, EVER_AFTER = LAST_SLIDE + 1 };

static bool shows_on(Slides slides, int slide) {
    return slide >= 1 && slide <= EVER_AFTER &&
           !(slides.hidden[(slide - 1) / 64] >> (slide - 1) % 64 & 1);
}

// NONE if there is no digit, or at a number that is too large.
static int read_slide(const char **text) {
    int slide = NONE;
    *text += strspn(*text, " ");
    for (; is_ascii_digit(**text); ++*text) {
        slide = (slide == NONE ? 0 : 10 * slide) + **text - '0';
        if (slide > LAST_SLIDE)
            return NONE;
    }
    *text += strspn(*text, " ");
    return slide;
}

static bool parse_slides(const char *text, Slides *slides) {
    *slides = NO_SLIDE;
    do {
        int first = read_slide(&text), last = first;
        if (*text == '-') {
            text++;
            last = read_slide(&text);
            last = last == NONE ? EVER_AFTER : last;
        }
        if (last == NONE || last < first)
            return false;
        for (int bit = first > 0 ? first - 1 : 0; bit < last; bit++)
            slides->hidden[bit / 64] &= ~(1ULL << bit % 64);
    } while (*text++ == ',');
    return text[-1] == '\0';
}

bool check_slides(Context *ctx, const char *on, Span at) {
    return parse_slides(on, &(Slides){0}) ||
           refuse(ctx, at,
                  "'on' takes numbers of slides, up to %d, and rising ranges" HINT
                  "write on=2, on=\"2-\" or on=\"1,3-5\"%s",
                  LAST_SLIDE,
                  strpbrk(on, "+.") ? "; beamer's + and . would count each line of the figure"
                                    : "");
}

Slides read_slides(const char *on) {
    Slides slides;
    return on && parse_slides(on, &slides) ? slides : EVERY_SLIDE;
}

void write_slides(Writer *out, Slides slides) {
    int ranges = 0;
    for (int slide = 1; slide <= EVER_AFTER; slide++) {
        bool goes_on = shows_on(slides, slide + 1) || slide == EVER_AFTER;
        if (shows_on(slides, slide) && !shows_on(slides, slide - 1))
            write_format(out, "%s%d%s", ranges++ ? "," : "", slide, goes_on ? "-" : "");
        else if (shows_on(slides, slide) && !goes_on)
            write_int(out, slide);
    }
    write_text(out, ranges ? "" : "0");
}
