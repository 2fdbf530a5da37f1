// The geometry of a drawing as JSON, one node or segment a line.
#include "emit/shared.h"

#include <string.h>

// Sizes of ink can be far smaller than the distances between nodes.
enum { INK_DECIMALS = 4 };

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    int next_gap, next_styled;
    int *side_labels; // their index, if the drawing has any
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
static void write_side_label(const JsonEmitter *json, int element, bool above) {
    int number = json->side_labels ? json->side_labels[2 * element + above] : NONE, lines = 0;
    if (number == NONE || !sized_label(&json->drawing->sizes, ROLE_SIDE, number))
        return;
    write_text(json->out, above ? ", \"above\": [" : ", \"below\": [");
    for (Name label = json->document->side_labels.items[number].label, line;
         take_line(json->out->ctx, &label, &line);)
        write_json_string(json->out, lines++ ? ", " : "", line.text);
    write_box(json, above ? "], \"above_box\": " : "], \"below_box\": ",
              json->drawing->side_boxes[number]);
}

static void write_element_labels(const JsonEmitter *json, int element) {
    const Drawing *drawing = json->drawing;
    if (has_label(drawing, element)) {
        Name label = shown_text(drawing, ROLE_ELEMENT, element);
        if (strcmp(label.text, json->document->elements[element].name.text) != 0)
            write_label(json, ", \"label\": ", label);
        write_box(json, ", \"box\": ", drawing->boxes[element]);
    } else if (sized_node(drawing, element)) {
        write_box(json, ", \"box\": ", node_box(drawing, element));
    }
    if (is_ellipsis(json->document, element))
        write_text(json->out, ", \"ellipsis\": true");
    write_side_label(json, element, true);
    write_side_label(json, element, false);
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

static void write_path(const JsonEmitter *json, Path path) {
    for (int k = 0; k <= 3 * path.cubics; k++) {
        write_length(json, k == 0 ? ", \"path\": [[" : "], [", path.points[k].x);
        write_length(json, ", ", path.points[k].y);
    }
    write_text(json->out, "]]");
}

static void write_gaps(const JsonEmitter *json, const Gap *gaps, int first, int end) {
    for (int g = first; g < end; g++) {
        write_after(json->out, g > first ? "], [" : ", \"gaps\": [[", gaps[g].from, INK_DECIMALS);
        write_after(json->out, ", ", gaps[g].to, INK_DECIMALS);
    }
    write_text(json->out, end > first ? "]]" : "");
}

// The gaps and the styles are sorted by segment, so one cursor walks each.
static void write_gaps_and_styles(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    int first = json->next_gap, styles = 0;
    while (json->next_gap < drawing->gaps.count &&
           drawing->gaps.items[json->next_gap].segment == segment)
        json->next_gap++;
    write_gaps(json, drawing->gaps.items, first, json->next_gap);
    for (; segment_is_styled(drawing, segment, &json->next_styled); json->next_styled++) {
        int mark = drawing->styled.items[json->next_styled].mark;
        write_json_string(json->out, styles++ ? ", " : ", \"styles\": [",
                          json->document->marks.items[mark].style);
    }
    write_text(json->out, styles ? "]" : "");
}

static void write_segment(JsonEmitter *json, int segment) {
    write_ends(json->out, json->drawing->diagram.segments.items[segment]);
    write_path(json, segment_path(json->drawing, segment));
    write_gaps_and_styles(json, segment);
    write_char(json->out, '}');
}

static void write_cover_label(JsonEmitter *json, int number) {
    CoverLabel label = json->drawing->cover_labels.items[number];
    const CoverMark *mark = &json->document->marks.items[label.mark];
    write_ends(json->out, mark->cover);
    write_label(json, ", \"label\": ", shown_text(json->drawing, ROLE_COVER, label.mark));
    write_box(json, ", \"box\": ", label.box);
    write_char(json->out, '}');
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

static void write_link(JsonEmitter *json, int number) {
    const Link *link = &json->document->links.items[number];
    const DrawnLink *drawn = &json->drawing->links.items[number];
    write_ends(json->out, (Edge){link->from, link->to});
    write_path(json, link_path(json->drawing, number));
    write_gaps(json, drawn->gaps.items, 0, drawn->gaps.count);
    if (sized_label(&json->drawing->sizes, ROLE_LINK, number)) {
        write_label(json, ", \"label\": ", shown_text(json->drawing, ROLE_LINK, number));
        write_box(json, ", \"box\": ", drawn->box);
    }
    if (link->style)
        write_json_string(json->out, ", \"style\": ", link->style);
    write_char(json->out, '}');
}

static void write_captions(const JsonEmitter *json) {
    write_text(json->out, ",\n \"captions\": [");
    for (int row = 0, written = 0; row < json->document->placing.rows.count; row++) {
        if (!sized_label(&json->drawing->sizes, ROLE_CAPTION, row))
            continue;
        write_label(json, written++ ? ",\n  {\"label\": " : "\n  {\"label\": ",
                    shown_text(json->drawing, ROLE_CAPTION, row));
        write_box(json, ", \"box\": ", json->drawing->captions[row]);
        write_char(json->out, '}');
    }
    write_char(json->out, ']');
}

void emit_json(Writer *out, const Document *document, const Drawing *drawing) {
    JsonEmitter json = {.out = out, .document = document, .drawing = drawing};
    if (drawing->side_boxes)
        json.side_labels = index_side_labels(out->ctx, document);
    write_format(out, "{\"format\": 1, \"layout\": \"%s\"",
                 setting_word("layout", (int)drawing->layout));
    if (document->settings.direction != DIRECTION_UNSET)
        write_json_string(
            out, ", \"direction\": ", setting_word("direction", (int)document->settings.direction));
    write_box(&json, ",\n \"bounds\": ", drawing->bounds);
    write_after(out, ", \"dot_radius\": ", drawing->dot_radius, INK_DECIMALS);
    write_after(out, ", \"track_width\": ", drawing->track_width, INK_DECIMALS);
    write_list(&json, "nodes", drawing->diagram.node_count, write_node);
    write_list(&json, "segments", drawing->diagram.segments.count, write_segment);
    if (drawing->cover_labels.count > 0)
        write_list(&json, "cover_labels", drawing->cover_labels.count, write_cover_label);
    if (drawing->links.count > 0)
        write_list(&json, "links", drawing->links.count, write_link);
    if (drawing->captions)
        write_captions(&json);
    write_text(out, "}\n");
}
