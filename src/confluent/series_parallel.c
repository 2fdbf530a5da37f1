// The diagram of a decomposition tree, in linear time. A joint with several elements on both sides
// gets a junction, at the corner where the two operands meet on the grid.
#include "confluent/diagram.h"

#include "base/bounds.h"

_Static_assert(4 * MAX_ELEMENTS <= MAX_SEGMENTS, "no tree has too many segments");

// The lower side of each joint is known by its head, which is its rightmost element.
typedef struct {
    int *under; // for each element, the head of what it covers, or NONE
    int *next;  // along a lower side
    int *via;   // for each head: NONE without a junction; else that, or zero until it is made
    int junctions, segments;
} Joints;

static bool note_joint(void *state, Fringe below, Fringe above) {
    Joints *joints = state;
    bool direct = below.count == 1 || above.count == 1;
    for (int x = above.head; x != NONE; x = above.next[x])
        joints->under[x] = below.head;
    for (int x = below.head; x != NONE; x = below.next[x])
        joints->next[x] = below.next[x];
    joints->via[below.head] = direct ? NONE : 0;
    joints->junctions += !direct;
    joints->segments += below.count + above.count - direct;
    return true;
}

// It goes up the rows, as the general sweep does.
bool diagram_from_tree(Context *ctx, int count, const Tree *tree, Diagram *diagram) {
    Joints joints = {mem_ints(ctx, count, NONE), NEW(ctx, int, count), .via = NEW(ctx, int, count)};
    tree_visit_joints(ctx, count, tree, note_joint, &joints);
    Realizer realizer = tree_realizer(ctx, count, tree);
    GridPoint *grid = mem_resize(ctx, realizer_grid(ctx, count, &realizer),
                                 count + joints.junctions, sizeof *grid);
    *diagram = (Diagram){count, count, {NEW(ctx, Edge, joints.segments), 0, joints.segments}, grid};
    for (int k = 0; k < count; k++) {
        int x = realizer.second[k], head = joints.under[x];
        if (head == NONE)
            continue;
        int *via = &joints.via[head], first = *via > 0 ? NONE : head;
        if (*via == 0) {
            *via = diagram->node_count++;
            grid[*via] = (GridPoint){grid[head].i + 1, grid[x].j - 1};
        }
        for (int lower = first; lower != NONE; lower = joints.next[lower])
            PUSH(ctx, &diagram->segments, (Edge){lower, *via == NONE ? x : *via});
        if (*via != NONE)
            PUSH(ctx, &diagram->segments, (Edge){*via, x});
    }
    FREE_EACH(ctx, joints.under, joints.next, joints.via, realizer.first, realizer.second);
    return true;
}
