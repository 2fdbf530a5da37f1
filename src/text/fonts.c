// The sizes of Computer Modern's characters, and lengths in its units.
#include "text/text_box.h"

#include "base/numbers.h"
#include "text/typeset.h"
#include <math.h>
#include <string.h>
#include <utf8proc.h>

#define BOLD_GROWTH 1.18
#define TOO_LARGE 16384.0 // TeX's dimensions are less

TextSize with_strut(TextSize size) {
    return (TextSize){size.width, fmax(size.height, 7), fmax(size.depth, 2)};
}

// The largest ratios among 10, 11 and 12pt documents.
double font_scale(Font font) {
    static const double levels[] = {1, 0.73, 0.55};
    return levels[font.level] * font.scale;
}

// Small sizes are cut wider than large ones, and the largest of the roman narrower still.
double font_quad(Font font) {
    bool roman = font.face == FACE_ROMAN && !font.bold && !font.italic;
    double cut = font.scale <= 1 ? 0.7 + 0.3 / font.scale : roman && font.scale > 1.7 ? 0.92 : 0.98;
    double face = font.face == FACE_MONO ? 1.05 : font.bold ? 1.15 : font.italic ? 1.03 : 1;
    return 10 * font_scale(font) * cut * face;
}

double read_length(const char **text, Font font, double bare) {
    double em = font_quad(font), ex = 4.30554 * font_scale(font), unit = bare;
    const struct {
        const char *name;
        double points;
    } units[] = {{"pt", 1},     {"cm", 72.27 / 2.54}, {"mm", 7.227 / 2.54},
                 {"in", 72.27}, {"bp", 72.27 / 72},   {"pc", 12},
                 {"em", em},    {"ex", ex},           {"mu", em / 18}};
    skip_spaces(text);
    double value = read_decimal(text);
    skip_spaces(text);
    for (int i = 0; i < COUNT_OF(units); i++)
        if (strncmp(*text, units[i].name, 2) == 0) {
            *text += 2 + ((*text)[2] == ' ');
            unit = units[i].points;
            break;
        }
    return fabs(value * unit) > TOO_LARGE ? copysign(TOO_LARGE, value) : value * unit;
}

static TextSize in_points(int width, int height, int depth) {
    return (TextSize){width / 100.0, height / 100.0, depth / 100.0};
}

static GlyphSize text_glyph(int code, Font font, bool in_formula) {
    const AsciiSizes *sizes = &ascii_sizes[code];
    int width = font.bold && font.italic ? (int)fmax(sizes->bold, sizes->italic * BOLD_GROWTH)
                : font.bold              ? sizes->bold
                : font.face == FACE_SANS ? sizes->sans
                : font.italic            ? sizes->italic
                                         : sizes->roman;
    GlyphSize glyph = {in_points(width, sizes->height, sizes->depth), 0};
    if (font.face == FACE_MONO)
        glyph.size = (TextSize){5.25, glyph.size.height, glyph.size.depth * 1.2};
    else if (font.bold || font.face == FACE_SANS)
        glyph.size.height = fmax(glyph.size.height + 0.14, sizes->height > 600 ? 6.95 : 0);
    if (code == 'f' && font.italic)
        glyph.size.depth = 1.95;
    if (in_formula && strchr("fgvwyVWY", code))
        glyph.size.width += code == 'f' ? 1.1 : 0.3;
    return glyph;
}

static GlyphSize ascii_glyph(int code, Font font, bool in_formula) {
    const AsciiSizes *sizes = &ascii_sizes[code];
    if (!sizes->math || font.face < FACE_MATH)
        return text_glyph(code, font, in_formula);
    GlyphSize glyph = {
        in_points(sizes->math + sizes->math_slant, sizes->height, code == 'f' ? 195 : sizes->depth),
        sizes->math_slant / 100.0};
    if (font.face == FACE_FRAKTUR)
        glyph = (GlyphSize){in_points(sizes->fraktur, sizes->height + 45, 190), 0};
    else if (font.face == FACE_BLACKBOARD)
        glyph = (GlyphSize){in_points(sizes->roman + 60, 690, sizes->depth), 0};
    else if (font.face == FACE_CALLIGRAPHIC && sizes->calligraphic)
        glyph = (GlyphSize){in_points(sizes->calligraphic, 684, strchr("GJQY", code) ? 98 : 0), 0};
    glyph.size.width *= font.bold ? BOLD_GROWTH : 1;
    return glyph;
}

// Of a character that comes from a font of the author's choice.
static TextSize foreign_size(int code) {
    utf8proc_category_t category = utf8proc_category(code);
    if (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_CF)
        return (TextSize){0, 9.5, 2.5};
    if (utf8proc_charwidth(code) > 1)
        return (TextSize){10.5, 9, 2};
    return (TextSize){category == UTF8PROC_CATEGORY_LL ? 7 : 9.5, 8, 2.5};
}

GlyphSize glyph_size(int code, Font font, bool in_formula) {
    GlyphSize glyph = {{0}, 0};
    if (code < 128) {
        glyph = ascii_glyph(code, font, in_formula);
    } else {
        const TexSymbol *known = symbol_by_code(code);
        glyph.size = known && known->size[0]
                         ? in_points(known->size[0], known->size[1], known->size[2])
                         : foreign_size(code);
        glyph.size.width *= font.bold ? BOLD_GROWTH : 1;
    }
    // The small fonts are cut wider than the large ones would be, narrow characters most of all.
    static const double widening[] = {1, 0.765, 0.6}, extra[] = {0, 0.35, 0.75};
    glyph.size.width = (glyph.size.width * widening[font.level] + extra[font.level]) * font.scale;
    glyph.size.width *= font.scale < 1 ? 1 + (1 - font.scale) * (1.2 - font.scale) + 0.02 : 1;
    glyph.size.height *= font_scale(font);
    glyph.size.depth *= font_scale(font);
    glyph.slant *= font_scale(font);
    return glyph;
}
