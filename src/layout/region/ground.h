// What a region's shape must hold, and what it must keep clear of.
#ifndef HASSE_LAYOUT_REGION_GROUND_H
#define HASSE_LAYOUT_REGION_GROUND_H

#include "layout/clash.h"

// The node of an element, or a label.
typedef struct {
    Box box;
    Edge ends; // twice its element, or those of its track
    bool is_node;
    int level; // of the region that it is the label of, or NONE
} Body;

// It serves one region after another.
typedef struct {
    Context *ctx;
    const Problem *problem;
    const Drawing *drawing;
    double unit; // what a point of padding is worth in this figure
    Graph tracks;
    VECTOR(Body) bodies;
    Nearby index; // of the bodies
    IntVector found;

    int region, level;
    double radius;
    IntVector members,
        nodes; // the latter has those, and then the junctions that tracks between them may pass
    // These are `region` for a node on a track up from a member, for one on a track down from a
    // member, and for a region that shares a member.
    int *above, *below, *meets;
    int top_level; // of those regions
    int *joint_of; // for each of `nodes`, in its skeleton
} Ground;

Ground survey_ground(Context *ctx, const Problem *problem, const Drawing *drawing);
void turn_to_region(Ground *ground, int region);

static inline bool is_within(const Ground *ground, Edge ends) {
    return ground->above[ends.lower] == ground->region &&
           ground->below[ends.upper] == ground->region;
}

static inline bool is_held(const Ground *ground, const Body *body) {
    return is_within(ground, body->ends) && body->level < ground->level;
}

// The distance that the outline should keep from a body; zero if it need keep none.
double air_around(const Ground *ground, const Body *body);
// Lists in `found` the bodies that may matter within the box.
void find_bodies(Ground *ground, Box box);

// skeleton.c

// Straight pieces, which thickened by the region's radius give its shape.
typedef struct {
    PointVector ends; // two for each piece
    double gap;       // the least distance from them, or from a member, to another's node
} RegionSkeleton;

RegionSkeleton find_skeleton(Ground *ground);

#endif
