// The order as a .poset file of covers, which reads back as the same document.
#include "emit/shared.h"

#include "base/bounds.h"

enum { LINE_WIDTH = 88 };

static void write_elements(Writer *out, const Document *document) {
    size_t column = 0;
    for (int i = 0; i < document->poset.count; i++) {
        Name name = document->elements[i].name;
        size_t width = strlen(name.text) + strlen(name.form == NAME_BARE ? ", " : "\"\", ");
        if (column == 0 || column + width > LINE_WIDTH) {
            write_text(out, i ? "\nelements " : "elements ");
            column = strlen("elements ");
        } else {
            write_text(out, ", ");
        }
        write_name(out, name);
        column += width;
    }
    write_text(out, document->poset.count ? "\n" : "");
}

static void write_pair(Writer *out, const Document *document, Edge ends, const char *sign) {
    write_name(out, document->elements[ends.lower].name);
    write_text(out, sign);
    write_name(out, document->elements[ends.upper].name);
}

// The attributes of one line. The bracket opens with the first of them.
typedef struct {
    Writer *out;
    const Name *subject; // written before the bracket, unless it is NULL
    bool open;
} AttributeList;

static void write_key(AttributeList *list, const char *key) {
    if (!list->open && list->subject)
        write_name(list->out, *list->subject);
    write_format(list->out, "%s%s=", list->open ? ", " : " [", key);
    list->open = true;
}

static void end_line(AttributeList list) {
    write_text(list.out, list.open ? "]\n" : list.subject ? "" : "\n");
}

// Whether `tex` says it better than `label`, which would have to box the text in a formula.
static bool is_tex(Context *ctx, Name label) {
    bool some = false;
    for (Name line; take_line(ctx, &label, &line);) {
        if (line.form == NAME_BARE || line.form == NAME_QUOTED || line.form == NAME_ELLIPSIS)
            return false;
        some |= line.form == NAME_TEX;
    }
    return some;
}

static void write_label(AttributeList *list, Name label) {
    Context *ctx = list->out->ctx;
    bool as_tex = is_tex(ctx, label);
    write_key(list, as_tex ? "tex" : "label");
    if (!as_tex) {
        write_name(list->out, label.form == NAME_UNLABELLED ? (Name){"_", label.form} : label);
        return;
    }
    VECTOR(Name) lines = {0};
    for (Name line; take_line(ctx, &label, &line);)
        PUSH(ctx, &lines, (Name){line.text, line.form == NAME_TEX ? NAME_QUOTED : line.form});
    write_name(list->out, join_lines(ctx, lines.items, lines.count));
    mem_free(ctx, lines.items);
}

static void write_quoted(AttributeList *list, const char *key, const char *text) {
    if (!text)
        return;
    write_key(list, key);
    write_name(list->out, (Name){text, NAME_QUOTED});
}

static void write_steps(Writer *out, double steps, bool loose) {
    write_after(out, loose ? "~" : "", steps, PIN_DECIMALS);
}

static void write_pin(AttributeList *list, const Pin *pin) {
    if (pin->has_x) {
        write_key(list, "x");
        write_steps(list->out, pin->x, pin->loose_x);
    }
    if (pin->has_y) {
        write_key(list, "y");
        write_steps(list->out, pin->y, pin->loose_y);
    }
}

static void write_route(AttributeList *list, const Route *route) {
    if (route->bend && route->bend_degrees == 0) {
        write_key(list, "bend");
        write_text(list->out, side_words[route->bend - 1]);
    }
    if (route->via.count == 0)
        return;
    write_key(list, "via");
    for (int i = 0; i < route->via.count; i++) {
        write_text(list->out, i ? "; " : "\"");
        write_steps(list->out, route->via.items[i].x, route->via.items[i].loose);
        write_after(list->out, ", ", route->via.items[i].y, PIN_DECIMALS);
    }
    write_char(list->out, '"');
}

// Only a style can say by how much a line bends.
static const char *with_angle(Context *ctx, const char *style, const Route *route) {
    if (!route->bend || route->bend_degrees == 0)
        return style;
    Writer out = writer_to_memory(ctx);
    write_format(&out, "%s%sbend %s", style ? style : "", style ? ", " : "",
                 side_words[route->bend - 1]);
    write_after(&out, "=", route->bend_degrees, PIN_DECIMALS);
    return writer_string(&out);
}

// Starts the attributes of a cover, a link, a region or a row.
static AttributeList write_look(Writer *out, Name label, const char *style, const char *on) {
    AttributeList list = {.out = out};
    if (label.form != NAME_UNLABELLED)
        write_label(&list, label);
    write_quoted(&list, "style", style);
    write_quoted(&list, "on", on);
    return list;
}

static void finish_line(AttributeList list, TrackSide side, const Route *route) {
    if (side) {
        write_key(&list, "side");
        write_text(list.out, side_words[side - 1]);
    }
    write_route(&list, route);
    end_line(list);
}

static void write_element_attributes(Writer *out, const Document *document) {
    int *sides = index_side_labels(out->ctx, document);
    for (int i = 0; i < document->poset.count; i++) {
        const Element *element = &document->elements[i];
        AttributeList list = {.out = out, .subject = &element->name};
        if (has_own_label(element))
            write_label(&list, element->label);
        write_quoted(&list, "style", element->style);
        write_quoted(&list, "on", element->on);
        for (int flank = 0; flank < FLANKS; flank++)
            if (sides[FLANKS * i + flank] != NONE) {
                write_key(&list, flank_words[flank]);
                write_name(out, document->side_labels.items[sides[FLANKS * i + flank]].label);
            }
        end_line(list);
    }
    mem_free(out->ctx, sides);
}

// With braces around those that have the same turn.
static void write_members(Writer *out, const Document *document, const Alignment *line) {
    const int *turns = line->turns.items;
    for (int i = 0; i < line->members.count; i++) {
        bool joins_last = i > 0 && turns[i - 1] == turns[i];
        bool joins_next = i + 1 < line->members.count && turns[i + 1] == turns[i];
        write_text(out, i ? ", " : "");
        write_text(out, joins_next && !joins_last ? "{" : "");
        write_name(out, document->elements[line->members.items[i]].name);
        write_text(out, joins_last && !joins_next ? "}" : "");
    }
}

// The nearest element that is below, or above, all of the row; or NONE.
static int bound_of(Context *ctx, Poset *poset, const Alignment *row, bool below) {
    int bound = NONE;
    for (int e = 0; e < poset->count; e++) {
        bool fits = bound == NONE || poset_less(ctx, poset, below ? bound : e, below ? e : bound);
        for (int i = 0; i < row->members.count && fits; i++) {
            int member = row->members.items[i];
            fits = poset_less(ctx, poset, below ? e : member, below ? member : e);
        }
        bound = fits ? e : bound;
    }
    return bound;
}

// As a group in a relation that holds anyway, a row with an ellipsis is implied again.
static bool write_as_group(Writer *out, Document *document, const Alignment *row) {
    bool elided = has_ellipsis(document, row->members.items, row->members.count);
    for (int below = 1; below >= 0 && elided; below--) {
        int bound = bound_of(out->ctx, &document->poset, row, below);
        if (bound == NONE)
            continue;
        write_name(out, document->elements[bound].name);
        write_text(out, below ? " < {" : " > {");
        write_members(out, document, row);
        write_text(out, "}\n");
        return true;
    }
    return false;
}

static void write_group(Writer *out, const Document *document, const IntVector *members,
                        bool braced) {
    for (int i = 0; i < members->count; i++) {
        write_text(out, i ? ", " : braced ? "{" : "");
        write_name(out, document->elements[members->items[i]].name);
    }
    write_text(out, braced ? "}" : "");
}

static AttributeList write_junction(Writer *out, const Document *document,
                                    const Junction *junction) {
    write_text(out, "junction ");
    write_group(out, document, &junction->lower, junction->lower.count > 1);
    write_text(out, " < ");
    write_group(out, document, &junction->upper, junction->upper.count > 1);
    return (AttributeList){.out = out};
}

// Between two junctions it is told from the lower, unless that could not name the upper.
static void write_junction_route(Writer *out, const Document *document,
                                 const JunctionRoute *route) {
    const Junction *junctions = document->placing.junctions.items;
    int count = document->poset.count, lower = route->segment.lower - count,
        upper = route->segment.upper - count;
    bool leaves =
        upper < 0 || (lower >= 0 && only_junction_with(&document->placing, &junctions[upper].upper,
                                                       true, lower) == upper);
    int other = leaves ? upper : lower;
    AttributeList list = write_junction(out, document, &junctions[leaves ? lower : upper]);
    write_key(&list, leaves ? "to" : "from");
    if (other < 0)
        write_name(out, document->elements[other + count].name);
    else
        write_group(out, document, leaves ? &junctions[other].upper : &junctions[other].lower,
                    true);
    write_route(&list, &route->route);
    end_line(list);
}

static void write_placing(Writer *out, Document *document) {
    const Placing *placing = &document->placing;
    for (int r = 0; r < placing->rows.count; r++) {
        const Alignment *row = &placing->rows.items[r];
        if (row->implied &&
            (write_as_group(out, document, row) || places_all_itself(document->settings.layout)))
            continue;
        write_text(out, "row ");
        write_members(out, document, row);
        end_line(write_look(out, row->caption, NULL, NULL));
    }
    for (int c = 0; c < placing->columns.count; c++) {
        write_text(out, "column ");
        write_members(out, document, &placing->columns.items[c]);
        write_char(out, '\n');
    }
    for (int p = 0; p < placing->pins.count; p++) {
        const Pin *pin = &placing->pins.items[p];
        AttributeList list = {.out = out, .subject = &document->elements[pin->element].name};
        write_pin(&list, pin);
        end_line(list);
    }
    for (int j = 0; j < placing->junctions.count; j++) {
        AttributeList list = write_junction(out, document, &placing->junctions.items[j]);
        write_pin(&list, &placing->junctions.items[j].pin);
        end_line(list);
    }
    for (int r = 0; r < placing->routes.count; r++)
        write_junction_route(out, document, &placing->routes.items[r]);
}

// A line of attributes states its cover too, unless it has only loose points.
static void write_plain_covers(Writer *out, const Document *document, const EdgeVector *covers) {
    int *mark_of = index_marks(out->ctx, document, covers);
    for (int i = 0; i < covers->count; i++) {
        const CoverMark *mark = mark_of[i] == NONE ? NULL : &document->marks.items[mark_of[i]];
        if (mark && (mark->style || mark->on || mark->label.form != NAME_UNLABELLED ||
                     mark->route.bend || has_exact_point(&mark->route)))
            continue;
        write_pair(out, document, covers->items[i], " < ");
        write_char(out, '\n');
    }
    mem_free(out->ctx, mark_of);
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
    write_elements(out, document);
    write_plain_covers(out, document, covers);
    write_element_attributes(out, document);
    for (int i = 0; i < document->marks.count; i++) {
        const CoverMark *mark = &document->marks.items[i];
        write_char(out, '(');
        write_pair(out, document, mark->cover, " < ");
        write_char(out, ')');
        const char *style = with_angle(out->ctx, mark->style, &mark->route);
        finish_line(write_look(out, mark->label, style, mark->on), mark->side, &mark->route);
    }
    for (int i = 0; i < document->links.count; i++) {
        const Link *link = &document->links.items[i];
        write_text(out, "link ");
        write_pair(out, document, (Edge){link->from, link->to}, ", ");
        const char *style = with_angle(out->ctx, link->style, &link->route);
        finish_line(write_look(out, link->label, style, link->on), link->side, &link->route);
    }
    for (int i = 0; i < document->regions.count; i++) {
        const Region *region = &document->regions.items[i];
        write_text(out, "region ");
        write_group(out, document, &region->members, false);
        end_line(write_look(out, region->label, region->style, region->on));
    }
    write_placing(out, document);
    return true;
}
