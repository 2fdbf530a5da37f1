// What a region's shape must hold and keep clear of, and the skeleton that does so.
#ifndef HASSE_LAYOUT_REGION_GROUND_H
#define HASSE_LAYOUT_REGION_GROUND_H

#include "layout/phases.h"

// The node of an element, or a label.
typedef struct {
    Box box;
    Edge ends; // twice its element, or those of its track
    bool is_node;
    int level;  // of the region that it is the label of, or NONE
    double air; // that the outline should keep from it; zero if it need keep none
} Body;

// A side of the triangulation or of a core, or a track.
typedef struct {
    Edge joints;
    int segment; // or NONE
} Bone;

// The first part serves all regions. A copy of it is completed for each.
typedef struct {
    Context *ctx;
    const Drawing *drawing;
    const Nesting *nesting;
    double unit; // what a point of padding is worth in this figure
    Graph tracks;
    VECTOR(Body) bodies, near; // all, and those that find_bodies has found
    Nearby index;              // of all
    // These are `region` for a node on a track up from a member, for one on a track down from a
    // member, and for a region that shares a member.
    int *above, *below, *meets;
    int *joint_of; // for each of `nodes`

    int region, level, top_level; // the last of those that it meets
    double radius;
    IntVector members, found;
    IntVector nodes; // the members, and then the junctions that tracks between them may pass
    PointVector joints;
    IntVector node_of; // for each joint; NONE on a track
    int cores;         // so many of the first joints are corners of cores; the others lie on tracks
    VECTOR(Bone) bones, spares; // those that are in the shape, and those that may join its parts
    double gap; // the least distance from the skeleton, or from a member, to another's node
} Ground;

Ground survey_ground(const Drawing *drawing);
void turn_to_region(Ground *ground, int region);

static inline bool is_within(const Ground *ground, Edge ends) {
    return ground->above[ends.lower] == ground->region &&
           ground->below[ends.upper] == ground->region;
}

static inline bool is_held(const Ground *ground, const Body *body) {
    return is_within(ground, body->ends) && body->level < ground->level;
}

// Lists in `near` the bodies that may matter within the box, with their air. A track's label never
// does.
void find_bodies(Ground *ground, Box box);
// skeleton.c: the ends of straight pieces, which thickened by the region's radius give its shape.
PointVector find_skeleton(Ground *ground);

#endif
