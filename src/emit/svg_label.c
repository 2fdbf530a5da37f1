// Labels as SVG text, each glyph where the model of TeX puts it.
#include "emit/shared.h"

enum { DECIMALS = 2, REPLACEMENT = 0xFFFD };

static void write_xml_character(Writer *out, int code) {
    static const char *const entities[128] = {['&'] = "&amp;",  ['<'] = "&lt;", ['>'] = "&gt;",
                                              ['"'] = "&quot;", ['\t'] = " ",   ['\n'] = " "};
    if (code < 128 && entities[code])
        write_text(out, entities[code]);
    else
        write_utf8(out, code < ' ' || code == 0xFFFE || code == 0xFFFF ? REPLACEMENT : code);
}

void write_xml_text(Writer *out, const char *text) {
    while (*text)
        write_xml_character(out, next_character(&text));
}

// The letter in one of Unicode's mathematical alphabets, which begins at `capital_a`. Letters that
// Unicode had before it had the alphabets are in `older`, each after its ASCII twin.
static int in_alphabet(int letter, int capital_a, const char *older) {
    const char *twin = strchr(older, letter);
    return twin ? next_character(&(const char *){twin + 1})
                : capital_a + (letter >= 'a' ? letter - 'a' + 26 : letter - 'A');
}

static int shown_character(const LabelInk *ink) {
    int code = ink->code;
    if (ink->accent && (code == 0x131 || code == 0x237))
        return code == 0x131 ? 'i' : 'j';
    if (code == 0x2300) // \varnothing, which typefaces have as the empty set
        return 0x2205;
    if (!is_ascii_letter(code) || ink->font.face < FACE_CALLIGRAPHIC)
        return code;
    if (ink->font.face == FACE_CALLIGRAPHIC)
        return in_alphabet(code, 0x1D49C, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ");
    if (ink->font.face == FACE_FRAKTUR)
        return in_alphabet(code, 0x1D504, "CℭHℌIℑRℜZℨ");
    return in_alphabet(code, 0x1D538, "CℂHℍNℕPℙQℚRℝZℤ");
}

// All of a <text> tag but its end. It has the font of the glyph, and its middle at `at`.
static void open_text(Writer *out, const LabelInk *glyph, Point at) {
    Font font = glyph->font;
    if (glyph->stretch == 1) {
        WRITE_NUMBERS(out, DECIMALS, "<text x=\"@\" y=\"@\"", at.x, -at.y);
    } else {
        // A large bracket is a small one drawn out. It is placed by its left edge, because some
        // viewers misplace centred text that is scaled unevenly.
        double own = glyph_size(glyph->code, font, true).size.width;
        double widening = clamped(glyph->size.width / own, 1, 1.5);
        WRITE_NUMBERS(out, DECIMALS,
                      "<text text-anchor=\"start\" transform=\"matrix(@ 0 0 @ @ @)\"", widening,
                      glyph->stretch, at.x - own * widening / 2, -at.y);
    }
    if (font.face == FACE_SANS)
        write_text(out, " font-family=\"'Latin Modern Sans', Helvetica, sans-serif\"");
    if (font.face == FACE_MONO)
        write_text(out, " font-family=\"'Latin Modern Mono', monospace\"");
    if (font_scale(font) != 1)
        WRITE_NUMBERS(out, DECIMALS, " font-size=\"@\"", 10 * font_scale(font));
    bool is_small_greek = glyph->code >= 0x3B1 && glyph->code <= 0x3F5;
    if (font.italic || (font.face == FACE_MATH && (is_ascii_letter(glyph->code) || is_small_greek)))
        write_text(out, " font-style=\"italic\"");
    write_text(out, font.bold ? " font-weight=\"bold\"" : "");
}

static bool is_word_part(const LabelInk *ink) {
    return ink->kind == INK_GLYPH && ink->stretch == 1 && ink->size.width > 0 &&
           (ink->font.face < FACE_MATH || is_ascii_digit(ink->code));
}

// Words and numbers stay in one piece, for the viewer to space and for the reader to search.
static bool continues_word(const LabelInk *ink) {
    const LabelInk *last = ink - 1;
    return is_word_part(last) && is_word_part(ink) && ink->y == last->y &&
           fabs(ink->x - last->x - last->size.width) < 0.8 && ink->font.face == last->font.face &&
           ink->font.bold == last->font.bold && ink->font.italic == last->font.italic &&
           font_scale(ink->font) == font_scale(last->font) && ink->colour == last->colour;
}

// The tag of any ink but a glyph, without its end.
static void open_figure(Writer *out, const LabelInk *ink, Point origin) {
    double x = origin.x + ink->x, y = ink->size.depth - origin.y - ink->y, width = ink->size.width;
    double tall = ink->size.height + ink->size.depth, hook = y - lesser(0.5 * tall, 7);
    if (ink->kind == INK_RULE)
        WRITE_NUMBERS(out, DECIMALS, "<rect x=\"@\" y=\"@\" width=\"@\" height=\"@\"", x, y - tall,
                      width, tall);
    else if (ink->kind == INK_HAT)
        WRITE_NUMBERS(out, DECIMALS, "<path d=\"M@,@l@,@ @,@v.2l@,@ @,@z\"", x, y - 0.2, width / 2,
                      -tall, width / 2, tall, -width / 2, 0.5 - tall, -width / 2, tall - 0.5);
    else if (ink->kind == INK_TILDE)
        WRITE_NUMBERS(out, DECIMALS, "<path d=\"M@,@c@,-3.5 @,2 @,-1.2v.5c@,3.2 @,-2.3 @,1.2z\"", x,
                      y - 0.6, width / 2, width / 2, width, -width / 2, -width / 2, -width);
    else
        WRITE_NUMBERS(out, DECIMALS, "<path d=\"M@,@ @,@ @,@ @,@h.4v.4L@,@H@L@,@ @,@z\"",
                      x + 0.1 * width, hook + 0.9, x + 0.29 * width, hook, x + 0.5 * width, y - 1.1,
                      x + width - 0.3, y - tall, x + 0.48 * width, y, x + 0.43 * width,
                      x + 0.21 * width, hook + 0.8, x + 0.12 * width, hook + 1.1);
}

// Centred on their cells, the glyphs of whichever typeface the viewer has stand where TeX's would.
static void write_ink(Writer *out, const LabelInk *first, const LabelInk *last, Point origin) {
    double middle = (first->x + last->x + last->size.width) / 2;
    if (first->kind == INK_GLYPH)
        open_text(out, first, (Point){origin.x + middle, origin.y + first->y});
    else
        open_figure(out, first, origin);
    if (first->colour >= 0)
        write_format(out, " fill=\"#%06x\"", first->colour);
    write_text(out, first->kind == INK_GLYPH ? ">" : "/>");
    for (const LabelInk *ink = first; ink <= last && ink->kind == INK_GLYPH; ink++) {
        write_xml_character(out, shown_character(ink));
        if (ink->accent)
            write_xml_character(out, ink->accent);
    }
    write_text(out, first->kind == INK_GLYPH ? "</text>" : "");
}

// `at` is the middle of its baseline. The box holds the line.
static void write_line(Writer *out, const TextBox *box, Name line, Font font, Point at) {
    if (label_is_text(line)) {
        open_text(out, &(LabelInk){.font = font, .stretch = 1}, at);
        write_text(out, strchr(line.text, ' ') ? " xml:space=\"preserve\">" : ">");
        write_xml_text(out, line.text);
        write_text(out, "</text>");
        return;
    }
    for (const LabelInk *ink = box->ink.items, *end = ink + box->ink.count; ink < end; ink++) {
        const LabelInk *first = ink;
        while (ink + 1 < end && continues_word(ink + 1))
            ink++;
        if (ink->kind == INK_GLYPH || ink->size.width > 0)
            write_ink(out, first, ink, (Point){at.x - box->size.width / 2, at.y});
    }
}

void write_svg_label(Writer *out, TextBox *box, Name label, const Style *style, char align,
                     Point centre) {
    bool moved = style->scale != 1 || style->degrees != 0;
    if (moved) {
        WRITE_NUMBERS(out, DECIMALS, "<g transform=\"translate(@ @) rotate(@) scale(@)\">",
                      centre.x, -centre.y, -style->degrees, style->scale);
        centre = (Point){0, 0};
    }
    if (style->text_width > 0 && label.form != NAME_LINES) {
        label = break_paragraph(box, label, style);
        align = style->align;
    }
    TextSize whole = lines_size(box, label, style), single = with_strut(box->size);
    if (label.form != NAME_LINES)
        write_line(out, box, label, style_font(style),
                   (Point){centre.x, centre.y - (single.height - single.depth) / 2});
    double top = centre.y + (whole.height + whole.depth) / 2;
    double toward = align == 'l' ? -0.5 : align == 'r' ? 0.5 : 0;
    for (Name line; label.form == NAME_LINES && take_line(out->ctx, &label, &line);) {
        TextSize size = line_size(box, line, style);
        double spare = greater(whole.width, style->text_width) - size.width;
        write_line(out, box, line, style_font(style),
                   (Point){centre.x + toward * spare, top - size.height});
        top -= size.height + size.depth;
    }
    write_text(out, moved ? "</g>" : "");
}
