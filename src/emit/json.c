// The geometry of a drawing as JSON, one node or segment a line.
#include "emit/shared.h"

#include "document/needs.h"
#include "layout/overlays.h"
#include "layout/stroke.h"
#include <string.h>

// Sizes of ink can be far smaller than the distances between nodes.
enum { INK_DECIMALS = 4 };

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    int next_styled;
    int *side_labels; // their index, if the drawing has any
    const Slides *line_slides;
} JsonEmitter;

void write_json_string(Writer *out, const char *before, const char *text) {
    write_text(out, before);
    write_char(out, '"');
    for (; *text; text++) {
        unsigned char byte = (unsigned char)*text;
        if (byte == '\n') {
            write_text(out, "\\n");
            continue;
        }
        if (byte < ' ' || byte == 0x7f) {
            write_format(out, "\\u%04x", byte);
            continue;
        }
        if (byte == '"' || byte == '\\')
            write_char(out, '\\');
        write_char(out, *text);
    }
    write_char(out, '"');
}

static void write_length(const JsonEmitter *json, const char *before, double length) {
    write_after(json->out, before, length, json->drawing->decimals);
}

static void write_box(const JsonEmitter *json, const char *key, Box box) {
    write_text(json->out, key);
    write_length(json, "[", box.left);
    write_length(json, ", ", box.bottom);
    write_length(json, ", ", box.right);
    write_length(json, ", ", box.top);
    write_char(json->out, ']');
}

static void write_ends(Writer *out, Edge ends) {
    write_after(out, "{\"from\": ", ends.lower, 0);
    write_after(out, ", \"to\": ", ends.upper, 0);
}

// Its lines are parted by line ends.
static void write_label(const JsonEmitter *json, const char *key, Name label) {
    Writer text = writer_to_memory(json->out->ctx);
    int lines = 0;
    for (Name line; take_line(text.ctx, &label, &line);)
        write_format(&text, "%s%s", lines++ ? "\n" : "", line.text);
    write_json_string(json->out, key, writer_string(&text));
    mem_free(text.ctx, text.buffer);
}

// With the lines as they were written, since each is a name.
static void write_side_label(const JsonEmitter *json, int element, int flank) {
    int number = json->side_labels ? json->side_labels[FLANKS * element + flank] : NONE, lines = 0;
    if (number == NONE)
        return;
    write_format(json->out, ", \"%s\": [", flank_words[flank]);
    for (Name label = json->document->side_labels.items[number].label, line;
         take_line(json->out->ctx, &label, &line);)
        write_json_string(json->out, lines++ ? ", " : "", line.text);
    write_format(json->out, "], \"%s_box\"", flank_words[flank]);
    write_box(json, ": ", find_label(json->drawing, ROLE_SIDE, number)->box);
}

static void write_element_labels(const JsonEmitter *json, int element) {
    const Drawing *drawing = json->drawing;
    const Label *label = find_label(drawing, ROLE_ELEMENT, element);
    if (label) {
        if (strcmp(label->text.text, json->document->elements[element].name.text) != 0)
            write_label(json, ", \"label\": ", label->text);
        write_box(json, ", \"box\": ", label->box);
    } else if (sized_node(drawing, element)) {
        write_box(json, ", \"box\": ", node_box(drawing, element));
    }
    if (is_ellipsis(json->document, element))
        write_text(json->out, ", \"ellipsis\": true");
    for (int flank = 0; flank < FLANKS; flank++)
        write_side_label(json, element, flank);
}

static void write_node(JsonEmitter *json, int node) {
    Writer *out = json->out;
    const Drawing *drawing = json->drawing;
    if (is_junction(&drawing->diagram, node)) {
        write_text(out, "{\"kind\": \"junction\"");
    } else {
        const Element *element = &json->document->elements[node];
        write_json_string(out, "{\"kind\": \"element\", \"name\": ", element->name.text);
        if (has_style(json->document, node))
            write_json_string(out, ", \"style\": ", element_style(out->ctx, json->document, node));
        if (element->on)
            write_json_string(out, ", \"on\": ", element->on);
    }
    write_length(json, ", \"x\": ", drawing->places[node].x);
    write_length(json, ", \"y\": ", drawing->places[node].y);
    if (!is_junction(&drawing->diagram, node))
        write_element_labels(json, node);
    if (drawing->layout == LAYOUT_GRID || drawing->layout == LAYOUT_COMPACT) {
        write_after(out, ", \"grid\": [", drawing->diagram.grid[node].i, 0);
        write_after(out, ", ", drawing->diagram.grid[node].j, 0);
        write_char(out, ']');
    }
    write_char(out, '}');
}

static void write_points(const JsonEmitter *json, const char *before, const Point *points,
                         int count) {
    write_text(json->out, before);
    for (int k = 0; k < count; k++) {
        write_length(json, k == 0 ? "[[" : "], [", points[k].x);
        write_length(json, ", ", points[k].y);
    }
    write_text(json->out, "]]");
}

// Its ends, its path, its gaps and its slides.
static void write_line(const JsonEmitter *json, int line) {
    const Drawing *drawing = json->drawing;
    Path path = line_path(drawing, line);
    write_ends(json->out, line_ends(drawing, line));
    write_points(json, ", \"path\": ", path.points, 3 * path.cubics + 1);
    int first = first_gap(drawing, line), end = first_gap(drawing, line + 1);
    for (int g = first; g < end; g++) {
        write_after(json->out, g > first ? "], [" : ", \"gaps\": [[", drawing->gaps.items[g].from,
                    INK_DECIMALS);
        write_after(json->out, ", ", drawing->gaps.items[g].to, INK_DECIMALS);
    }
    write_text(json->out, end > first ? "]]" : "");
    if (json->line_slides && !same_slides(json->line_slides[line], EVERY_SLIDE)) {
        write_text(json->out, ", \"on\": \"");
        write_slides(json->out, json->line_slides[line]);
        write_char(json->out, '"');
    }
}

static void write_segment(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    int styles = 0;
    write_line(json, segment);
    write_text(json->out, must_rise(drawing, segment) ? "" : ", \"level\": true");
    for (; segment_is_styled(drawing, segment, &json->next_styled); json->next_styled++) {
        int mark = drawing->styled.items[json->next_styled].mark;
        write_json_string(json->out, styles++ ? ", " : ", \"styles\": [",
                          json->document->marks.items[mark].style);
    }
    write_text(json->out, styles ? "]}" : "}");
}

static void write_list(JsonEmitter *json, const char *key, int count,
                       void (*write_item)(JsonEmitter *, int)) {
    write_format(json->out, ",\n \"%s\": [", key);
    for (int item = 0; item < count; item++) {
        write_text(json->out, item == 0 ? "\n  " : ",\n  ");
        write_item(json, item);
    }
    write_char(json->out, ']');
}

static void write_boxed_label(const JsonEmitter *json, const char *key, const Label *label) {
    write_label(json, key, label->text);
    write_box(json, ", \"box\": ", label->box);
}

static void write_link(JsonEmitter *json, int number) {
    const Link *link = &json->document->links.items[number];
    const Label *label = find_label(json->drawing, ROLE_LINK, number);
    write_line(json, json->drawing->diagram.segments.count + number);
    if (label)
        write_boxed_label(json, ", \"label\": ", label);
    if (link->style)
        write_json_string(json->out, ", \"style\": ", link->style);
    write_char(json->out, '}');
}

static void write_region(JsonEmitter *json, int number) {
    const Region *region = &json->document->regions.items[number];
    const RegionShape *shape = json->drawing->shapes.items;
    const Label *label = find_label(json->drawing, ROLE_REGION, number);
    while (shape->region != number)
        shape++;
    for (int k = 0; k < region->members.count; k++)
        write_after(json->out, k ? ", " : "{\"members\": [", region->members.items[k], 0);
    write_text(json->out, "], \"paths\": [");
    for (int k = 0; k < shape->loops.count; k++)
        write_points(json, k ? ", " : "", shape->loops.items[k].items, shape->loops.items[k].count);
    write_char(json->out, ']');
    if (label)
        write_boxed_label(json, ", \"label\": ", label);
    if (region->style)
        write_json_string(json->out, ", \"style\": ", region->style);
    if (region->on)
        write_json_string(json->out, ", \"on\": ", region->on);
    write_char(json->out, '}');
}

// Those of covers, or the captions. The key is absent without any.
static void write_labels(const JsonEmitter *json, const char *key, LabelRole role) {
    int written = 0;
    for (int k = 0; k < json->drawing->labels.count; k++) {
        const Label *label = &json->drawing->labels.items[k];
        if (label->role != role)
            continue;
        write_format(json->out, written++ ? ",\n  " : ",\n \"%s\": [\n  ", key);
        if (role == ROLE_COVER)
            write_ends(json->out, json->document->marks.items[label->number].cover);
        write_boxed_label(json, role == ROLE_COVER ? ", \"label\": " : "{\"label\": ", label);
        write_char(json->out, '}');
    }
    write_text(json->out, written ? "]" : "");
}

// As the TikZ's first comment has them.
static void write_packages(Writer *out, Needs needs) {
    bool colours = needs.count > 0 && needs.items[0].home->kind == HOME_COLOURS;
    write_format(out, ",\n \"packages\": [%s\"tikz\"", colours ? "\"xcolor\", " : "");
    int libraries = 0;
    for (int k = 0; k < needs.count; k++) {
        const Home *home = needs.items[k].home;
        bool opens = home->kind == HOME_LIBRARY && libraries++ == 0;
        if (home->kind != HOME_COLOURS)
            write_json_string(out, opens ? "], \"libraries\": [" : ", ", home->name);
    }
    write_char(out, ']');
}

void emit_json(Writer *out, const Document *document, const Drawing *drawing) {
    JsonEmitter json = {.out = out, .document = document, .drawing = drawing};
    json.line_slides = line_slides(out->ctx, document, drawing);
    if (drawing->label_index[ROLE_SIDE])
        json.side_labels = index_side_labels(out->ctx, document);
    write_format(out, "{\"format\": 1, \"layout\": \"%s\"",
                 setting_word("layout", (int)drawing->layout));
    if (document->settings.direction != DIRECTION_UNSET)
        write_json_string(
            out, ", \"direction\": ", setting_word("direction", (int)document->settings.direction));
    write_box(&json, ",\n \"bounds\": ", drawing->bounds);
    write_after(out, ", \"dot_radius\": ", drawing->dot_radius, INK_DECIMALS);
    write_after(out, ", \"track_width\": ", drawing->track_width, INK_DECIMALS);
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
