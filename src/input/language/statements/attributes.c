// What stands between square brackets: the keys, their values, and what each may go on.
#include "input/language/statements/statements.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include "input/made_labels.h"
#include "text/slides.h"
#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

enum { FARTHEST_PIN = 1000000, MAY_BE_LOOSE = 2 * ON_ONLY };

void merge_label(Evaluator *ev, Name *label, Name later, Span at) {
    if (later.text && label->text && !is_added(&ev->ctx->source, at.offset) &&
        (label->form != later.form || strcmp(label->text, later.text) != 0)) {
        report_warning(ev->ctx, at, "the label %s replaces the earlier label %s",
                       show_name(ev->ctx, later), show_name(ev->ctx, *label));
        report_hint(ev->ctx, "remove one of the two");
    }
    *label = later.text ? later : *label;
}

// Styles add up, and TikZ lets the later option win.
void merge_style(Evaluator *ev, const char **style, const char *later, Span at) {
    if (!later || later == *style)
        return;
    if (!*style)
        *style = later;
    else if (spend_text(ev, strlen(*style) + strlen(later), at))
        *style = format_text(ev->ctx, "%s, %s", *style, later);
}

static void warn_of_replacing(Evaluator *ev, const char *key, Span earlier, Span later) {
    if (ev->ctx->warnings > MAX_MESSAGES || is_added(&ev->ctx->source, later.offset))
        return;
    report_warning(ev->ctx, later, "this replaces the %s of %s", key, show_line(ev->ctx, earlier));
    report_hint(ev->ctx, "remove one of the two");
}

void merge_pin(Evaluator *ev, Pin *pin, Pin later) {
    if (pins_disagree(pin, &later, false))
        warn_of_replacing(ev, "x", pin->x_at, later.x_at);
    if (pins_disagree(pin, &later, true))
        warn_of_replacing(ev, "y", pin->y_at, later.y_at);
    add_to_pin(pin, later);
}

void merge_route(Evaluator *ev, Route *route, Route later) {
    if (has_exact_point(route) && has_exact_point(&later) && route->at.offset != later.at.offset)
        warn_of_replacing(ev, "via", route->at, later.at);
    add_to_route(route, later);
}

static bool read_line(Evaluator *ev, const Node *value, bool as_tex, Name *line) {
    if (!is_plain_name(value))
        return refuse(ev->ctx, value->at,
                      "a line of a label is one name" HINT "put it in quotes or dollar signs: $%s$",
                      show_source(ev->ctx, value->at));
    *line = (Name){text_of(ev, value), value->name_form};
    if (line->form == NAME_UNLABELLED || !*line->text) {
        *line = (Name){"_", NAME_UNLABELLED};
    } else if (as_tex && line->form != NAME_MATH) {
        line->form = NAME_TEX;
        if (tex_fault(line->text))
            return refuse(ev->ctx, value->at,
                          "this is not sound TeX: %s" HINT
                          "for text that is printed as it stands, write label= in place of tex=",
                          tex_fault(line->text));
    }
    return true;
}

static bool read_lines(Evaluator *ev, const Node *value, bool as_tex, Name *label) {
    if (value->kind != NODE_GROUP)
        return read_line(ev, value, as_tex, label);
    VECTOR(Name) lines = {0};
    for (const Node *item = child_of(ev, value); item; item = next_of(ev, item)) {
        Name line = {0};
        if (!read_line(ev, item, as_tex, &line))
            return false;
        PUSH(ev->ctx, &lines, line);
    }
    if (lines.count == 0)
        return refuse(ev->ctx, value->at,
                      "a label in braces is a list of lines, and this one has none" HINT
                      "for a dot, write _; for the empty set, \u2205 or $\\{\\}$");
    *label = join_lines(ev->ctx, lines.items, lines.count);
    mem_free(ev->ctx, lines.items);
    return true;
}

bool read_label(Evaluator *ev, const Node *value, Name *label) {
    return read_lines(ev, value, false, label);
}

static void take_lines(Evaluator *ev, const Node *value, bool as_tex, Name *label) {
    Name given = {0};
    if (read_lines(ev, value, as_tex, &given))
        merge_label(ev, label, given, value->at);
}

// Several keys share a function, which tells them apart by the node before the value.
static const char *key_of(const Evaluator *ev, const Node *value) {
    return text_of(ev, first_under(ev, value) - 1);
}

static void take_label(Evaluator *ev, const Node *value, Attributes *all) {
    take_lines(ev, value, strcmp(key_of(ev, value), "tex") == 0, &all->label);
}

static void take_flank(Evaluator *ev, const Node *value, Attributes *all) {
    for (int flank = 0; flank < FLANKS; flank++)
        if (strcmp(key_of(ev, value), flank_words[flank]) == 0)
            take_lines(ev, value, false, &all->sides[flank]);
}

static void take_template(Evaluator *ev, const Node *value, Attributes *all) {
    take_lines(ev, value, false, &all->template);
    if (all->template.text && !strchr(all->template.text, '#'))
        refuse(ev->ctx, value->at,
               "a template needs a #, where each name goes" HINT
               "write template=$x_{#}$; for one label on all, label=");
}

static void take_style(Evaluator *ev, const Node *value, Attributes *all) {
    if (value->kind == NODE_GROUP || value->name_form == NAME_MATH)
        refuse(ev->ctx, value->at,
               "a style is TikZ options, not a %s" HINT "put them in quotes: style=\"red, thick\"",
               value->kind == NODE_GROUP ? "group" : "formula");
    else if (*text_of(ev, value) && check_style(ev->ctx, text_of(ev, value), value->at))
        merge_style(ev, &all->style, text_of(ev, value), value->at);
}

static const char *word_of(const Evaluator *ev, const Node *value) {
    return value->kind == NODE_NAME ? text_of(ev, value) : "";
}

static void take_side(Evaluator *ev, const Node *value, Attributes *all) {
    all->side = (TrackSide)(word_index(side_words, word_of(ev, value)) + 1);
    if (!all->side)
        refuse(ev->ctx, value->at,
               "unknown side '%s'" HINT
               "a label stands left or right of its line, seen going up, or on it: side=on",
               show_source(ev->ctx, value->at));
}

static void take_bend(Evaluator *ev, const Node *value, Attributes *all) {
    TrackSide side = (TrackSide)(word_index(side_words, word_of(ev, value)) + 1);
    if (side == SIDE_LEFT || side == SIDE_RIGHT)
        add_to_route(&all->route, (Route){.bend = side, .at = value->at});
    else
        refuse(ev->ctx, value->at,
               "unknown bend '%s'" HINT
               "write bend=left or bend=right; with an angle, style=\"bend left=45\"",
               show_source(ev->ctx, value->at));
}

// Moves past the sign, if it is there, and the spaces around it.
static bool skip_sign(const char **text, const char *sign) {
    *text += strspn(*text, " ");
    bool found = strncmp(*text, sign, strlen(sign)) == 0;
    *text += found ? strlen(sign) + strspn(*text + strlen(sign), " ") : 0;
    return found;
}

// Not strtod, which follows the locale. Digits that -T poset would not write are rounded away.
static bool read_steps(const char **text, double *steps) {
    bool negative = skip_sign(text, "-") || skip_sign(text, "\u2212");
    const char *digit = *text;
    double unit = (double)powers_of_ten[PIN_DECIMALS], units = 0, worth = unit;
    for (; *digit && strchr(DIGITS, *digit); digit++)
        units = 10 * units + unit * (*digit - '0');
    if (*digit == '.')
        for (digit++; *digit && strchr(DIGITS, *digit); digit++)
            units += (worth /= 10) * (*digit - '0');
    *steps = round(units) / (negative ? -unit : unit);
    bool has_digits = digit - *text > (**text == '.');
    *text = digit;
    return has_digits;
}

static bool check_reach(Evaluator *ev, double x, double y, Span at) {
    return fmax(fabs(x), fabs(y)) <= FARTHEST_PIN ||
           refuse(ev->ctx, at, "this pin is too far out: the limit is 1,000,000 steps");
}

static void take_pin(Evaluator *ev, const Node *value, Attributes *all) {
    const char *text = word_of(ev, value);
    bool vertical = *key_of(ev, value) == 'y', loose = skip_sign(&text, "~");
    double steps;
    if (!read_steps(&text, &steps) || *text)
        refuse(ev->ctx, value->at,
               "a pin is a number without a unit, such as 2 or -1.5, or ~2 for about there" HINT
               "it counts steps of colsep and rowsep: set colsep = 1cm makes them centimetres");
    else if (check_reach(ev, steps, 0, value->at))
        merge_pin(ev, &all->pin,
                  vertical ? (Pin){.has_y = true, .y = steps, .y_at = value->at, .loose_y = loose}
                           : (Pin){.has_x = true, .x = steps, .x_at = value->at, .loose_x = loose});
}

static bool read_point(const char **text, Waypoint *point) {
    point->loose = skip_sign(text, "~");
    return read_steps(text, &point->x) && skip_sign(text, ",") &&
           (!skip_sign(text, "~") || point->loose) && read_steps(text, &point->y) &&
           (skip_sign(text, ";") || !**text);
}

static void take_via(Evaluator *ev, const Node *value, Attributes *all) {
    const char *text = word_of(ev, value);
    Route route = {.at = value->at};
    do {
        Waypoint point;
        if (!read_point(&text, &point)) {
            refuse(ev->ctx, value->at,
                   "via takes points in quotes, each of two numbers without a unit" HINT
                   "write via=\"1.5, 2; 1.4, 3\"; a loose point starts with ~: via=\"~1.5, 2\"");
            return;
        }
        if (!check_reach(ev, point.x, point.y, value->at))
            return;
        PUSH(ev->ctx, &route.via, point);
    } while (*text);
    merge_route(ev, &all->route, route);
}

static void take_end(Evaluator *ev, const Node *value, Attributes *all) {
    *(strcmp(key_of(ev, value), "to") == 0 ? &all->to : &all->from) =
        (int)(value - ev->nodes.items);
}

static void take_slides(Evaluator *ev, const Node *value, Attributes *all) {
    if (check_slides(ev->ctx, word_of(ev, value), value->at))
        all->on = word_of(ev, value);
}

enum { ON_DRAWN = ON_ELEMENT | ON_COVER | ON_LINK | ON_REGION };

static const struct {
    const char *name, *example;
    int bearers;
    void (*take)(Evaluator *ev, const Node *value, Attributes *all);
} keys[] = {
    {"label", "$x$", ON_DRAWN | ON_ROW, take_label},
    {"tex", "\"order $2$\"", ON_DRAWN | ON_ROW, take_label},
    {"style", "\"red\"", ON_DRAWN, take_style},
    {"template", "$x_{#}$", ON_ELEMENT, take_template},
    {"above", "\"text\"", ON_ELEMENT, take_flank},
    {"below", "\"text\"", ON_ELEMENT, take_flank},
    {"left", "\"text\"", ON_ELEMENT, take_flank},
    {"right", "\"text\"", ON_ELEMENT, take_flank},
    {"x", "2", ON_ELEMENT | ON_JUNCTION | MAY_BE_LOOSE, take_pin},
    {"y", "2", ON_ELEMENT | ON_JUNCTION | MAY_BE_LOOSE, take_pin},
    {"side", "left", ON_COVER | ON_LINK, take_side},
    {"via", "\"1.5, 2\"", ON_COVER | ON_LINK | ON_JUNCTION | MAY_BE_LOOSE, take_via},
    {"bend", "left", ON_COVER | ON_LINK | ON_JUNCTION, take_bend},
    {"from", "a", ON_JUNCTION | MAY_BE_LOOSE, take_end},
    {"to", "c", ON_JUNCTION | MAY_BE_LOOSE, take_end},
    {"on", "\"2-\"", ON_DRAWN, take_slides},
};

const char *attribute_key(int number) {
    return number < COUNT_OF(keys) ? keys[number].name : NULL;
}

// For the words that TikZ, tikz-cd and Graphviz have taught.
static const char *fix_for_key(const char *key, Bearer bearer) {
    static const struct {
        const char *words, *fix;
        int bearers;
    } fixes[] = {
        {" rank level layer row depth ",
         "for one level, write row a, b on a line of its own; for a height, y=3", ON_ELEMENT},
        {" at pos position column col xshift yshift ",
         "to pin an element, write x=2, y=1; for a vertical line, column a, b", ON_ELEMENT},
        {" swap ' left right above below auto ",
         "for the side of the label, write side=left or side=right", ON_COVER | ON_LINK},
        {" xlabel ", "for a further label, write above= or below=", ON_ELEMENT},
        {" texlbl ", "for TeX in text mode, write tex=", ON_DRAWN | ON_ROW},
        {" caption title name ", "for a caption, write label=", ON_ROW | ON_REGION},
    };
    char padded[16];
    snprintf(padded, sizeof padded, " %.12s ", key);
    for (int i = 0; i < COUNT_OF(fixes); i++)
        if ((fixes[i].bearers & (int)bearer) && strstr(fixes[i].words, padded))
            return fixes[i].fix;
    return NULL;
}

static void report_key(Evaluator *ev, const Node *attribute, Bearer bearer, bool known) {
    static const char *const bearers[] = {"an element", "a cover",    "a link",   "a row",
                                          "a column",   "a junction", "a region", "'only'"};
    Context *ctx = ev->ctx;
    const Node *key = child_of(ev, attribute), *value = next_of(ev, key);
    const char *what = bearers[__builtin_ctz(bearer)], *fitting[COUNT_OF(keys) + 1] = {0};
    int count = 0;
    for (int k = 0; k < COUNT_OF(keys); k++)
        if (keys[k].bearers & (int)bearer)
            fitting[count++] = keys[k].name;
    if (known)
        report_error(ctx, key->at, "'%s' is no attribute of %s", text_of(ev, key), what);
    else
        report_error(ctx, key->at, "unknown attribute '%s'", show_source(ctx, key->at));
    const char *fix = fix_for_key(text_of(ev, key), bearer);
    const char *close = known ? NULL : suggest(text_of(ev, key), fitting, count);
    if (fix)
        report_hint(ctx, "%s", fix);
    else if (close && close[1])
        report_hint(ctx, "did you mean '%s'?", close);
    else if (count == 0)
        report_hint(ctx, "%s has none; those of its elements go on a line of their own", what);
    else if (known || !((int)bearer & ON_DRAWN))
        report_hint(ctx, "%s takes %s", what, list_words(ctx, fitting, " and "));
    else
        report_hint(ctx, "%s takes %s; for TikZ, write style=\"%s\"", what,
                    list_words(ctx, fitting, " and "),
                    !value || value->name_form == NAME_BARE ? show_source(ctx, attribute->at)
                                                            : "...");
}

Attributes read_attributes(Evaluator *ev, const Statement *statement, Bearer bearer) {
    Attributes all = {.loose = true};
    const Node *first = statement->body == NONE ? NULL : node_at(ev, statement->body);
    for (const Node *attribute = first; attribute; attribute = next_of(ev, attribute)) {
        const Node *key = child_of(ev, attribute), *value = next_of(ev, key);
        int k = 0;
        while (k < COUNT_OF(keys) && strcmp(text_of(ev, key), keys[k].name) != 0)
            k++;
        if (k == COUNT_OF(keys) || !(keys[k].bearers & (int)bearer))
            report_key(ev, attribute, bearer, k < COUNT_OF(keys));
        else if (value)
            keys[k].take(ev, value, &all);
        else
            refuse(ev->ctx, key->at, "'%s' needs a value" HINT "write %s=%s", keys[k].name,
                   keys[k].name, keys[k].example);
        all.loose &= k < COUNT_OF(keys) && (keys[k].bearers & MAY_BE_LOOSE);
    }
    all.loose &= (all.pin.has_x || all.pin.has_y || all.route.via.count > 0) &&
                 !has_exact_number(&all.pin) && !has_exact_point(&all.route);
    return all;
}
