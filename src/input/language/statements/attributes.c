// What stands between square brackets: the keys, their values, and what each may go on.
#include "input/language/statements/statements.h"

#include "base/scan.h"
#include "text/slides.h"
#include <math.h>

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
    spend_text(ev, *style ? strlen(*style) + strlen(later) : 0, at);
    *style = *style ? format_text(ev->ctx, "%s, %s", *style, later) : later;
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
                      show_node(ev, value));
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

void read_label(Evaluator *ev, const Node *value, bool as_tex, Name *label) {
    VECTOR(Name) lines = {0};
    for (const Node *item = first_in(ev, value, NODE_GROUP); item;
         item = next_in(ev, value, item)) {
        PUSH(ev->ctx, &lines, (Name){0});
        if (!read_line(ev, item, as_tex, &lines.items[lines.count - 1]))
            return;
    }
    if (lines.count > 0)
        merge_label(ev, label, join_lines(ev->ctx, lines.items, lines.count), value->at);
    else
        refuse(ev->ctx, value->at,
               "a label in braces is a list of lines, and this one has none" HINT
               "for a dot, write _; for the empty set, \u2205 or $\\{\\}$");
    mem_free(ev->ctx, lines.items);
}

// One key with its value, for the functions that add it to a statement's attributes.
typedef struct {
    const char *key;
    const Node *value;
    const char *text; // of the value; empty if that is a group
    Span at;
} Entry;

static void take_label(Evaluator *ev, Entry entry, Attributes *all) {
    Name *label = &all->label;
    for (int flank = 0; flank < FLANKS; flank++)
        label = strcmp(entry.key, flank_words[flank]) == 0 ? &all->sides[flank] : label;
    read_label(ev, entry.value, strcmp(entry.key, "tex") == 0, label);
}

static void take_template(Evaluator *ev, Entry entry, Attributes *all) {
    read_label(ev, entry.value, false, &all->template);
    if (all->template.text && !strchr(all->template.text, '#'))
        refuse(ev->ctx, entry.at,
               "a template needs a #, where each name goes" HINT
               "write template=$x_{#}$; for one label on all, label=");
}

static void take_style(Evaluator *ev, Entry entry, Attributes *all) {
    if (entry.value->kind == NODE_GROUP || entry.value->name_form == NAME_MATH)
        refuse(ev->ctx, entry.at,
               "a style is TikZ options, not a %s" HINT "put them in quotes: style=\"red, thick\"",
               entry.value->kind == NODE_GROUP ? "group" : "formula");
    else if (*entry.text && check_style(ev->ctx, entry.text, entry.at))
        merge_style(ev, &all->style, entry.text, entry.at);
}

static void take_side(Evaluator *ev, Entry entry, Attributes *all) {
    all->side = (TrackSide)(word_index(side_words, entry.text) + 1);
    if (!all->side)
        refuse(ev->ctx, entry.at,
               "unknown side '%s'" HINT
               "a label stands left or right of its line, seen going up, or on it: side=on",
               show_source(ev->ctx, entry.at));
}

static void take_bend(Evaluator *ev, Entry entry, Attributes *all) {
    TrackSide side = (TrackSide)(word_index(side_words, entry.text) + 1);
    if (side == SIDE_LEFT || side == SIDE_RIGHT)
        add_to_route(&all->route, (Route){.bend = side, .at = entry.at});
    else
        refuse(ev->ctx, entry.at,
               "unknown bend '%s'" HINT
               "write bend=left or bend=right; with an angle, style=\"bend left=45\"",
               show_source(ev->ctx, entry.at));
}

// Not strtod, which follows the locale. Digits that -T poset would not write are rounded away.
static bool read_steps(const char **text, double *steps) {
    bool typeset_minus = starts_with(*text, "\u2212");
    *text += typeset_minus ? strlen("\u2212") : 0;
    bool negative = typeset_minus || skip_sign(text, '-');
    skip_spaces(text);
    const char *start = *text;
    double unit = (double)powers_of_ten[PIN_DECIMALS], units = 0, worth = unit;
    for (; is_ascii_digit(**text); ++*text)
        units = 10 * units + unit * (**text - '0');
    for (*text += **text == '.'; is_ascii_digit(**text); ++*text)
        units += (worth /= 10) * (**text - '0');
    *steps = round(units) / (negative ? -unit : unit);
    return *text - start > (*start == '.');
}

static bool check_reach(Evaluator *ev, double x, double y, Span at) {
    return fmax(fabs(x), fabs(y)) <= FARTHEST_PIN ||
           refuse(ev->ctx, at, "this pin is too far out: the limit is 1,000,000 steps");
}

static void take_pin(Evaluator *ev, Entry entry, Attributes *all) {
    bool loose = skip_sign(&entry.text, '~');
    double steps;
    if (!read_steps(&entry.text, &steps) || *entry.text)
        refuse(ev->ctx, entry.at,
               "a pin is a number without a unit, such as 2 or -1.5, or ~2 for about there" HINT
               "it counts steps of colsep and rowsep: set colsep = 1cm makes them centimetres");
    else if (check_reach(ev, steps, 0, entry.at))
        merge_pin(ev, &all->pin,
                  *entry.key == 'y'
                      ? (Pin){.has_y = true, .y = steps, .y_at = entry.at, .loose_y = loose}
                      : (Pin){.has_x = true, .x = steps, .x_at = entry.at, .loose_x = loose});
}

static bool read_point(const char **text, Waypoint *point) {
    point->loose = skip_sign(text, '~');
    return read_steps(text, &point->x) && skip_sign(text, ',') &&
           (!skip_sign(text, '~') || point->loose) && read_steps(text, &point->y) &&
           (skip_sign(text, ';') || !**text);
}

static void take_via(Evaluator *ev, Entry entry, Attributes *all) {
    Route route = {.at = entry.at};
    for (Waypoint point; read_point(&entry.text, &point);) {
        if (!check_reach(ev, point.x, point.y, entry.at))
            return;
        PUSH(ev->ctx, &route.via, point);
        if (!*entry.text) {
            merge_route(ev, &all->route, route);
            return;
        }
    }
    refuse(ev->ctx, entry.at,
           "via takes points in quotes, each of two numbers without a unit" HINT
           "write via=\"1.5, 2; 1.4, 3\"; a loose point starts with ~: via=\"~1.5, 2\"");
}

static void take_end(Evaluator *ev, Entry entry, Attributes *all) {
    int *end = strcmp(entry.key, "to") == 0 ? &all->to : &all->from;
    *end = (int)(entry.value - ev->nodes.items);
}

static void take_slides(Evaluator *ev, Entry entry, Attributes *all) {
    all->on = check_slides(ev->ctx, entry.text, entry.at) ? entry.text : NULL;
}

enum { ON_DRAWN = ON_ELEMENT | ON_COVER | ON_LINK | ON_REGION };

static const struct {
    const char *name, *example;
    int bearers;
    void (*take)(Evaluator *ev, Entry entry, Attributes *all);
} keys[] = {
    {"label", "$x$", ON_DRAWN | ON_ROW, take_label},
    {"tex", "\"order $2$\"", ON_DRAWN | ON_ROW, take_label},
    {"style", "\"red\"", ON_DRAWN, take_style},
    {"template", "$x_{#}$", ON_ELEMENT, take_template},
    {"above", "\"text\"", ON_ELEMENT, take_label},
    {"below", "\"text\"", ON_ELEMENT, take_label},
    {"left", "\"text\"", ON_ELEMENT, take_label},
    {"right", "\"text\"", ON_ELEMENT, take_label},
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
    for (int i = 0; i < COUNT_OF(fixes); i++)
        if ((fixes[i].bearers & (int)bearer) &&
            token_among((TexToken){key, strlen(key)}, fixes[i].words))
            return fixes[i].fix;
    return is_ascii_digit(*key) ? "a value with a comma needs quotes: on=\"1,3\"" : NULL;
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
        report_error(ctx, key->at, "unknown attribute '%s'", show_node(ev, key));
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
                    !value || value->name_form == NAME_BARE ? show_node(ev, attribute) : "...");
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
            keys[k].take(ev,
                         (Entry){keys[k].name, value,
                                 value->kind == NODE_NAME ? text_of(ev, value) : "", value->at},
                         &all);
        else
            refuse(ev->ctx, key->at, "'%s' needs a value" HINT "write %s=%s", keys[k].name,
                   keys[k].name, keys[k].example);
        all.loose &= k < COUNT_OF(keys) && (keys[k].bearers & MAY_BE_LOOSE);
    }
    all.loose &= (all.pin.has_x || all.pin.has_y || all.route.via.count > 0) &&
                 !has_exact_number(&all.pin) && !has_exact_point(&all.route);
    return all;
}
