// The geometry of a drawing as JSON, one node or segment a line.
#include "emit/shared.h"

// Sizes of ink can be far smaller than the distances between nodes.
enum { INK_DECIMALS = 4 };

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    int next_gap, next_styled;
} JsonEmitter;

void write_json_string(Writer *out, const char *before, const char *text) {
    write_text(out, before);
    write_char(out, '"');
    for (; *text; text++) {
        unsigned char byte = (unsigned char)*text;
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

static void write_node(JsonEmitter *json, int node) {
    Writer *out = json->out;
    const Drawing *drawing = json->drawing;
    if (is_junction(&drawing->diagram, node)) {
        write_text(out, "{\"kind\": \"junction\"");
    } else {
        const Element *element = &json->document->elements[node];
        write_json_string(out, "{\"kind\": \"element\", \"name\": ", element->name.text);
        if (element->style)
            write_json_string(out, ", \"style\": ", element->style);
    }
    write_length(json, ", \"x\": ", drawing->places[node].x);
    write_length(json, ", \"y\": ", drawing->places[node].y);
    if (has_label(drawing, node))
        write_box(json, ", \"box\": ", drawing->boxes[node]);
    if (drawing->layout != LAYOUT_RANKED) {
        write_after(out, ", \"grid\": [", drawing->diagram.grid[node].i, 0);
        write_after(out, ", ", drawing->diagram.grid[node].j, 0);
        write_char(out, ']');
    }
    write_char(out, '}');
}

// The gaps and the styles are sorted by segment, so one cursor walks each.
static void write_gaps_and_styles(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    int gaps = 0, styles = 0;
    while (json->next_gap < drawing->gaps.count &&
           drawing->gaps.items[json->next_gap].segment == segment) {
        Gap gap = drawing->gaps.items[json->next_gap++];
        write_after(json->out, gaps++ ? "], [" : ", \"gaps\": [[", gap.from, INK_DECIMALS);
        write_after(json->out, ", ", gap.to, INK_DECIMALS);
    }
    write_text(json->out, gaps ? "]]" : "");
    for (; segment_is_styled(drawing, segment, &json->next_styled); json->next_styled++) {
        int mark = drawing->styled.items[json->next_styled].mark;
        write_json_string(json->out, styles++ ? ", " : ", \"styles\": [",
                          json->document->marks.items[mark].style);
    }
    write_text(json->out, styles ? "]" : "");
}

static void write_segment(JsonEmitter *json, int segment) {
    Path path = segment_path(json->drawing, segment);
    write_ends(json->out, json->drawing->diagram.segments.items[segment]);
    for (int k = 0; k <= 3 * path.cubics; k++) {
        write_length(json, k == 0 ? ", \"path\": [[" : "], [", path.points[k].x);
        write_length(json, ", ", path.points[k].y);
    }
    write_text(json->out, "]]");
    write_gaps_and_styles(json, segment);
    write_char(json->out, '}');
}

static void write_cover_label(JsonEmitter *json, int number) {
    CoverLabel label = json->drawing->cover_labels.items[number];
    const CoverMark *mark = &json->document->marks.items[label.mark];
    write_ends(json->out, mark->cover);
    write_json_string(json->out, ", \"label\": ", mark->label.text);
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

void emit_json(Writer *out, const Document *document, const Drawing *drawing) {
    static const char *const layouts[] = {
        [LAYOUT_RANKED] = "ranked", [LAYOUT_GRID] = "grid", [LAYOUT_COMPACT] = "compact"};
    JsonEmitter json = {out, document, drawing, 0, 0};
    write_format(out, "{\"format\": 1, \"layout\": \"%s\"", layouts[drawing->layout]);
    write_box(&json, ",\n \"bounds\": ", drawing->bounds);
    write_after(out, ", \"dot_radius\": ", drawing->dot_radius, INK_DECIMALS);
    write_after(out, ", \"track_width\": ", drawing->track_width, INK_DECIMALS);
    write_list(&json, "nodes", drawing->diagram.node_count, write_node);
    write_list(&json, "segments", drawing->diagram.segments.count, write_segment);
    if (drawing->cover_labels.count > 0)
        write_list(&json, "cover_labels", drawing->cover_labels.count, write_cover_label);
    write_text(out, "}\n");
}
