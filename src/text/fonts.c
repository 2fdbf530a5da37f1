// The sizes of Computer Modern's characters, and lengths in its units.
#include "text/text_box.h"

#include <utf8proc.h>

#define BOLD_GROWTH 1.18
#define TOO_LARGE 16384.0 // TeX's dimensions are less

// In hundredths of a point at 10pt, as TeX reports them. All digits are like 0.
typedef struct {
    short height, depth;
    short roman, italic, bold, sans; // widths in text
    short math, math_slant;          // of a letter: its width and its italic correction
    short fraktur, calligraphic;     // zero where the alphabet lacks the character
} AsciiSizes;

// clang-format off
static const AsciiSizes ascii_sizes[128] = {
    [' '] = {0, 0, 334, 358, 384, 334, 0, 0, 0, 0},
    ['!'] = {695, 0, 278, 307, 350, 320, 0, 0, 0, 0},
    ['"'] = {695, 0, 500, 515, 603, 500, 0, 0, 0, 0},
    ['#'] = {695, 195, 834, 818, 959, 834, 0, 0, 0, 0},
    ['$'] = {750, 56, 500, 770, 575, 500, 0, 0, 0, 0},
    ['%'] = {750, 56, 834, 818, 959, 834, 0, 0, 0, 0},
    ['&'] = {695, 0, 778, 767, 895, 759, 0, 0, 0, 0},
    ['\''] = {695, 0, 278, 307, 320, 278, 0, 0, 0, 0},
    ['('] = {750, 250, 389, 409, 448, 389, 0, 0, 0, 0},
    [')'] = {750, 250, 389, 409, 448, 389, 0, 0, 0, 0},
    ['*'] = {750, 0, 500, 512, 575, 500, 0, 0, 0, 0},
    ['+'] = {584, 84, 778, 767, 895, 778, 0, 0, 0, 0},
    [','] = {106, 195, 278, 307, 320, 278, 0, 0, 0, 0},
    ['-'] = {431, 0, 334, 358, 384, 334, 0, 0, 0, 0},
    ['.'] = {106, 0, 278, 307, 320, 278, 0, 0, 0, 0},
    ['/'] = {750, 250, 500, 512, 575, 500, 0, 0, 0, 0},
    ['0'] = {645, 0, 500, 512, 575, 500, 0, 0, 0, 0},
    [':'] = {431, 0, 278, 307, 320, 278, 0, 0, 0, 0},
    [';'] = {431, 195, 278, 307, 320, 278, 0, 0, 0, 0},
    ['<'] = {540, 40, 778, 778, 778, 778, 0, 0, 0, 0},
    ['='] = {367, 0, 778, 767, 895, 778, 0, 0, 0, 0},
    ['>'] = {540, 40, 778, 778, 778, 778, 0, 0, 0, 0},
    ['?'] = {695, 0, 473, 512, 544, 473, 0, 0, 0, 0},
    ['@'] = {695, 0, 778, 767, 895, 667, 0, 0, 0, 0},
    ['A'] = {684, 0, 750, 744, 870, 667, 750, 0, 718, 799},
    ['B'] = {684, 0, 709, 704, 819, 667, 759, 50, 884, 688},
    ['C'] = {684, 0, 723, 716, 831, 639, 715, 72, 613, 585},
    ['D'] = {684, 0, 764, 755, 882, 723, 828, 28, 832, 800},
    ['E'] = {684, 0, 681, 679, 756, 598, 739, 57, 663, 618},
    ['F'] = {684, 0, 653, 653, 724, 570, 644, 138, 612, 819},
    ['G'] = {684, 0, 785, 774, 905, 667, 787, 0, 786, 655},
    ['H'] = {684, 0, 750, 744, 900, 709, 832, 81, 721, 855},
    ['I'] = {684, 0, 362, 386, 437, 278, 440, 79, 555, 619},
    ['J'] = {684, 0, 514, 525, 595, 473, 555, 96, 553, 863},
    ['K'] = {684, 0, 778, 769, 902, 695, 850, 71, 669, 777},
    ['L'] = {684, 0, 625, 628, 692, 542, 681, 0, 666, 690},
    ['M'] = {684, 0, 917, 897, 1092, 875, 971, 109, 1050, 1201},
    ['N'] = {684, 0, 750, 744, 900, 709, 804, 109, 833, 968},
    ['O'] = {684, 0, 778, 767, 864, 737, 763, 28, 827, 824},
    ['P'] = {684, 0, 681, 679, 787, 639, 642, 139, 828, 778},
    ['Q'] = {684, 195, 778, 767, 864, 737, 791, 0, 827, 817},
    ['R'] = {684, 0, 737, 730, 863, 646, 760, 7, 829, 848},
    ['S'] = {684, 0, 556, 563, 639, 556, 614, 57, 829, 681},
    ['T'] = {684, 0, 723, 716, 800, 681, 585, 139, 669, 799},
    ['U'] = {684, 0, 750, 744, 885, 688, 683, 109, 646, 726},
    ['V'] = {684, 0, 750, 744, 870, 667, 584, 222, 832, 695},
    ['W'] = {684, 0, 1028, 999, 1189, 945, 945, 139, 1047, 1070},
    ['X'] = {684, 0, 750, 744, 870, 667, 829, 78, 720, 860},
    ['Y'] = {684, 0, 750, 744, 870, 667, 581, 222, 833, 751},
    ['Z'] = {684, 0, 612, 614, 703, 612, 683, 72, 602, 805},
    ['['] = {750, 250, 278, 307, 320, 289, 0, 0, 0, 0},
    ['\\'] = {750, 250, 500, 500, 500, 500, 0, 0, 0, 0},
    [']'] = {750, 250, 278, 307, 320, 289, 0, 0, 0, 0},
    ['^'] = {612, 0, 525, 525, 525, 525, 0, 0, 0, 0},
    ['_'] = {0, 96, 525, 525, 525, 525, 0, 0, 0, 0},
    ['`'] = {695, 0, 278, 307, 320, 278, 0, 0, 0, 0},
    ['a'] = {431, 0, 500, 512, 560, 481, 529, 0, 501, 0},
    ['b'] = {695, 0, 556, 460, 639, 517, 430, 0, 514, 0},
    ['c'] = {431, 0, 445, 460, 512, 445, 433, 0, 390, 0},
    ['d'] = {695, 0, 556, 512, 639, 517, 521, 0, 499, 0},
    ['e'] = {431, 0, 445, 460, 528, 445, 466, 0, 401, 0},
    ['f'] = {695, 0, 306, 307, 352, 306, 490, 108, 327, 0},
    ['g'] = {431, 195, 500, 460, 575, 500, 477, 36, 504, 0},
    ['h'] = {695, 0, 556, 512, 639, 517, 577, 0, 522, 0},
    ['i'] = {668, 0, 278, 307, 320, 239, 345, 0, 279, 0},
    ['j'] = {668, 195, 306, 307, 352, 267, 412, 58, 281, 0},
    ['k'] = {695, 0, 528, 460, 607, 489, 521, 32, 390, 0},
    ['l'] = {695, 0, 278, 256, 320, 239, 299, 20, 280, 0},
    ['m'] = {431, 0, 834, 818, 959, 795, 878, 0, 767, 0},
    ['n'] = {431, 0, 556, 563, 639, 517, 601, 0, 527, 0},
    ['o'] = {431, 0, 500, 512, 575, 500, 485, 0, 489, 0},
    ['p'] = {431, 195, 556, 512, 639, 517, 504, 0, 501, 0},
    ['q'] = {431, 195, 528, 460, 607, 517, 447, 36, 490, 0},
    ['r'] = {431, 0, 392, 422, 474, 342, 452, 27, 390, 0},
    ['s'] = {431, 0, 395, 409, 454, 384, 469, 0, 443, 0},
    ['t'] = {616, 0, 389, 333, 448, 362, 362, 0, 333, 0},
    ['u'] = {431, 0, 556, 537, 639, 517, 573, 0, 518, 0},
    ['v'] = {431, 0, 528, 460, 607, 462, 485, 36, 512, 0},
    ['w'] = {431, 0, 723, 665, 831, 684, 716, 27, 774, 0},
    ['x'] = {431, 0, 528, 464, 607, 462, 572, 0, 389, 0},
    ['y'] = {431, 195, 528, 486, 607, 462, 491, 36, 499, 0},
    ['z'] = {431, 0, 445, 409, 512, 435, 466, 44, 391, 0},
    ['{'] = {750, 250, 500, 500, 500, 500, 0, 0, 0, 0},
    ['|'] = {750, 250, 278, 278, 278, 278, 0, 0, 0, 0},
    ['}'] = {750, 250, 500, 500, 500, 500, 0, 0, 0, 0},
    ['~'] = {612, 0, 525, 525, 525, 525, 0, 0, 0, 0},
};
// clang-format on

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
    double em = font_quad(font), ex = 4.30554 * font_scale(font);
    const double units[] = {1, 72.27 / 2.54, 7.227 / 2.54, 72.27, 72.27 / 72, 12, em, ex, em / 18};
    skip_spaces(text);
    double value = read_decimal(text);
    skip_spaces(text);
    int named = token_index((TexToken){*text, strnlen(*text, 2)}, " pt cm mm in bp pc em ex mu ");
    if (named != NONE)
        *text += 2 + ((*text)[2] == ' ');
    double unit = named == NONE ? bare : units[named];
    return fabs(value * unit) > TOO_LARGE ? copysign(TOO_LARGE, value) : value * unit;
}

static TextSize in_points(int width, int height, int depth) {
    return (TextSize){width / 100.0, height / 100.0, depth / 100.0};
}

static GlyphSize text_glyph(const AsciiSizes *sizes, int code, Font font, bool in_formula) {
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
    const AsciiSizes *sizes = &ascii_sizes[is_ascii_digit(code) ? '0' : code];
    if (!sizes->math || font.face < FACE_MATH)
        return text_glyph(sizes, code, font, in_formula);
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

// One that TeX's own fonts lack comes from a font of the author's choice.
static TextSize size_beyond_ascii(int code) {
    const TexSymbol *known = symbol_by_code(code);
    if (known && known->size[0])
        return in_points(known->size[0], known->size[1], known->size[2]);
    utf8proc_category_t category = utf8proc_category(code);
    if (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_CF)
        return (TextSize){0, 9.5, 2.5};
    if (utf8proc_charwidth(code) > 1)
        return (TextSize){10.5, 9, 2};
    return (TextSize){category == UTF8PROC_CATEGORY_LL ? 7 : 9.5, 8, 2.5};
}

GlyphSize glyph_size(int code, Font font, bool in_formula) {
    GlyphSize glyph =
        code < 128 ? ascii_glyph(code, font, in_formula) : (GlyphSize){size_beyond_ascii(code), 0};
    glyph.size.width *= code >= 128 && font.bold ? BOLD_GROWTH : 1;
    // The small fonts are cut wider than the large ones would be, narrow characters most of all.
    static const double widening[] = {1, 0.765, 0.6}, extra[] = {0, 0.35, 0.75};
    glyph.size.width = (glyph.size.width * widening[font.level] + extra[font.level]) * font.scale;
    glyph.size.width *= font.scale < 1 ? 1 + (1 - font.scale) * (1.2 - font.scale) + 0.02 : 1;
    glyph.size.height *= font_scale(font);
    glyph.size.depth *= font_scale(font);
    glyph.slant *= font_scale(font);
    return glyph;
}
