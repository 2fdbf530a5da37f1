// Labels of several lines: their size, and breaking text into them.
#include "text/node_size.h"

#include "text/typeset.h"
#include <math.h>
#include <string.h>

// LaTeX's \strut at 10pt, and how much larger it is for its type in an 11pt document.
#define STRUT_HEIGHT 8.4
#define STRUT_DEPTH 3.6
#define STRUT_GROWTH 1.035

#define JOINERS "-_/"

enum { EVENING_STEPS = 8, SHORTEST_PART = 2 };

typedef VECTOR(Name) Lines;

TextSize line_size(TextBox *box, Name line, const char *style) {
    double unit = STRUT_GROWTH * style_font(box, style).scale;
    TextSize size = estimate_size(box, line, style);
    return (TextSize){size.width, fmax(size.height, STRUT_HEIGHT * unit),
                      fmax(size.depth, STRUT_DEPTH * unit)};
}

TextSize estimate_lines(TextBox *box, Name label, const char *style) {
    if (label.form != NAME_LINES)
        return estimate_size(box, label, style);
    TextSize whole = {0};
    for (Name line; take_line(box->tex.ctx, &label, &line);) {
        TextSize size = line_size(box, line, style);
        whole.width = fmax(whole.width, size.width);
        whole.height += size.height + size.depth;
    }
    return whole;
}

// Whether the first characters are enough to stand on a line without the rest of their word. Those
// of x_1, 1/2 and p-group are not.
static bool starts_part(const char *text) {
    for (int k = 0; k < SHORTEST_PART; k++) {
        if (strchr(" " JOINERS, *text))
            return false;
        next_character(&text);
    }
    return true;
}

// The bytes up to the next place where a line may end: before a space, or after a joiner.
static size_t unbroken_length(const char *word) {
    const char *end = word;
    for (bool enough = false; *end && *end != ' ' && !(enough && starts_part(end));) {
        enough |= starts_part(end);
        end += strcspn(end, " " JOINERS);
        end += strspn(end, JOINERS);
    }
    return (size_t)(end - word);
}

bool can_break(Name label) {
    return (label_is_text(label) || label.form == NAME_LINES) &&
           label.text[unbroken_length(label.text)];
}

static void break_text(TextBox *box, const char *text, const char *style, double width,
                       Lines *lines) {
    Context *ctx = box->tex.ctx;
    double space = estimate_size(box, (Name){" ", NAME_QUOTED}, style).width, filled = 0;
    const char *start = text, *end = text; // of the line so far
    for (const char *word = text + strspn(text, " "); *word; word = end + strspn(end, " ")) {
        size_t length = unbroken_length(word);
        char *alone = mem_string(ctx, word, length);
        double own = estimate_size(box, (Name){alone, NAME_QUOTED}, style).width;
        mem_free(ctx, alone);
        filled += space * (double)(word - end) + own;
        if (filled > width && end > start) {
            PUSH(ctx, lines, (Name){mem_string(ctx, start, (size_t)(end - start)), NAME_QUOTED});
            start = word;
            filled = own;
        }
        end = word + length;
    }
    PUSH(ctx, lines, (Name){start, NAME_QUOTED});
}

// Moves to the least width that needs no more lines.
static void break_text_evenly(TextBox *box, const char *text, const char *style, double width,
                              Lines *lines) {
    int first = lines->count;
    break_text(box, text, style, width, lines);
    int count = lines->count;
    if (count == first + 1)
        return;
    double narrow = 0;
    for (int step = 0; step < EVENING_STEPS; step++) {
        double middle = (narrow + width) / 2;
        lines->count = first;
        break_text(box, text, style, middle, lines);
        *(lines->count > count ? &narrow : &width) = middle;
    }
    lines->count = first;
    break_text(box, text, style, width, lines);
}

static Name break_each(TextBox *box, Name label, const char *style, double width, bool evenly) {
    Context *ctx = box->tex.ctx;
    Lines lines = {0};
    int given = 0;
    for (Name rest = label, line; take_line(ctx, &rest, &line); given++)
        if (label_is_text(line))
            (evenly ? break_text_evenly : break_text)(box, line.text, style, width, &lines);
        else
            PUSH(ctx, &lines, line);
    Name broken = lines.count > given ? join_lines(ctx, lines.items, lines.count) : label;
    mem_free(ctx, lines.items);
    return broken;
}

Name break_lines(TextBox *box, Name label, const char *style, double width) {
    return break_each(box, label, style, width, false);
}

Name break_evenly(TextBox *box, Name label, const char *style, double width) {
    return break_each(box, label, style, width, true);
}
