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

void write_json_string(Writer *out, const char *text) {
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
    write_text(json->out, before);
    write_number(json->out, length, json->drawing->decimals);
}

static void write_box(const JsonEmitter *json, Box box) {
    write_length(json, "[", box.left);
    write_length(json, ", ", box.bottom);
    write_length(json, ", ", box.right);
    write_length(json, ", ", box.top);
    write_char(json->out, ']');
}

static void write_ends(Writer *out, Edge ends) {
    write_text(out, "{\"from\": ");
    write_int(out, ends.lower);
    write_text(out, ", \"to\": ");
    write_int(out, ends.upper);
}

static void write_node(JsonEmitter *json, int node) {
    Writer *out = json->out;
    const Drawing *drawing = json->drawing;
    if (is_junction(&drawing->diagram, node)) {
        write_text(out, "{\"kind\": \"junction\"");
    } else {
        const Element *element = &json->document->elements[node];
        write_text(out, "{\"kind\": \"element\", \"name\": ");
        write_json_string(out, element->name.text);
        if (element->style) {
            write_text(out, ", \"style\": ");
            write_json_string(out, element->style);
        }
    }
    write_length(json, ", \"x\": ", drawing->places[node].x);
    write_length(json, ", \"y\": ", drawing->places[node].y);
    if (has_label(drawing, node)) {
        write_text(out, ", \"box\": ");
        write_box(json, drawing->boxes[node]);
    }
    if (drawing->layout != LAYOUT_RANKED) {
        write_text(out, ", \"grid\": [");
        write_int(out, drawing->diagram.grid[node].i);
        write_text(out, ", ");
        write_int(out, drawing->diagram.grid[node].j);
        write_char(out, ']');
    }
    write_char(out, '}');
}

static void write_gaps(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    int first = json->next_gap;
    for (; json->next_gap < drawing->gaps.count; json->next_gap++) {
        Gap gap = drawing->gaps.items[json->next_gap];
        if (gap.segment != segment)
            break;
        write_text(json->out, json->next_gap == first ? ", \"gaps\": [[" : ", [");
        write_number(json->out, gap.from, INK_DECIMALS);
        write_text(json->out, ", ");
        write_number(json->out, gap.to, INK_DECIMALS);
        write_char(json->out, ']');
    }
    if (json->next_gap > first)
        write_char(json->out, ']');
}

static void write_styles(JsonEmitter *json, int segment) {
    const Drawing *drawing = json->drawing;
    int first = json->next_styled;
    for (; json->next_styled < drawing->styled.count; json->next_styled++) {
        StyledSegment styled = drawing->styled.items[json->next_styled];
        if (styled.segment != segment)
            break;
        write_text(json->out, json->next_styled == first ? ", \"styles\": [" : ", ");
        write_json_string(json->out, json->document->marks.items[styled.mark].style);
    }
    if (json->next_styled > first)
        write_char(json->out, ']');
}

static void write_segment(JsonEmitter *json, int segment) {
    Path path = segment_path(json->drawing, segment);
    write_ends(json->out, json->drawing->diagram.segments.items[segment]);
    for (int k = 0; k <= 3 * path.cubics; k++) {
        write_length(json, k == 0 ? ", \"path\": [[" : "], [", path.points[k].x);
        write_length(json, ", ", path.points[k].y);
    }
    write_text(json->out, "]]");
    write_gaps(json, segment);
    write_styles(json, segment);
    write_char(json->out, '}');
}

static void write_cover_label(JsonEmitter *json, int number) {
    CoverLabel label = json->drawing->cover_labels.items[number];
    const CoverMark *mark = &json->document->marks.items[label.mark];
    write_ends(json->out, mark->cover);
    write_text(json->out, ", \"label\": ");
    write_json_string(json->out, mark->label.text);
    write_text(json->out, ", \"box\": ");
    write_box(json, label.box);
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
    write_format(out,
                 "{\"format\": 1, \"layout\": \"%s\",\n \"bounds\": ", layouts[drawing->layout]);
    write_box(&json, drawing->bounds);
    write_text(out, ", \"dot_radius\": ");
    write_number(out, drawing->dot_radius, INK_DECIMALS);
    write_text(out, ", \"track_width\": ");
    write_number(out, drawing->track_width, INK_DECIMALS);
    write_list(&json, "nodes", drawing->diagram.node_count, write_node);
    write_list(&json, "segments", drawing->diagram.segments.count, write_segment);
    if (drawing->cover_labels.count > 0)
        write_list(&json, "cover_labels", drawing->cover_labels.count, write_cover_label);
    write_text(out, "}\n");
}
