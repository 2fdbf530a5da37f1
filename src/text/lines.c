// Labels of several lines: their size, and breaking text into them.
#include "text/style.h"

// LaTeX's \strut at 10pt, and how much larger it is for its type in an 11pt document.
#define STRUT_HEIGHT 8.4
#define STRUT_DEPTH 3.6
#define STRUT_GROWTH 1.035

#define JOINERS "-_/"
#define VOWELS "aeiouy"

enum { EVENING_STEPS = 8, SHORTEST_PART = 2, SHORTEST_ENDING = 3 };

typedef VECTOR(Name) Lines;

TextSize line_size(TextBox *box, Name line, const Style *style) {
    double unit = STRUT_GROWTH * style_font(style).scale;
    TextSize size = estimate_size(box, line, style);
    return (TextSize){size.width, fmax(size.height, STRUT_HEIGHT * unit),
                      fmax(size.depth, STRUT_DEPTH * unit)};
}

TextSize lines_size(TextBox *box, Name label, const Style *style) {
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

// The bytes up to the next place where a line may end: before a space, or after one of `joiners`.
static size_t unbroken_length(const char *word, const char *joiners) {
    const char *end = word;
    for (bool enough = false; *end && *end != ' '; end++) {
        if (enough && strchr(joiners, end[-1]) && starts_part(end))
            break;
        enough |= (end == word || strchr(JOINERS, end[-1])) && starts_part(end);
    }
    return (size_t)(end - word);
}

bool can_break(Name label) {
    return (label_is_text(label) || label.form == NAME_LINES) &&
           label.text[unbroken_length(label.text, JOINERS)];
}

static double width_of(TextBox *box, const char *text, size_t length, const Style *style) {
    char *alone = mem_string(box->tex.ctx, text, length);
    double width = estimate_size(box, (Name){alone, NAME_QUOTED}, style).width;
    mem_free(box->tex.ctx, alone);
    return width;
}

static void break_text(TextBox *box, const char *text, const Style *style, double width,
                       const char *joiners, Lines *lines) {
    Context *ctx = box->tex.ctx;
    double space = width_of(box, " ", 1, style), filled = 0;
    const char *start = text, *end = text; // of the line so far
    for (const char *word = text + strspn(text, " "); *word; word = end + strspn(end, " ")) {
        size_t length = unbroken_length(word, joiners);
        double own = width_of(box, word, length, style);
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

// At the least width that needs no more lines.
static void break_text_evenly(TextBox *box, const char *text, const Style *style, double width,
                              Lines *lines) {
    int first = lines->count;
    break_text(box, text, style, width, JOINERS, lines);
    double narrow = 0;
    for (int step = 0, count = lines->count; count > first + 1 && step <= EVENING_STEPS; step++) {
        double tried = step < EVENING_STEPS ? (narrow + width) / 2 : width;
        lines->count = first;
        break_text(box, text, style, tried, JOINERS, lines);
        *(lines->count > count ? &narrow : &width) = tried;
    }
}

Name break_evenly(TextBox *box, Name label, const char *style, double width) {
    Context *ctx = box->tex.ctx;
    Style read = read_style_in(box, NULL, style);
    Lines lines = {0};
    int given = 0;
    for (Name rest = label, line; take_line(ctx, &rest, &line); given++)
        if (label_is_text(line))
            break_text_evenly(box, line.text, &read, width, &lines);
        else
            PUSH(ctx, &lines, line);
    return lines.count > given ? join_lines(ctx, lines.items, lines.count) : label;
}

// A stand-in for a language's patterns: a syllable starts with one consonant before a vowel.
static size_t syllable_length(const char *word, size_t length) {
    bool voiced = false;
    for (size_t at = 0; at + SHORTEST_ENDING <= length && is_ascii_letter(word[at]); at++) {
        bool vowel = strchr(VOWELS, word[at] | 32);
        if (at >= SHORTEST_PART && voiced && !vowel && strchr(VOWELS, word[at + 1]))
            return at;
        voiced |= vowel;
    }
    return length;
}

// Puts a hyphen and a space wherever the word has filled a line.
static void write_hyphenated(Writer *out, TextBox *box, TexToken word, const Style *style) {
    double room = style->text_width - width_of(box, "-", 1, style), filled = 0;
    for (size_t at = 0, length; at < word.length; at += length) {
        length = syllable_length(word.text + at, word.length - at);
        double own = width_of(box, word.text + at, length, style);
        bool full = at > 0 && filled + own > room;
        filled = full ? own : filled + own;
        write_format(out, "%s%.*s", full ? "- " : "", (int)length, word.text + at);
    }
}

// TeX hyphenates only words after a space. Doing so to one that fits a line does not add lines.
Name break_paragraph(TextBox *box, Name label, const Style *style) {
    if (!label_is_text(label))
        return label;
    Writer text = writer_to_memory(box->tex.ctx);
    for (const char *word = label.text; *word;) {
        size_t length = *word == ' ' ? 1 : unbroken_length(word, "-");
        bool overfull = width_of(box, word, length, style) > style->text_width;
        box->overfull |= overfull;
        if (overfull && word > label.text && word[-1] == ' ' && !memchr(word, '-', length))
            write_hyphenated(&text, box, (TexToken){word, length}, style);
        else
            write_bytes(&text, word, length);
        word += length;
    }
    Lines lines = {0};
    break_text(box, writer_string(&text), style, style->text_width, "-", &lines);
    return join_lines(text.ctx, lines.items, lines.count);
}
