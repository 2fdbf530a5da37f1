// Judges a figure from its JSON alone, against the order that it should show. Time and memory are
// quadratic, which suits figures of up to a few thousand segments.
#ifndef HASSE_TESTS_AUDIT_H
#define HASSE_TESTS_AUDIT_H

#include "document/document.h"
#include "support/figure.h"

#define FAR_CLEARANCE 20.0

typedef struct {
    int faults; // ways in which the figure is wrong, and not merely ugly
    char first_fault[200];
    int junctions, segments;
    int crossings;
    int bare_crossings;     // those at which neither track has a gap
    int shallow;            // those at less than 15 degrees
    int link_crossings;     // of a link with a track or a link; not among `crossings`
    double fused;           // the longest stretch within 1pt of two tracks that share no junction
    int label_collisions;   // of a label with a label, a node, a track or a link
    int stray_labels;       // beside their dots, but nearer to another dot or beyond a track
    double clearance;       // from a node to a line that is not its own; FAR_CLEARANCE at most
    double shortest_handle; // at a junction, as a share of the rise of its bent cubic
    double symmetry;        // the share of the elements whose mirror image is an element
    Answer ranks_aligned;   // unknown if the order is not ranked
    double width, height;   // between the centres of the outermost elements, upright
    double ink_width, ink_height; // on the page, labels and dots included
    int further_pieces;           // of regions, besides the first of each
    int region_holes;             // elements in one
    int cut_labels;               // of elements and regions, by an outline
    double outlines_fused;        // the longest stretch over which two keep within about 1pt
} Audit;

Audit audit_json(Context *ctx, const char *json, Document *truth);
// Lays the document out by its settings, emits the JSON and judges that. A refusal is a fault.
Audit audit_document(Context *ctx, Document *document);
// One line of JSON.
void audit_print(FILE *file, const Audit *audit);

// The parts of audit_json.
__attribute__((format(printf, 2, 3))) void audit_fault(Audit *audit, const char *format, ...);
void audit_order(Context *ctx, const Figure *figure, Document *truth, Audit *audit);
void audit_curves(const Figure *figure, Audit *audit);
void audit_labels(Context *ctx, const Figure *figure, Audit *audit);
void audit_regions(const Figure *figure, const Document *truth, Audit *audit);
bool segment_meets_box(const FigureSegment *segment, Box box);

#endif
