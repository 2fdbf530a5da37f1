// The standards that every ranked figure is held to.
#ifndef HASSE_TESTS_PRINTABLE_H
#define HASSE_TESTS_PRINTABLE_H

#include "support/audit.h"

typedef struct {
    Document document;
    Figure figure;
    Audit audit;
} Drawn;

// Draws the document and requires the right order, clear nodes and labels, long handles, level
// ranks, two segments on each side of a junction and, for a confluent figure of dimension at most
// two, no crossing and the fewest junctions.
Drawn draw_printable(Context *ctx, Document document);
// With elements numbered from 0 and the given labels.
Drawn draw_ranked(Context *ctx, Poset poset, LabelMode labels);
// On failure, prints the order as a .poset file, and the audit.
void expect(Context *ctx, Drawn *drawn, bool holds, const char *what);
void expect_one_page(Context *ctx, Drawn *drawn);

// How many seeded cases to run: `usual` times $HASSE_SOAK.
int rounds(int usual);

#endif
