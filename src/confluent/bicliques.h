// Junctions by what they mean, so that they can be written down, added and taken out.
#ifndef HASSE_CONFLUENT_BICLIQUES_H
#define HASSE_CONFLUENT_BICLIQUES_H

#include "confluent/diagram.h"

// The greatest elements below a junction and the least above it, each sorted by number.
typedef struct {
    IntVector lower, upper;
} Biclique;

typedef VECTOR(Biclique) Bicliques;

// One for each of the diagram's junctions.
Bicliques list_bicliques(Context *ctx, Poset *poset, const Diagram *diagram);
bool same_members(const IntVector *a, const IntVector *b);
// Whether each of `members` is at or above, or else at or below, one of `bounds`.
bool all_beyond(Context *ctx, Poset *poset, const IntVector *members, const IntVector *bounds,
                bool upward);
bool same_biclique(const Biclique *a, const Biclique *b);
// The covers among the elements and these junctions, which differ from each other. One junction is
// below another if all that is below it is below the other, and the reverse holds above. Its
// segments are sorted. Returns false past MAX_SEGMENTS or MAX_RELATION_ELEMENTS.
bool diagram_from_bicliques(Context *ctx, Poset *poset, const Bicliques *junctions,
                            Diagram *diagram);

#endif
