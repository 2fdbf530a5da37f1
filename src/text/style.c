#include "text/style.h"

#include "base/numbers.h"
#include <math.h>
#include <string.h>

#define BROAD_BORDER 3.0  // half of a border lies outside its node, and there it starts to matter
enum { MOST_SIDES = 64 }; // more look like a circle
enum { UNKNOWN_FILL = 0xD9D9D9 };

const char *style_fault(const char *style) {
    for (const char *text = style; *text; text++) {
        if (*text == '%')
            return "a % would start a TeX comment: write \\%, and a tint as red!50";
        if (*text == '\\' && !*++text)
            return "a last backslash would escape the bracket after it: remove it";
    }
    if (*find_outside_braces(style, "]"))
        return "a ] would end TikZ's options: leave it out, or put the value in braces";
    return NULL;
}

// Without the spaces around it, and then without the braces.
static TexToken trimmed(const char *start, const char *end) {
    while (start < end && *start == ' ')
        start++;
    while (end > start && end[-1] == ' ')
        end--;
    bool braced = start < end && *start == '{' && find_outside_braces(start + 1, "}") == end - 1;
    return (TexToken){start + braced, (size_t)(end - start) - (braced ? 2 : 0)};
}

StyleOption read_style_option(const char **text) {
    const char *start = *text, *key_end = find_outside_braces(start, "=,");
    const char *end = find_outside_braces(key_end, ",");
    *text = end + (*end == ',');
    return (StyleOption){trimmed(start, end), trimmed(start, key_end),
                         trimmed(key_end + (*key_end == '='), end), end};
}

// Each of the following applies one kind of option, and says whether it has modelled this one
// fully.

static bool paint_with(Colour *colour, TexToken name, int otherwise) {
    int rgb = token_is(name, "none") ? NO_COLOUR : colour_named(name);
    *colour = (Colour){rgb == UNKNOWN_COLOUR ? otherwise : rgb, name};
    return true;
}

static bool apply_colour(Style *style, TexToken key, TexToken value) {
    if (token_is(key, "draw"))
        return paint_with(&style->stroke, value, CURRENT_COLOUR);
    if (token_is(key, "fill"))
        return paint_with(&style->fill, value, value.length ? UNKNOWN_FILL : CURRENT_COLOUR);
    if (token_is(key, "text"))
        return paint_with(&style->text, value, style->text.rgb);
    if (token_is(key, "color"))
        return paint_with(&style->colour, value, style->colour.rgb);
    return (memchr(key.text, '!', key.length) || colour_named(key) != UNKNOWN_COLOUR) &&
           paint_with(&style->colour, key, style->colour.rgb);
}

static bool apply_pen(Style *style, TexToken key) {
    static const struct {
        const char *name;
        double width, dash, gap;
    } pens[] = {
        {"ultra thin", 0.1, 0, 0},   {"very thin", 0.2, 0, 0},    {"thin", 0.4, 0, 0},
        {"semithick", 0.6, 0, 0},    {"thick", 0.8, 0, 0},        {"very thick", 1.2, 0, 0},
        {"ultra thick", 1.6, 0, 0},  {"solid", 0, 0, 0},          {"dashed", 0, 3, 3},
        {"densely dashed", 0, 3, 2}, {"loosely dashed", 0, 3, 6}, {"dotted", 0, 0, 2},
        {"densely dotted", 0, 0, 1}, {"loosely dotted", 0, 0, 4}, {"dash dot", 0, 3, 2},
        {"dashdotted", 0, 3, 2},
    };
    for (int i = 0; i < COUNT_OF(pens); i++) {
        if (!token_is(key, pens[i].name))
            continue;
        if (pens[i].width > 0) {
            style->line_width = pens[i].width;
        } else {
            style->dash = pens[i].dash;
            style->gap = pens[i].gap;
        }
        return true;
    }
    return false;
}

static double within(double value, double least, double most) {
    return fmin(fmax(value, least), most);
}

// `font` gives the em. TikZ reads the pen's lengths at once, and the others in the node's font.
static bool apply_length(Style *style, TexToken key, TexToken value, Font font) {
    bool pen = token_is(key, "line width") || token_is(key, "rounded corners");
    const char *end = value.text;
    double length = fmax(0, read_length(&end, pen ? PLAIN_FONT : font, 1));
    if (token_is(key, "inner sep"))
        style->x_sep = style->y_sep = length;
    else if (token_is(key, "inner xsep"))
        style->x_sep = length;
    else if (token_is(key, "inner ysep"))
        style->y_sep = length;
    else if (token_is(key, "minimum size"))
        style->least_width = style->least_height = length;
    else if (token_is(key, "minimum width"))
        style->least_width = length;
    else if (token_is(key, "minimum height"))
        style->least_height = length;
    else if (token_is(key, "text width"))
        style->text_width = length;
    else if (token_is(key, "line width"))
        style->line_width = length;
    else if (token_is(key, "rounded corners"))
        style->corner = value.length ? length : 4;
    else
        return false;
    return end >= value.text + value.length &&
           !(token_is(key, "line width") && length > BROAD_BORDER);
}

static bool apply_number(Style *style, TexToken key, TexToken value) {
    const char *end = value.text;
    double number = read_decimal(&end), factor = number != 0 ? fabs(number) : 1;
    if (token_is(key, "scale"))
        style->scale = within(style->scale * factor, 0.01, 100);
    else if (token_is(key, "rotate"))
        style->degrees += number;
    else if (token_is(key, "aspect") || token_is(key, "shape aspect"))
        style->aspect = within(factor, 0.01, 100);
    else if (token_is(key, "regular polygon sides"))
        style->sides = (int)within(number, 3, MOST_SIDES);
    else if (token_is(key, "opacity"))
        style->opacity = within(number, 0, 1);
    else
        return false;
    return end >= value.text + value.length;
}

static bool apply_word(Style *style, TexToken key, TexToken value) {
    TexToken name = token_is(key, "shape") ? value : key;
    const NodeShape *shape = shape_named(name);
    if (token_is(key, "font"))
        style->font = value;
    else if (token_is(key, "node font"))
        style->node_font = value;
    else if (token_is(key, "align") || token_is(key, "text centered"))
        style->align = (char)(token_has(value, "right")                         ? 'r'
                              : token_has(value, "center") || value.length == 0 ? 'c'
                                                                                : 'l');
    else if (shape)
        style->shape = shape;
    else
        return false;
    if (token_is(name, "rounded rectangle"))
        style->corner = INFINITY;
    return style->shape != shape || !shape_is_rough(style);
}

static void apply_arrows(Style *style, StyleOption option) {
    TexToken arrows = token_is(option.key, "arrows") ? option.value : option.whole;
    const char *shaft = find_outside_braces(arrows.text, "-=,"), *end = arrows.text + arrows.length;
    if (shaft < end && *shaft == '-' && find_outside_braces(shaft, "=,") >= end) {
        style->has_arrows = true;
        style->tips = (Tipped){shaft > arrows.text, shaft + 1 < end};
    }
}

// Whether TikZ's option only paints or names a node, or hangs something on it. Any other that is
// not modelled may bear on its size, be it TikZ's or the document's.
static bool is_cosmetic(TexToken key) {
    const char *word = key.text + key.length; // its last tells, as in `top color` or `line cap`
    while (word > key.text && word[-1] != ' ')
        word--;
    return key.length == 0 || token_is(key, "outer sep") ||
           token_among(key, " name alias label pin ") ||
           token_among((TexToken){word, (size_t)(key.text + key.length - word)},
                       " color opacity opaque transparent shade shading shadow fading pattern phase"
                       " double cap join corners ");
}

static void apply_options(Style *style, const char *text, Font font) {
    while (text && *text) {
        StyleOption option = read_style_option(&text);
        TexToken key = option.key, value = option.value;
        if (apply_colour(style, key, value) || apply_length(style, key, value, font) ||
            apply_number(style, key, value) || apply_pen(style, key) ||
            apply_word(style, key, value) || is_cosmetic(key))
            continue;
        apply_arrows(style, option);
        style->unmodelled = option.whole;
    }
}

static Style read_in_font(const char *options, const char *text, Font font) {
    Style style = {
        .line_width = -1, .opacity = 1, .align = 'l', .scale = 1, .aspect = 1, .sides = 5};
    style.stroke.rgb = style.fill.rgb = NO_COLOUR;
    style.text.rgb = CURRENT_COLOUR;
    style.node_font.text = style.font.text = "";
    style.shape = shape_named((TexToken){"rectangle", strlen("rectangle")});
    apply_options(&style, options, font);
    apply_options(&style, text, font);
    return style;
}

Style read_style(const char *options, const char *style) {
    Style read = read_in_font(options, style, PLAIN_FONT);
    // The node's font is that of every em, wherever it stands in the list.
    return read.node_font.length
               ? read_in_font(options, style, declared_font(PLAIN_FONT, read.node_font))
               : read;
}

Font style_font(const Style *style) {
    return declared_font(declared_font(PLAIN_FONT, style->node_font), style->font);
}

Tipped style_tips(Tipped tips, const char *style) {
    if (!style)
        return tips;
    Style read = read_style(NULL, style);
    return read.has_arrows ? read.tips : tips;
}
