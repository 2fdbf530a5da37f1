// The order as a .poset file of covers, which reads back as the same document.
#include "emit/shared.h"

#include "base/bounds.h"

enum { LINE_WIDTH = 88 };

typedef struct {
    Writer *out;
    Document *document;
    int subject; // an element whose line starts only with its first attribute, or NONE
    bool open;   // the line's bracket
} Printer;

static void write_element(Printer *p, const char *before, int element) {
    write_text(p->out, before);
    write_name(p->out, p->document->elements[element].name);
}

static void write_group(Printer *p, const char *before, const IntVector *members, bool braced) {
    write_text(p->out, before);
    for (int i = 0; i < members->count; i++)
        write_element(p, i ? ", " : braced ? "{" : "", members->items[i]);
    write_text(p->out, braced ? "}" : "");
}

// The value may have no text, and be written by the caller.
static void write_attribute(Printer *p, const char *key, Name value) {
    if (!p->open && p->subject != NONE)
        write_element(p, "", p->subject);
    write_format(p->out, "%s%s=", p->open ? ", " : " [", key);
    if (value.text)
        write_name(p->out, value);
    p->open = true;
}

static void end_line(Printer *p) {
    write_text(p->out, p->open ? "]\n" : p->subject == NONE ? "\n" : "");
    p->open = false;
    p->subject = NONE;
}

// Unless it has plain text, `tex` says it better than `label`, which would box it in a formula.
static void write_label(Printer *p, Name label) {
    Context *ctx = p->out->ctx;
    VECTOR(Name) lines = {0};
    bool has_tex = false, has_text = false;
    for (Name line, rest = label; take_line(ctx, &rest, &line);) {
        has_tex |= line.form == NAME_TEX;
        has_text |=
            line.form == NAME_BARE || line.form == NAME_QUOTED || line.form == NAME_ELLIPSIS;
        PUSH(ctx, &lines, (Name){line.text, line.form == NAME_TEX ? NAME_QUOTED : line.form});
    }
    if (has_tex && !has_text)
        write_attribute(p, "tex", join_lines(ctx, lines.items, lines.count));
    else
        write_attribute(p, "label",
                        label.form == NAME_UNLABELLED ? (Name){"_", label.form} : label);
    mem_free(ctx, lines.items);
}

static void write_look(Printer *p, Name label, const char *style, const char *on) {
    if (label.form != NAME_UNLABELLED)
        write_label(p, label);
    if (style)
        write_attribute(p, "style", (Name){style, NAME_QUOTED});
    if (on)
        write_attribute(p, "on", (Name){on, NAME_QUOTED});
}

static void write_pin(Printer *p, const Pin *pin) {
    if (pin->has_x) {
        write_attribute(p, "x", (Name){0});
        WRITE_NUMBERS(p->out, PIN_DECIMALS, pin->loose_x ? "~@" : "@", pin->x);
    }
    if (pin->has_y) {
        write_attribute(p, "y", (Name){0});
        WRITE_NUMBERS(p->out, PIN_DECIMALS, pin->loose_y ? "~@" : "@", pin->y);
    }
    end_line(p);
}

static void write_route(Printer *p, TrackSide side, const Route *route) {
    if (side)
        write_attribute(p, "side", (Name){side_words[side - 1], NAME_BARE});
    if (route->bend && route->bend_degrees == 0)
        write_attribute(p, "bend", (Name){side_words[route->bend - 1], NAME_BARE});
    if (route->via.count > 0)
        write_attribute(p, "via", (Name){0});
    for (int i = 0; i < route->via.count; i++) {
        write_text(p->out, i ? "; " : "\"");
        WRITE_NUMBERS(p->out, PIN_DECIMALS, route->via.items[i].loose ? "~@" : "@",
                      route->via.items[i].x);
        WRITE_NUMBERS(p->out, PIN_DECIMALS, ", @", route->via.items[i].y);
    }
    write_text(p->out, route->via.count > 0 ? "\"" : "");
    end_line(p);
}

// Only a style can say by how much a line bends.
static const char *with_angle(Context *ctx, const char *style, const Route *route) {
    if (!route->bend || route->bend_degrees == 0)
        return style;
    Writer out = writer_to_memory(ctx);
    write_format(&out, "%s%sbend %s", style ? style : "", style ? ", " : "",
                 side_words[route->bend - 1]);
    WRITE_NUMBERS(&out, PIN_DECIMALS, "=@", route->bend_degrees);
    return writer_string(&out);
}

static void write_order(Printer *p, const EdgeVector *covers) {
    const Document *document = p->document;
    size_t column = LINE_WIDTH;
    for (int e = 0; e < document->poset.count; e++) {
        Name name = document->elements[e].name;
        size_t width = strlen(name.text) + strlen(name.form == NAME_BARE ? ", " : "\"\", ");
        bool fits = column + width <= LINE_WIDTH;
        write_element(p, fits ? ", " : e ? "\nelements " : "elements ", e);
        column = (fits ? column : strlen("elements ")) + width;
    }
    write_text(p->out, document->poset.count ? "\n" : "");
    const int *mark_of = index_marks(p->out->ctx, document, covers);
    for (int c = 0; c < covers->count; c++) {
        // A line of attributes states its cover too, unless it has only loose points.
        const CoverMark *mark = mark_of[c] == NONE ? NULL : &document->marks.items[mark_of[c]];
        if (mark && (mark->style || mark->on || mark->label.form != NAME_UNLABELLED ||
                     mark->route.bend || has_exact_point(&mark->route)))
            continue;
        write_element(p, "", covers->items[c].lower);
        write_element(p, " < ", covers->items[c].upper);
        end_line(p);
    }
}

static void write_looks(Printer *p) {
    Context *ctx = p->out->ctx;
    const Document *document = p->document;
    const int *sides = index_side_labels(ctx, document);
    for (int e = 0; e < document->poset.count; e++, sides += FLANKS) {
        const Element *element = &document->elements[e];
        p->subject = e;
        if (has_own_label(element))
            write_label(p, element->label);
        write_look(p, (Name){0}, element->style, element->on);
        for (int flank = 0; flank < FLANKS; flank++)
            if (sides[flank] != NONE)
                write_attribute(p, flank_words[flank],
                                document->side_labels.items[sides[flank]].label);
        end_line(p);
    }
    for (int m = 0; m < document->marks.count; m++) {
        const CoverMark *mark = &document->marks.items[m];
        write_element(p, "(", mark->cover.lower);
        write_element(p, " < ", mark->cover.upper);
        write_char(p->out, ')');
        write_look(p, mark->label, with_angle(ctx, mark->style, &mark->route), mark->on);
        write_route(p, mark->side, &mark->route);
    }
    for (int l = 0; l < document->links.count; l++) {
        const Link *link = &document->links.items[l];
        write_element(p, "link ", link->from);
        write_element(p, ", ", link->to);
        write_look(p, link->label, with_angle(ctx, link->style, &link->route), link->on);
        write_route(p, link->side, &link->route);
    }
    for (int r = 0; r < document->regions.count; r++) {
        const Region *region = &document->regions.items[r];
        write_group(p, "region ", &region->members, false);
        write_look(p, region->label, region->style, region->on);
        end_line(p);
    }
}

// With braces around those that have the same turn.
static void write_alignment(Printer *p, const char *word, const Alignment *line) {
    const int *turns = line->turns.items;
    for (int i = 0, end = 0; i < line->members.count; i = end) {
        while (end < line->members.count && turns[end] == turns[i])
            end++;
        write_group(p, i ? ", " : word, &(IntVector){line->members.items + i, end - i, 0},
                    end - i > 1);
    }
    write_look(p, line->caption, NULL, NULL);
    end_line(p);
}

// As a group in a relation with the nearest element below, or else above, all of it, a row with an
// ellipsis is implied again. Returns false if there is no such element.
static bool write_as_group(Printer *p, const IntVector *row, bool below) {
    Context *ctx = p->out->ctx;
    Poset *poset = &p->document->poset;
    int bound = NONE;
    for (int e = 0; e < poset->count; e++) {
        bool fits = bound == NONE || poset_less(ctx, poset, below ? bound : e, below ? e : bound);
        for (int i = 0; i < row->count && fits; i++)
            fits = poset_less(ctx, poset, below ? e : row->items[i], below ? row->items[i] : e);
        bound = fits ? e : bound;
    }
    if (bound == NONE)
        return false;
    write_element(p, "", bound);
    write_group(p, below ? " < " : " > ", row, true);
    end_line(p);
    return true;
}

static void write_junction(Printer *p, int number) {
    const Junction *junction = &p->document->placing.junctions.items[number];
    write_group(p, "junction ", &junction->lower, junction->lower.count > 1);
    write_group(p, " < ", &junction->upper, junction->upper.count > 1);
}

// Between two junctions it is told from the lower, unless that could not name the upper.
static void write_junction_route(Printer *p, const JunctionRoute *route) {
    const Placing *placing = &p->document->placing;
    const Junction *junctions = placing->junctions.items;
    int count = p->document->poset.count;
    int lower = route->segment.lower - count, upper = route->segment.upper - count;
    bool leaves = upper < 0 || (lower >= 0 && only_junction_with(placing, &junctions[upper].upper,
                                                                 true, lower) == upper);
    int other = leaves ? upper : lower;
    write_junction(p, leaves ? lower : upper);
    write_attribute(p, leaves ? "to" : "from", (Name){0});
    if (other < 0)
        write_element(p, "", other + count);
    else
        write_group(p, "", leaves ? &junctions[other].upper : &junctions[other].lower, true);
    write_route(p, SIDE_UNSET, &route->route);
}

static void write_placing(Printer *p) {
    const Placing *placing = &p->document->placing;
    for (int r = 0; r < placing->rows.count; r++) {
        const Alignment *row = &placing->rows.items[r];
        if (row->implied && has_ellipsis(p->document, row->members.items, row->members.count) &&
            (write_as_group(p, &row->members, true) || write_as_group(p, &row->members, false)))
            continue;
        if (!row->implied || !places_all_itself(p->document->settings.layout))
            write_alignment(p, "row ", row);
    }
    for (int c = 0; c < placing->columns.count; c++)
        write_alignment(p, "column ", &placing->columns.items[c]);
    for (int k = 0; k < placing->pins.count; k++) {
        p->subject = placing->pins.items[k].element;
        write_pin(p, &placing->pins.items[k]);
    }
    for (int j = 0; j < placing->junctions.count; j++) {
        write_junction(p, j);
        write_pin(p, &placing->junctions.items[j].pin);
    }
    for (int r = 0; r < placing->routes.count; r++)
        write_junction_route(p, &placing->routes.items[r]);
}

bool emit_poset(Writer *out, Document *document) {
    const EdgeVector *covers = poset_covers(out->ctx, &document->poset);
    if (!covers)
        return refuse(out->ctx, NOWHERE, "too many covers to list: the limit is 20,000,000");
    if (document->poset.count > MAX_RELATION_ELEMENTS)
        report_note(out->ctx, NOWHERE,
                    "hasse cannot read these covers back: the limit is 32,768 elements");
    write_settings(out, document->settings);
    for (int i = 0; i < document->macros.count; i++)
        write_format(out, "%s\n", document->macros.items[i].text);
    Printer printer = {out, document, NONE, false};
    write_order(&printer, covers);
    write_looks(&printer);
    write_placing(&printer);
    return true;
}
