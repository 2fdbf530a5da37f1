#include "text/style.h"

#define BROAD_BORDER 3.0  // half of a border lies outside its node, and there it starts to matter
enum { MOST_SIDES = 64 }; // more look like a circle

// A LENGTH is in the node's font; TikZ reads a PEN_LENGTH at once.
typedef enum { COLOUR, SHARE, RATIO, FACTOR, TURN, SIDES, LENGTH, PEN_LENGTH } ValueKind;

typedef struct {
    const char *name;
    ValueKind kind;
    size_t field, twin; // of a Style; both get the value
} StyleKey;

#define FIELDS(field, twin) offsetof(Style, field), offsetof(Style, twin)
#define FIELD(field) FIELDS(field, field)

static const StyleKey keys[] = {
    {"inner sep", LENGTH, FIELDS(x_sep, y_sep)},
    {"inner xsep", LENGTH, FIELD(x_sep)},
    {"inner ysep", LENGTH, FIELD(y_sep)},
    {"minimum size", LENGTH, FIELDS(least_width, least_height)},
    {"minimum width", LENGTH, FIELD(least_width)},
    {"minimum height", LENGTH, FIELD(least_height)},
    {"text width", LENGTH, FIELD(text_width)},
    {"line width", PEN_LENGTH, FIELD(line_width)},
    {"double distance", PEN_LENGTH, FIELD(core_width)},
    {"rounded corners", PEN_LENGTH, FIELD(corner)},
    {"color", COLOUR, FIELD(colour)},
    {"draw", COLOUR, FIELD(stroke)},
    {"fill", COLOUR, FIELD(fill)},
    {"text", COLOUR, FIELD(text)},
    {"double", COLOUR, FIELD(core)},
    {"opacity", SHARE, FIELDS(stroke_opacity, fill_opacity)},
    {"draw opacity", SHARE, FIELD(stroke_opacity)},
    {"fill opacity", SHARE, FIELD(fill_opacity)},
    {"text opacity", SHARE, FIELD(text_opacity)},
    {"aspect", RATIO, FIELD(aspect)},
    {"shape aspect", RATIO, FIELD(aspect)},
    {"regular polygon sides", SIDES, FIELD(sides)},
    {"scale", FACTOR, FIELD(scale)},
    {"rotate", TURN, FIELD(degrees)},
};

static const char *const other_keys[] = {"font",         "node font", "align", "shape",
                                         "dash pattern", "arrows",    ">"};

// What these stand for when they have no value.
static const char *const abbreviations[][2] = {
    {"ultra thin", "line width=0.1"},
    {"very thin", "line width=0.2"},
    {"thin", "line width=0.4"},
    {"semithick", "line width=0.6"},
    {"thick", "line width=0.8"},
    {"very thick", "line width=1.2"},
    {"ultra thick", "line width=1.6"},
    {"solid", "dash pattern="},
    {"dashed", "dash pattern=on 3 off 3"},
    {"densely dashed", "dash pattern=on 3 off 2"},
    {"loosely dashed", "dash pattern=on 3 off 6"},
    {"dotted", "dash pattern=on 0 off 2"},
    {"densely dotted", "dash pattern=on 0 off 1"},
    {"loosely dotted", "dash pattern=on 0 off 4"},
    {"dash dot", "dash pattern=on 3 off 2 on 0 off 2"},
    {"dashdotted", "dash pattern=on 3 off 2 on 0 off 2"},
    {"double", "double=white"},
    {"rounded corners", "rounded corners=4"},
    {"text centered", "align=center"},
};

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

static double within(double value, double least, double most) {
    return fmin(fmax(value, least), most);
}

static Grasp set_number(Style *style, const StyleKey *key, TexToken value, Font font) {
    double *field = (double *)((char *)style + key->field);
    const char *end = value.text;
    double number = key->kind < LENGTH
                        ? read_decimal(&end)
                        : fmax(0, read_length(&end, key->kind == LENGTH ? font : PLAIN_FONT, 1));
    double factor = number != 0 ? fabs(number) : 1;
    *field = key->kind == SHARE    ? within(number, 0, 1)
             : key->kind == RATIO  ? within(factor, 0.01, 100)
             : key->kind == FACTOR ? within(*field * factor, 0.01, 100)
             : key->kind == TURN   ? *field + number
             : key->kind == SIDES  ? floor(within(number, 3, MOST_SIDES))
                                   : number;
    *(double *)((char *)style + key->twin) = *field;
    if (field == &style->core_width && style->core == NO_COLOUR)
        style->core = WHITE;
    if (end < token_end(value))
        return key->kind == SHARE ? GRASP_SIZE : GRASP_NONE;
    return field == &style->line_width && number > BROAD_BORDER ? GRASP_LOOK : GRASP_ALL;
}

// TikZ's `color` takes the place of all colours before it, and a bare `draw` or `fill` of none.
static Grasp set_colour(Style *style, int *colour, TexToken name) {
    int *earlier[] = {&style->stroke, &style->fill, &style->text};
    for (int i = 0; colour == &style->colour && i < COUNT_OF(earlier); i++)
        *earlier[i] = *earlier[i] == NO_COLOUR ? NO_COLOUR : CURRENT_COLOUR;
    if (name.length > 0)
        *colour = token_is(name, "none") ? NO_COLOUR : colour_named(name);
    else if (*colour == NO_COLOUR)
        *colour = CURRENT_COLOUR;
    return *colour == UNKNOWN_COLOUR ? GRASP_SIZE : GRASP_ALL;
}

static Grasp set_dashes(Style *style, TexToken pattern) {
    const char *at = pattern.text;
    int count = 0;
    for (; count < MOST_DASHES && starts_with(at, count % 2 ? "off" : "on"); skip_spaces(&at)) {
        at += strspn(at, "onf");
        style->dashes[count++] = fmax(0, read_length(&at, PLAIN_FONT, 1));
    }
    style->dash_count = count - count % 2;
    return at < token_end(pattern) || count % 2 ? GRASP_SIZE : GRASP_ALL;
}

static const TipShape *tip_named(TexToken name) {
    static const TipShape shapes[] = {
        {"to", {{1.3, 0.4}, {3, 1.9}, {3.75, 4}}, false},
        {"|", {{0, 0}, {0, 0}, {0, 6.3}}, false},
        {"stealth", {{4, 2}, {8, 4}, {5, 0}}, true},
        {"Stealth", {{6, 2.25}, {12, 4.5}, {8, 0}}, true},
        {"latex", {{5, 1.4}, {10, 3.75}, {10, 0}}, true},
        {"Latex", {{6, 1.8}, {12, 4.5}, {12, 0}}, true},
    };
    for (int i = 0; i < COUNT_OF(shapes); i++)
        if (token_is(name, shapes[i].name))
            return &shapes[i];
    return NULL;
}

static Grasp set_arrows(Style *style, TexToken arrows) {
    const char *shaft = find_outside_braces(arrows.text, "-=,"), *end = token_end(arrows);
    if (shaft >= end || *shaft != '-' || find_outside_braces(shaft, "=,") < end)
        return GRASP_NONE;
    style->has_arrows = true;
    TexToken tail = trimmed(arrows.text, shaft), head = trimmed(shaft + 1, end);
    style->tips = (Tipped){tail.length > 0, head.length > 0};
    style->tail = tip_named(tail);
    style->head = tip_named(head);
    bool known = (style->tail || !tail.length || token_is(tail, "<")) &&
                 (style->head || !head.length || token_is(head, ">"));
    return known ? GRASP_LOOK : GRASP_NONE;
}

// Whether TikZ's option only paints a node, or hangs something on it. Any other that is not
// modelled may bear on its size, be it TikZ's or the document's.
static bool is_cosmetic(TexToken key) {
    const char *word = token_end(key); // its last tells, as in `top color` or `line cap`
    while (word > key.text && word[-1] != ' ')
        word--;
    return token_is(key, "outer sep") || token_among(key, " label pin ") ||
           token_among((TexToken){word, (size_t)(token_end(key) - word)},
                       " color opacity opaque transparent shade shading shadow fading pattern phase"
                       " double cap join corners ");
}

static Grasp apply_option(Style *style, StyleOption option, Font font) {
    for (int i = 0; option.value.length == 0 && i < COUNT_OF(abbreviations); i++)
        if (token_is(option.key, abbreviations[i][0]))
            option = read_style_option(&(const char *){abbreviations[i][1]});
    TexToken key = option.key, value = option.value;
    for (const StyleKey *known = keys; known < keys + COUNT_OF(keys); known++)
        if (token_is(key, known->name))
            return known->kind == COLOUR
                       ? set_colour(style, (int *)((char *)style + known->field), value)
                       : set_number(style, known, value, font);
    if (token_is(key, "dash pattern"))
        return set_dashes(style, value);
    if (token_has(key, "!") || colour_named(key) != UNKNOWN_COLOUR)
        return set_colour(style, &style->colour, key);
    TexToken shape = token_is(key, "shape") ? value : key;
    if (shape_named(shape)) {
        style->shape = shape_named(shape);
        style->corner = token_is(shape, "rounded rectangle") ? INFINITY : style->corner;
        return shape_grasp(style->shape);
    }
    if (token_is(key, ">") && tip_named(value)) {
        style->usual_tip = tip_named(value);
        return GRASP_LOOK;
    }
    if (token_is(key, "font") || token_is(key, "node font"))
        *(*key.text == 'f' ? &style->font : &style->node_font) = value;
    else if (token_is(key, "align"))
        style->align = (char)(token_has(value, "right")    ? 'r'
                              : token_has(value, "center") ? 'c'
                                                           : 'l');
    else if (key.length > 0 && !token_among(key, " name alias "))
        return is_cosmetic(key) ? GRASP_SIZE
                                : set_arrows(style, token_is(key, "arrows") ? value : option.whole);
    return GRASP_ALL;
}

static Style read_in_font(const char *options, const char *text, Font font) {
    Style style = {.line_width = -1, .core_width = 0.6, .align = 'l', .sides = 5};
    style.stroke_opacity = style.fill_opacity = style.scale = style.aspect = 1;
    style.text_opacity = -1;
    style.stroke = style.fill = style.core = NO_COLOUR;
    style.colour = style.text = CURRENT_COLOUR;
    style.node_font.text = style.font.text = "";
    style.shape = shape_named((TexToken){"rectangle", strlen("rectangle")});
    for (int own = 1; own >= 0; own--)
        for (const char *at = own ? options : text; at && *at;) {
            StyleOption option = read_style_option(&at);
            Grasp grasp = apply_option(&style, option, font);
            style.unsized = grasp & GRASP_SIZE ? style.unsized : option.whole;
            style.unshown = grasp & GRASP_LOOK ? style.unshown : option.whole;
        }
    return style;
}

Style read_style(const char *options, const char *style) {
    Style read = read_in_font(options, style, PLAIN_FONT);
    // The node's font is that of every em, wherever it stands in the list.
    return read.node_font.length
               ? read_in_font(options, style, declared_font(PLAIN_FONT, read.node_font))
               : read;
}

Style read_style_in(const TextBox *box, const char *options, const char *style) {
    return read_style(options,
                      style ? expand_macros(box->tex.ctx, &box->macros, style).text : NULL);
}

const char *style_slip(Context *ctx, StyleOption option, char **word) {
    Style style = read_style(NULL, NULL);
    if (apply_option(&style, option, PLAIN_FONT) >= GRASP_LOOK || is_cosmetic(option.key))
        return NULL;
    TexToken name = token_among(option.key, " color draw fill text ") ? option.value : option.key;
    *word = mem_string(ctx, name.text, name.length);
    (*word)[strcspn(*word, "!")] = '\0';
    Suggestion slip = {.word = *word};
    offer_colours(&slip);
    offer_shapes(&slip);
    for (int i = 0; i < COUNT_OF(other_keys); i++)
        suggestion_offer(&slip, other_keys[i]);
    for (int i = 0; i < COUNT_OF(keys); i++)
        suggestion_offer(&slip, keys[i].name);
    for (int i = 0; i < COUNT_OF(abbreviations); i++)
        suggestion_offer(&slip, abbreviations[i][0]);
    bool is_tikz = style.has_arrows || token_among(name, " xscale yscale ");
    bool close = slip.best && slip.distance <= 1 && strcmp(slip.best, *word) != 0;
    return close && !is_tikz ? slip.best : NULL;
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
