// The common TikZ styles, as far as an SVG preview shows them.
#include "emit/svg.h"

#include "base/numbers.h"
#include "text/tokens.h"
#include <string.h>

enum { WHITE = 0xFFFFFF, UNKNOWN_COLOUR = -3 };

static int named_colour(TexToken name) {
    static const struct {
        const char *name;
        int colour;
    } colours[] = {
        {"red", 0xFF0000},      {"green", 0x00FF00},     {"blue", 0x0000FF},   {"cyan", 0x00AEEF},
        {"magenta", 0xEC008C},  {"yellow", 0xFFF200},    {"black", 0x000000},  {"gray", 0x808080},
        {"darkgray", 0x404040}, {"lightgray", 0xBFBFBF}, {"white", WHITE},     {"brown", 0xBF8040},
        {"lime", 0xBFFF00},     {"olive", 0x808000},     {"orange", 0xFF8000}, {"pink", 0xFFBFBF},
        {"purple", 0xBF0040},   {"teal", 0x008080},      {"violet", 0x800080},
    };
    for (int i = 0; i < COUNT_OF(colours); i++)
        if (token_is(name, colours[i].name))
            return colours[i].colour;
    return UNKNOWN_COLOUR;
}

static int read_colour_name(const char **text) {
    TexToken name = {*text, strcspn(*text, "!")};
    *text += name.length;
    return named_colour(name);
}

static int mixed(int first, int second, double share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8)
        colour |=
            (int)lround((first >> shift & 255) * share + (second >> shift & 255) * (1 - share))
            << shift;
    return colour;
}

// As xcolor reads red, red!50 and red!50!blue!20. Returns `otherwise` for anything else.
static int read_colour(const char *text, int otherwise) {
    if (strcmp(text, "none") == 0)
        return NO_COLOUR;
    int colour = read_colour_name(&text);
    while (colour != UNKNOWN_COLOUR && *text == '!') {
        text++;
        double share = clamped(read_decimal(&text) / 100, 0, 1);
        int other = WHITE;
        if (*text == '!') {
            text++;
            other = read_colour_name(&text);
        }
        colour = other == UNKNOWN_COLOUR ? other : mixed(colour, other, share);
    }
    return colour == UNKNOWN_COLOUR || *text ? otherwise : colour;
}

static bool apply_pen(Paint *paint, const char *key) {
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
        if (strcmp(key, pens[i].name) != 0)
            continue;
        if (pens[i].width > 0) {
            paint->width = pens[i].width;
        } else {
            paint->dash = pens[i].dash;
            paint->gap = pens[i].gap;
        }
        return true;
    }
    return false;
}

static void apply_option(Paint *paint, const StyleOption *option) {
    TexToken key = {option->key, strlen(option->key)};
    const char *value = option->value;
    if (token_is(key, "draw"))
        paint->stroke = read_colour(value, CURRENT_COLOUR);
    else if (token_is(key, "fill"))
        paint->fill = read_colour(value, *value ? 0xD9D9D9 : CURRENT_COLOUR);
    else if (token_is(key, "text"))
        paint->text = read_colour(value, paint->text);
    else if (token_is(key, "color"))
        paint->colour = read_colour(value, paint->colour);
    else if (token_is(key, "line width"))
        paint->width = greater(0, read_length(&value, 10));
    else if (token_is(key, "rounded rectangle"))
        paint->corner = INFINITY;
    else if (token_is(key, "rounded corners"))
        paint->corner = *value ? greater(0, read_length(&value, 10)) : 4;
    else if (token_is(key, "opacity"))
        paint->opacity = clamped(read_decimal(&value), 0, 1);
    else if (!apply_pen(paint, option->key))
        paint->colour = read_colour(option->key, paint->colour);
}

Paint styled_paint(Paint paint, const char *style) {
    for (StyleOption option; next_style_option(&style, &option);)
        apply_option(&paint, &option);
    return paint;
}

void write_svg_number(Writer *out, const char *attribute, double value, int decimals) {
    write_char(out, ' ');
    write_text(out, attribute);
    write_after(out, "=\"", value, decimals);
    write_char(out, '"');
}

void write_svg_colour(Writer *out, const char *attribute, int colour, const Paint *paint) {
    colour = colour == CURRENT_COLOUR ? paint->colour : colour;
    if (colour == NO_COLOUR)
        write_format(out, " %s=\"none\"", attribute);
    else
        write_format(out, " %s=\"#%06x\"", attribute, (unsigned)colour);
}

void write_svg_paint(Writer *out, const Paint *paint) {
    write_svg_colour(out, "fill", paint->fill, paint);
    if (paint->stroke == NO_COLOUR)
        return;
    write_svg_colour(out, "stroke", paint->stroke, paint);
    write_svg_number(out, "stroke-width", paint->width, 5);
    if (paint->gap > 0) {
        write_after(out, " stroke-dasharray=\"", paint->dash > 0 ? paint->dash : paint->width, 3);
        write_after(out, " ", paint->gap, 3);
        write_char(out, '"');
    }
}
