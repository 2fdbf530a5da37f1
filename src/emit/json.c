// The geometry of a drawing as JSON, one node or segment a line.
#include "emit/shared.h"

// Sizes of ink can be far smaller than the distances between nodes.
enum { INK_DECIMALS = 4 };

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    const int *side_labels; // their index, if the drawing has any
    const Slides *line_slides;
    int next_styled;
} JsonEmitter;

void write_json_string(Writer *out, const char *before, const char *text) {
    if (!text)
        return;
    write_text(out, before);
    write_char(out, '"');
    for (; *text; text++)
        if (*text == '\n' || *text == '"' || *text == '\\')
            write_format(out, "\\%c", *text == '\n' ? 'n' : *text);
        else if ((unsigned char)*text < ' ' || *text == 0x7f)
            write_format(out, "\\u%04x", *text);
        else
            write_char(out, *text);
    write_char(out, '"');
}

static void write_box(const JsonEmitter *json, const char *before, Box box) {
    write_text(json->out, before);
    WRITE_NUMBERS(json->out, json->drawing->decimals, "[@, @, @, @]", box.left, box.bottom,
                  box.right, box.top);
}

static void write_points(const JsonEmitter *json, const Point *points, int count) {
    for (int k = 0; k < count; k++)
        WRITE_NUMBERS(json->out, json->drawing->decimals, k ? ", [@, @]" : "[[@, @]", points[k].x,
                      points[k].y);
    write_char(json->out, ']');
}

// It may be NULL.
static void write_label(const JsonEmitter *json, const char *before, const Label *label) {
    if (!label)
        return;
    write_json_string(json->out, before, label_source(json->out->ctx, label->text));
    write_box(json, ", \"box\": ", label->box);
}

// With the lines as they were written, since each is a name.
static void write_side_label(const JsonEmitter *json, int number) {
    SideLabel side = json->document->side_labels.items[number];
    write_format(json->out, ", \"%s\": [", flank_words[side.flank]);
    Name line;
    for (int k = 0; take_line(json->out->ctx, &side.label, &line); k++)
        write_json_string(json->out, k ? ", " : "", line.text);
    write_format(json->out, "], \"%s_box\"", flank_words[side.flank]);
    write_box(json, ": ", find_label(json->drawing, ROLE_SIDE, number)->box);
}

static void write_element_labels(const JsonEmitter *json, int e) {
    const Label *label = find_label(json->drawing, ROLE_ELEMENT, e);
    if (label && strcmp(label->text.text, json->document->elements[e].name.text) != 0)
        write_label(json, ", \"label\": ", label);
    else if (label || sized_node(json->drawing, e))
        write_box(json, ", \"box\": ", label ? label->box : node_box(json->drawing, e));
    write_text(json->out, is_ellipsis(json->document, e) ? ", \"ellipsis\": true" : "");
    for (int k = FLANKS * e; json->side_labels && k < FLANKS * (e + 1); k++)
        if (json->side_labels[k] != NONE)
            write_side_label(json, json->side_labels[k]);
}

static void write_node(JsonEmitter *json, int node) {
    Writer *out = json->out;
    const Drawing *drawing = json->drawing;
    bool junction = is_junction(&drawing->diagram, node);
    write_text(out, junction ? "\"kind\": \"junction\"" : "\"kind\": \"element\"");
    if (!junction) {
        write_json_string(out, ", \"name\": ", json->document->elements[node].name.text);
        write_json_string(out, ", \"style\": ", element_style(out->ctx, json->document, node));
        write_json_string(out, ", \"on\": ", json->document->elements[node].on);
    }
    WRITE_NUMBERS(out, drawing->decimals, ", \"x\": @, \"y\": @", drawing->places[node].x,
                  drawing->places[node].y);
    if (!junction)
        write_element_labels(json, node);
    if (places_all_itself(drawing->layout))
        WRITE_NUMBERS(out, 0, ", \"grid\": [@, @]", drawing->diagram.grid[node].i,
                      drawing->diagram.grid[node].j);
}

// Its ends, its path, its gaps and its slides.
static void write_line(const JsonEmitter *json, int line) {
    Writer *out = json->out;
    const Drawing *drawing = json->drawing;
    Edge ends = line_ends(drawing, line);
    WRITE_NUMBERS(out, 0, "\"from\": @, \"to\": @, \"path\": ", ends.lower, ends.upper);
    write_points(json, line_path(drawing, line).points, 3 * line_path(drawing, line).cubics + 1);
    int first = first_gap(drawing, line), end = first_gap(drawing, line + 1);
    for (int g = first; g < end; g++)
        WRITE_NUMBERS(out, INK_DECIMALS, g > first ? ", [@, @]" : ", \"gaps\": [[@, @]",
                      drawing->gaps.items[g].from, drawing->gaps.items[g].to);
    write_text(out, end > first ? "]" : "");
    if (json->line_slides && !same_slides(json->line_slides[line], EVERY_SLIDE)) {
        write_text(out, ", \"on\": \"");
        write_slides(out, json->line_slides[line]);
        write_char(out, '"');
    }
}

static void write_segment(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    write_line(json, segment);
    write_text(json->out, must_rise(drawing, segment) ? "" : ", \"level\": true");
    int first = json->next_styled, *k = &json->next_styled;
    for (; *k < drawing->styled.count && drawing->styled.items[*k].segment == segment; ++*k)
        write_json_string(json->out, *k > first ? ", " : ", \"styles\": [",
                          json->document->marks.items[drawing->styled.items[*k].mark].style);
    write_text(json->out, *k > first ? "]" : "");
}

static void write_link(JsonEmitter *json, int number) {
    write_line(json, json->drawing->diagram.segments.count + number);
    write_label(json, ", \"label\": ", find_label(json->drawing, ROLE_LINK, number));
    write_json_string(json->out, ", \"style\": ", json->document->links.items[number].style);
}

static void write_region(JsonEmitter *json, int number) {
    const Region *region = &json->document->regions.items[number];
    const RegionShape *shape = json->drawing->shapes.items;
    while (shape->region != number)
        shape++;
    for (int k = 0; k < region->members.count; k++)
        WRITE_NUMBERS(json->out, 0, k ? ", @" : "\"members\": [@", region->members.items[k]);
    write_text(json->out, "], \"paths\": [");
    for (int k = 0; k < shape->loops.count; k++) {
        write_text(json->out, k ? ", " : "");
        write_points(json, shape->loops.items[k].items, shape->loops.items[k].count);
    }
    write_char(json->out, ']');
    write_label(json, ", \"label\": ", find_label(json->drawing, ROLE_REGION, number));
    write_json_string(json->out, ", \"style\": ", region->style);
    write_json_string(json->out, ", \"on\": ", region->on);
}

// A list of objects.
static void write_list(JsonEmitter *json, const char *key, int count,
                       void (*write_members)(JsonEmitter *, int)) {
    write_format(json->out, ",\n \"%s\": [", key);
    for (int item = 0; item < count; item++) {
        write_text(json->out, item ? "},\n  {" : "\n  {");
        write_members(json, item);
    }
    write_text(json->out, count ? "}]" : "]");
}

// Those of covers, or the captions. The key is absent without any.
static void write_labels(const JsonEmitter *json, const char *key, LabelRole role) {
    int written = 0;
    for (int k = 0; k < json->drawing->labels.count; k++) {
        const Label *label = &json->drawing->labels.items[k];
        if (label->role != role)
            continue;
        write_format(json->out, written++ ? "},\n  {" : ",\n \"%s\": [\n  {", key);
        if (role == ROLE_COVER) {
            Edge cover = json->document->marks.items[label->number].cover;
            write_format(json->out, "\"from\": %d, \"to\": %d, ", cover.lower, cover.upper);
        }
        write_label(json, "\"label\": ", label);
    }
    write_text(json->out, written ? "}]" : "");
}

// As the TikZ's first comment has them.
static void write_packages(Writer *out, Needs needs) {
    bool colours = needs.count > 0 && needs.items[0].home->kind == HOME_COLOURS;
    write_format(out, ",\n \"packages\": [%s\"tikz\"", colours ? "\"xcolor\", " : "");
    for (int k = 0, libraries = 0; k < needs.count; k++) {
        const Home *home = needs.items[k].home;
        bool opens = home->kind == HOME_LIBRARY && libraries++ == 0;
        if (home->kind != HOME_COLOURS)
            write_json_string(out, opens ? "], \"libraries\": [" : ", ", home->name);
    }
    write_char(out, ']');
}

void emit_json(Writer *out, const Document *document, const Drawing *drawing) {
    JsonEmitter json = {out, document, drawing,
                        drawing->label_index[ROLE_SIDE] ? index_side_labels(out->ctx, document)
                                                        : NULL,
                        .line_slides = line_slides(out->ctx, document, drawing)};
    write_json_string(out,
                      "{\"format\": 1, \"layout\": ", setting_word("layout", (int)drawing->layout));
    if (document->settings.direction != DIRECTION_UNSET)
        write_json_string(
            out, ", \"direction\": ", setting_word("direction", (int)document->settings.direction));
    write_box(&json, ",\n \"bounds\": ", drawing->bounds);
    WRITE_NUMBERS(out, INK_DECIMALS, ", \"dot_radius\": @, \"track_width\": @", drawing->dot_radius,
                  drawing->track_width);
    write_packages(out, document_needs(out->ctx, document));
    write_list(&json, "nodes", drawing->diagram.node_count, write_node);
    write_list(&json, "segments", drawing->diagram.segments.count, write_segment);
    write_labels(&json, "cover_labels", ROLE_COVER);
    if (drawing->links.count > 0)
        write_list(&json, "links", drawing->links.count, write_link);
    if (drawing->shapes.count > 0)
        write_list(&json, "regions", drawing->shapes.count, write_region);
    write_labels(&json, "captions", ROLE_CAPTION);
    write_text(out, "}\n");
}
