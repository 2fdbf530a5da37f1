#include "support/audit.h"
#include "support/labelled.h"

#include "emit/emit.h"
#include "layout/layout.h"
#include <stdarg.h>

#define MIRROR_TOLERANCE 0.5
#define LAST_DIGIT 0.011

void audit_fault(Audit *audit, const char *format, ...) {
    if (audit->faults++ > 0)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(audit->first_fault, sizeof audit->first_fault, format, arguments);
    va_end(arguments);
}

static bool has_element_at(const Figure *figure, Point place) {
    for (int n = 0; n < figure->nodes.count; n++)
        if (figure->nodes.items[n].name &&
            point_distance(figure->nodes.items[n].place, place) < MIRROR_TOLERANCE)
            return true;
    return false;
}

static void audit_elements(const Figure *figure, Audit *audit) {
    Box span = EMPTY_BOX;
    int elements = 0, mirrored = 0;
    for (int n = 0; n < figure->nodes.count; n++)
        if (figure->nodes.items[n].name) {
            span = box_with_point(span, figure->nodes.items[n].place);
            elements++;
        }
    for (int n = 0; n < figure->nodes.count; n++) {
        FigureNode node = figure->nodes.items[n];
        Point image = {span.left + span.right - node.place.x, node.place.y};
        mirrored += node.name && has_element_at(figure, image);
    }
    audit->junctions = figure->nodes.count - elements;
    audit->symmetry = elements > 0 ? (double)mirrored / elements : 1;
    audit->width = greater(span.right - span.left, 0);
    audit->height = greater(span.top - span.bottom, 0);
}

static void audit_bounds(const Figure *figure, Audit *audit) {
    Box ink = EMPTY_BOX;
    for (int n = 0; n < figure->nodes.count; n++) {
        FigureNode node = figure->nodes.items[n];
        if (node.labelled)
            ink = box_union(ink, node.box);
        for (int above = 0; above < 2; above++)
            if (node.has_side[above])
                ink = box_union(ink, node.side_box[above]);
        if (node.name && !(node.labelled && box_holds(node.box, node.place)))
            ink = box_union(ink, box_around(node.place, figure->dot_radius, figure->dot_radius));
    }
    for (int s = 0; s < figure->segments.count; s++)
        ink = box_union(ink, figure->segments.items[s].extent);
    for (int k = 0; k < figure->cover_labels.count; k++)
        ink = box_union(ink, figure->cover_labels.items[k]);
    for (int k = 0; k < figure->links.count; k++)
        ink = box_union(ink, figure->links.items[k].extent);
    for (int k = 0; k < figure->link_labels.count; k++)
        ink = box_union(ink, figure->link_labels.items[k]);
    for (int k = 0; k < figure->captions.count; k++)
        ink = box_union(ink, figure->captions.items[k]);
    for (int r = 0; r < figure->regions.count; r++)
        for (int k = 0; k < figure->regions.items[r].loops.count; k++)
            ink = box_union(ink, figure->regions.items[r].loops.items[k].extent);
    Box bounds = box_grown(figure->bounds, LAST_DIGIT, ROUNDING);
    if (figure->nodes.count > 0 && !(box_holds(bounds, (Point){ink.left, ink.bottom}) &&
                                     box_holds(bounds, (Point){ink.right, ink.top})))
        audit_fault(audit, "ink lies outside the bounds");
    bool sideways = figure->direction >= 2;
    *(sideways ? &audit->ink_height : &audit->ink_width) = greater(ink.right - ink.left, 0);
    *(sideways ? &audit->ink_width : &audit->ink_height) = greater(ink.top - ink.bottom, 0);
}

Audit audit_json(Context *ctx, const char *json, Document *truth) {
    Audit audit = {.clearance = FAR_CLEARANCE, .shortest_handle = 1};
    void *scope = mem_enter(ctx);
    Figure figure;
    if (figure_read(ctx, json, &figure)) {
        audit.segments = figure.segments.count;
        audit_curves(&figure, &audit);
        audit_order(ctx, &figure, truth, &audit);
        audit_labels(ctx, &figure, &audit);
        audit_regions(&figure, truth, &audit);
        audit_elements(&figure, &audit);
        audit_bounds(&figure, &audit);
    } else {
        audit_fault(&audit, "the JSON is malformed");
    }
    mem_leave(ctx, scope);
    return audit;
}

Audit audit_document(Context *ctx, Document *document) {
    document->settings.labels = resolve_labels(ctx, document);
    LabelSizes sizes = estimate_label_sizes(ctx, document);
    Drawing drawing;
    if (!layout_document(ctx, document, &sizes, &drawing)) {
        Audit refusal = {0};
        audit_fault(&refusal, "the layout was refused");
        return refusal;
    }
    Writer out = writer_to_memory(ctx);
    emit_json(&out, document, &drawing);
    return audit_json(ctx, writer_string(&out), document);
}

void audit_print(FILE *file, const Audit *audit) {
    static const char *const answers[] = {"null", "true", "false"};
    fprintf(file,
            "{\"faults\": %d, \"junctions\": %d, \"segments\": %d, \"crossings\": %d, "
            "\"bare_crossings\": %d, \"label_collisions\": %d, \"stray_labels\": %d, "
            "\"clearance\": %.2f, \"shortest_handle\": %.2f, \"symmetry\": %.2f, "
            "\"ranks_aligned\": %s, \"width\": %.2f, \"height\": %.2f, \"ink_width\": %.2f, "
            "\"ink_height\": %.2f, \"shallow\": %d, \"fused\": %.2f, \"link_crossings\": %d, "
            "\"further_pieces\": %d, \"region_holes\": %d, \"cut_labels\": %d, \"outlines_fused\": "
            "%.2f}\n",
            audit->faults, audit->junctions, audit->segments, audit->crossings,
            audit->bare_crossings, audit->label_collisions, audit->stray_labels, audit->clearance,
            audit->shortest_handle, audit->symmetry, answers[audit->ranks_aligned], audit->width,
            audit->height, audit->ink_width, audit->ink_height, audit->shallow, audit->fused,
            audit->link_crossings, audit->further_pieces, audit->region_holes, audit->cut_labels,
            audit->outlines_fused);
    if (audit->faults > 0)
        fprintf(stderr, "fault: %s\n", audit->first_fault);
}
