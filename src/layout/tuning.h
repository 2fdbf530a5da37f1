// The weights, budgets, distances and size thresholds of the layout; only the ranks of the labels'
// positions stand in their own table. Lengths are points at a 10pt font. A budget is in steps of
// its own algorithm, so that results do not depend on the machine.
#ifndef HASSE_LAYOUT_TUNING_H
#define HASSE_LAYOUT_TUNING_H

// --- The page

#define PAGE ((Point){345, 550})   // the text block of LaTeX's article class
#define MARGINS ((Point){123, 68}) // what narrow margins add; a figure with labels may use it
#define PAGE_SPARE 5.0             // kept free by the places, for labels that end elsewhere

// --- Ink

#define DOT_RADIUS 1.8
#define LABEL_PADDING 2.0 // between a label's TeX box and its border: TikZ's inner sep
#define TRACK_WIDTH 0.4
#define FINER_DOTS_BELOW (1 / 2.2) // the scale at which dots would touch, and so shrink too
#define FINER_TRACKS_BELOW 0.25    // the same for tracks
#define FINEST_INK 0.005           // as a share; TeX rounds anything finer to nothing
#define SAME_PLACE 0.125           // no eye tells coordinates apart that are nearer
#define ROUNDING 1e-6

// --- What a figure of a given size gets. docs/reference/layout.md has what users can notice.

enum {
    MOST_AUTO_LABELS = 200,             // elements; up to there every figure has level ranks
    MOST_AUTO_LAYERED_ITEMS = 1500,     // elements or segments; the grid is far quicker
    MOST_AUTO_COMPACT_SEGMENTS = 50000, // past it no junction can be made out on either grid
    MOST_PRINTED_ELEMENTS = 500,        // for labels to be broken, and for two grids to agree
    MOST_LENGTHENED_SEGMENTS = 6000,    // on a grid; past it no handle can be made out
    MOST_SYMMETRY_VERTICES = 1200,      // each try at a mirror is quadratic
    MOST_SOLVED_VERTICES = 100000,      // the programme's terms would take too much memory
    MOST_CHECKED_ARCS = 150000,         // the same for the polylines of the routes
    MOST_FREE_BENDS = 2000000,          // with crossings; past it segments pass rows unseen
};

// --- The score, in crossings of two straight lines

#define FEW_CROSSINGS_COST 2.2 // times their square root: the first few are noticed one by one
#define JUNCTION_COST 1.0      // so a junction must save more than a crossing
#define GAP_SURCHARGE 0.15     // on each crossing of a figure with junctions, where it needs a gap
#define CURVE_SURCHARGE 0.45   // the eye follows a straight line through a crossing more easily
#define SYMMETRY_DISCOUNT 0.8  // a reader has only half of a symmetric figure to work out
// Curves that cross each other in place of a symmetric pattern of lines must remove most of its
// crossings, as standard(5) and bruhat(4) show.
#define HIDDEN_PATTERN_SURCHARGE 1.8
#define SHALLOW_SINE 0.26 // 15°; flatter crossings look like junctions
#define SHALLOW_COST 1.5
#define FUSING_WIDTHS 2.5      // tracks nearer than this many widths read as one
#define TOUCHING_WIDTHS 0.02   // and nearer than this, neither is left of the other
#define HARMLESS_FUSING 12.0   // as at any crossing, or in a fan
#define FUSING_COST 0.05       // for each point beyond
#define HALVING_PARALLELS 30.0 // segments to each direction that halve the score
#define UNEVENNESS_COST 1.0    // for a gap of twice the mean
#define BEND_COST 0.25         // of a segment between two elements that is not straight
#define INK_COST 0.0014        // for each point
#define CLEAR_GAIN 1.01        // by which a later candidate must beat an earlier
#define AREA_COST 12.0        // for a page, of a figure with labels by its lines or nodes, or links
#define FLAWED_LABEL_COST 3.0 // of each that lacks room
#define OVERHANG_COST 5.0     // for twice the page
// In pieces of curves compared. Scoring takes a tenth of a second at most, and gaps about a second.
enum {
    SCORING_WORK = 10000000,
    GAP_WORK = 60000000,
};

// --- Grids. A step is one of x = i - j or y = i + j.

#define GRID_UNIT 6.0              // half a compact step: every other line is for junctions
#define COMPACT_UNIT 12.0          // dots stand clear of the tracks
#define LABELLED_COMPACT_UNIT 19.0 // short labels do
#define LONGEST_SHARE 0.5          // of the rise; longer handles would pass each other
#define HANDLE_ALONG_LINE 1.5      // in steps; the curve strays by a third of a cell at most
#define KEPT_SHARE 0.4             // of the distance that straight segments would have
#define AMPLE_DISTANCE 1.4    // in steps; always enough between two curves, and half from a node
#define HANDLE_SHORTENING 0.8 // in each round
enum { MOST_HANDLE_PAIRS = 300000 }; // checked before the safe handles are taken instead

// --- Layered: levels

#define LEAST_BUNDLED_SEGMENTS 20000 // a diagram with so many,
#define BUNDLED_DEGREE 32            // and so many for each element, gets junctions at once,
#define MOST_BUNDLES 1024            // up to this number
#define JUNCTION_SHARE 0.8           // of a level gap on either side, for tracks to merge in
#define MOST_STRETCH 1.15            // of the height that levels may cost an order without ranks
enum { ALWAYS_LEVEL_ROWS = 14 };     // so few fit a page in any case

// --- Layered: order. A unit of work takes about four nanoseconds.

#define SEARCH_WORK 2600000     // all that lets 30 elements end within 20 ms
#define SMALL_WORK_PER_ARC 6000 // squared, if that is less: a handful of arcs has few orders to try
#define SEARCH_WORK_PER_ARC 700 // on top, so that large figures get a few passes
#define SEARCH_WORK_PER_CROSSING 900 // of the first sweeps; dot takes longer,
#define MOST_WORK_PER_ARC 4000     // up to this: dense orders have crossings that no search removes
#define MOST_SEARCH_WORK 100000000 // under half a second; also of the additive search
#define ROUND_GROWTH 0.5           // a round of `effort` takes this share of all those before it
#define SIDE_SHARE 0.25            // of the work, for fixed rows, for junctions, or for finishing
#define MIRROR_WORK_PER_ARC 5000   // for each mirror: many short runs beat few long ones
#define MOST_FRUITLESS_TRIES 6     // at finding a mirror
#define STEP_WORK 5       // to add or remove an arc, pass a gap, or exchange two neighbours
#define INSERTION_WORK 80 // for each node, besides
#define NEARLY_PLANAR 3   // crossings, at which a free search starts afresh,
#define SECOND_TRIES 2    // so many times

#define MOST_COMPARED_ARCS 150    // larger figures get only the most promising order drawn,
#define ARCS_PER_RARE_CROSSING 25 // and are searched on fixed rows too only with so few crossings
#define PROMISING 1.3             // times the best expected score, for the others
#define LONGEST_LINE 2.7          // in level gaps; a longer segment is expected to bend
#define MOST_REBUILT_ARCS 1000    // larger ones have no time for fresh starts or spare levels
#define MOST_SEARCHED_ARCS 300000 // the work would not suffice to move a hundredth of the nodes
#define MOST_MOVED_SEGMENTS 400   // at one node; moving it takes quadratic time
#define MOST_NODES_FOR_CUTS 4096  // the order among them takes quadratic memory
#define MOST_CUTS 256             // there is no time to try more
#define FEW_JUNCTIONS 4           // so few may not be worth the gaps that they bring
#define SPARE_LEVELS 2 // below and above; with none, three times as many planar orders are missed

#define CROSSING_COST 1024 // costs in the search are whole numbers
#define LONG_WAY_COST 60   // of a level that a segment spans, or half a place that it runs sideways
#define LEVEL_COST 150     // of such a level once the nodes have found their places,
#define TANGLED_PERCENT 80 // plus this much of the mean segment's crossings
#define SWERVE_COST 2      // of half a place off the straight line, where one sideways costs 1
#define HEAT 500           // the mean rise in cost that is accepted at first
#define MELTING_POINT 0.5  // the temperature at which a mirrored order of chains dissolves

#define REACH 2            // in levels, of one insertion
#define LARGEST_CLUSTER 16 // of nodes lifted together; small ones are likelier
#define TOGGLE_PERCENT 15  // of the moves put a junction in or take one out
#define FIRST_SWEEPS 4     // of barycentres; all that a figure without bends gets

// --- Layered: places. A distance closes up from comfortable to tight as the page requires.

typedef struct {
    double tight, comfortable;
} Distance;

#define NODE_CLEARANCE 5.6  // from a centre to another's track: the promised 5, and rounding
#define LABEL_CLEARANCE 0.8 // from a label's padding
#define ELEMENT_PITCH ((Distance){12, 34})
#define JUNCTION_PITCH ((Distance){11, 26})
#define LABEL_TO_LABEL ((Distance){1.5, 13})
#define TRACK_TO_TRACK ((Distance){4.5, 11})
#define TRACK_TO_NODE ((Distance){NODE_CLEARANCE + 0.6, 18})
#define ORDINARY_EXCESS 7.0 // over a row's median half width; a wider label gets room of its own
#define JUNCTION_NECK 7.0   // how far above and below a junction its tracks look like one
#define FLATTEST_PLANNED_SLANT 1.5 // run per rise; for flatter tracks the rows move apart instead
#define HOPELESS_OVERHANG 2.0      // pages; a figure that wide will be scaled in any case,
#define HOPELESS_LOOSENESS 0.25    // and keeps this much
#define SAFETY 1.2 // by which tracks are planned to keep clear of fusing and of shallow crossings
#define SAFE_SINE (SAFETY * SHALLOW_SINE)
#define SAFE_DISTANCE (SAFETY * FUSING_WIDTHS * TRACK_WIDTH)
#define FUSING_ANGLE (FUSING_WIDTHS * TRACK_WIDTH / HARMLESS_FUSING) // of two tracks in a fan

#define LEVEL_GAP 28.0
#define LEAST_LEVEL_GAP 12.0
#define AIR_BETWEEN_ROWS ((Distance){6, 19})     // of labels, for the tracks to be seen in
#define VISIBLE_SHARE 0.25                       // of the labels' height, that this air keeps
#define FLATTEST_BY_LABEL ((Distance){1.3, 2.2}) // run per rise that leaves room at a dot's side
#define CURVE_ROOM 1.25 // more height, where curves must cross or pass a label
#define EVENING 1.2     // by which, and by one gap, a figure may grow to have all its gaps equal
#define HIGHEST_FOR_LINES 60.0 // a gap grows so far to keep its lines straight
#define NEARLY_UPRIGHT 0.22    // run per rise; it looks like a slip, and more height does not help
#define MOST_SNAP 9.0          // the run up to which such a line is made upright

// The pull that each regularity withstands, where 1 is that of an arc that leans by one pitch.
#define STRAIGHT_PULL 5.0
#define DEMANDED_STRAIGHT_PULL 40.0 // under `edges = straight`
#define SNAPPING_PULL 3.0
#define SMOOTH_PULL 2.2
#define CENTRE_PULL 1.6
#define PATTERN_PULL 1.0       // of an upright chain, a parallelogram, or even spacing
#define DENSE_EVEN_PULL 12.0   // in a tangle the rows are all that the eye can hold on to
#define DENSE_TIDINESS 0.4     // and the other pulls count for this share
#define LEAST_SPRING_SHARE 0.7 // of an even share, so that no spring is much stiffer
enum {
    DENSE_IF_BOUNDED = 3,      // elements for each crossing, in a dense figure with top and bottom
    MOST_NEIGHBOURS = 48,      // of a fan to be centred over, or of an arc to be checked against
    FITTING_ROUNDS = 3,        // of the solver, for the rows to fill the page
    RELAXATION_WORK = 2000000, // in arcs, for a figure too large to solve
    MOST_RELAXATIONS = 16,
};

// In multiplications, for one step of the solver. In a tangle nobody sees exact regularities.
#define MOST_FACTORING_WORK 3e7
#define CROSSED_FACTORING_WORK 600000
#define DENSE_FACTORING_WORK 150000

// --- Layered: routes

// Handles, as shares of the cubic's height. Long ones at a junction make its tracks run together
// before they meet, so that it does not pass for a crossing.
#define JUNCTION_TO_ELEMENT 0.64
#define JUNCTION_TO_OTHER 0.52
#define BEND_TO_ELEMENT 0.5
#define BEND_TO_OTHER 0.36
// How far sideways a slanting handle may reach: a share of the cubic's run, and some points.
#define FURTHEST_SWING 0.7
#define LEAST_SWING 3.0
// The handle at an element, as shares of the way to the other handle. Toward a junction it is
// steeper than that, so that the track is seen to rise or fall as it leaves.
#define TOWARD_BEND ((Point){0.6, 0.6})
#define TOWARD_JUNCTION ((Point){0.52, 0.97})
#define STEEP_HANDLE 0.38   // of the rise, for a track that leaves its element steeply
#define TRACK_MARGIN 2.5    // wanted between two tracks
#define CHECKING_WORK 25000 // in arcs and pairs of arcs
enum {
    MOST_MILD_ROUNDS = 40, // before every conflict is settled by upright arcs
    MOST_SHORTENINGS = 3,  // of a handle by half; shorter ones show a corner
};

// --- Additive. Costs are in crossings, and work is in pairs compared.

#define HALF_STEPS 2 // of the grid from level to level, and from neighbour to neighbour
#define MOST_ADDITIVE_ELEMENTS 1000 // a basis is a matrix of that many rows and columns
#define MOST_ADDITIVE_COVERS 3000   // beyond it the work buys too few moves to part the elements
#define MOST_OFFERED_VECTORS 5      // unasked; on level ranks the eye tells no more apart
#define ASKED_WORK 31000            // for each pair of elements
#define OFFERED_WORK 450            // unasked, for each pair of an element and a cover
#define SKETCH_RUNS 8               // among which the work is shared
#define SKETCH_HEAT 0.1             // for each cover, at the start of a run
#define REFINING_HEAT 1.0           // loosens a good sketch, and keeps its plan

#define LENGTH_COST 0.03 // of a cover, for the square of its length in steps
// Of each different vector or height, each cover that rises by less than a level, and each step by
// which a cover is too flat or the figure leans.
#define BLEMISH_COST 0.3
#define FLATTEST_COVER 2      // run per rise
#define UNPAIRED_COST 0.06    // of an element without a mirror image
#define ASYMMETRY_COST 1.2    // of any figure that is not its own mirror image
#define COVERS_PER_FAULT 40   // a fault of the whole counts once more for so many covers
#define AIR_PER_CROSSING 4.5  // a lack of so much costs a crossing, and twice as much four
#define CRAMPED_COST 4.0      // where things touch, so that the figure would have to grow
#define OPEN_SINE 0.12        // two lines that leave an element at less look like one
#define CLEAR_SINE 0.5        // 30°; a flatter crossing costs more, up to double
#define BROKEN_COST 2.0       // of a square that is no parallelogram
#define BENT_COST 0.7         // of a chain that bends, or a hexagon with unlike sides
#define OFF_LEVEL_FACTOR 1.15 // of a ranked order that gives up level ranks, unless for symmetry

#define STEEP_UNIT 19.0     // gives a cube the height of its ranked figure
#define MOST_DISTORTION 1.5 // how much more one unit may grow, to keep the figure on the page

// --- Wiring and routes. The router's costs are in points of detour.

#define FLATTEST_AT_JUNCTION 5.0 // run per rise; a junction that pins leave flatter tracks goes
#define MOST_OWN_LINES 100       // for marked covers; more are no longer exceptions
#define GREAT_SHIFT 0.15    // of a track's ends against each other, for its rise: it is routed anew
#define ROUTE_TOLERANCE 0.5 // of the clearances, which a line that is there may use up
#define BLOCKED_COST 200.0  // more than any way round one obstacle
#define DIVERSION_COST 17.0 // of a waypoint, or of a crossing
#define NEARNESS_COST 2.0   // for each point of air that is missing, or of running along a line
#define BENDING_COST 250.0  // for the integral of the squared curvature: 5 for 60° in 50pt
#define ROUTE_TRIALS 25     // curves, once one is clear; its square before the line is given up

// --- The room that nodes and labels need

#define NODE_AIR 5.0         // between two nodes that nobody has spaced, and between two lists
#define OWNER_GAP 0.5        // between a padded box and its dot or track, and between spaced nodes
#define GOOD_AIR 3.0         // beyond the least, to look at ease
#define LEAST_STUB 2.0       // of a line between two boxes; twice that if it has a tip
#define SHARED_PADDING 0.8   // that a label on a line does without
#define LEAST_LEAD 1.5       // by which another dot must be farther from a label than its own,
#define COVER_LEAD 6.0       // and another line, where only nearness tells whose a label is
#define UPRIGHT_RUN 1.0      // what runs less to one side, or is nearer to the middle, has no side
#define CLASH_WORK 200000000 // in pieces compared: some seconds; then room is no longer checked

// --- Labels. The table of label/positions.c ranks the positions round a node in the same unit.

#define INWARD_COST 1.4    // of the side that faces the figure; half of it for a stop along a line
#define PUSH_COST 0.3      // for a point away from the node, or beyond the paper
#define FARTHEST_PUSH 18.0 // farther out a label no longer seems to belong to its node
#define LACK_COST 1.5      // for each point of room that would have to be made,
#define MOST_LEVERAGE 6.0  // and up to so many times that where a line must swing round its end
#define FLAWED_POSITION_COST 100.0 // more than all matters of taste
#define MENDABLE_LACK 8.0          // in all; the labels of lines then still stand beside them
#define LABEL_SWEEPS 4

#define SHORTEST_LINE 42.0 // into which a label is broken: some eight letters
#define LONGEST_LIST 140.0 // the longest line of names that are run together
#define TALL_LIST 4        // names, that are run together in a tall figure; twice as many always
#define EASY_GAP 8.0       // between labels side by side; with less they read as one

// --- Space. A pull or price of 1 is the force of a short line that is stretched by a level gap.

#define ROOM_PRICE 5000.0       // of the room of a node or a label,
#define EARLY_LABEL_PRICE 100.0 // but of a label's while it can still look for another position
#define PAPER_PRICE 150.0       // of the paper, and once more of the author's size
#define LOOSE_PIN_PULL 30.0
#define KEEPING_PRICE 2.5 // of the page, a level, an upright line, or the distance to a neighbour
#define EQUAL_PULL 0.3    // between two segments of the same run or rise
#define STAYING_PULL 0.02 // of each variable, toward where it is
#define SET_STEP_STIFFNESS 10.0 // of all these along an axis whose step the author has set
#define SPARE_ROOM 0.7          // beyond what is lacking, for the rounding of written pins
#define LONGEST_MOVE 28.0       // that one lack asks for in a round; what is nearer is kept apart
#define KEPT_RISE 0.5           // of each stretch of a track, in one round
#define ROUNDS_PER_STAGE 8
#define HOPEFUL_ROUNDS 2
#define MOST_MOVED_POINTS 20000 // of the paths; a larger figure is only scaled

// --- Regions

#define REGION_RADIUS 8.5 // of the corners, and so the padding round a dot's centre
#define REGION_INSET 4.6  // of a node's core from its box, whose corners then have 2pt of padding
#define REGION_STEP 3.0   // between two outlines that run side by side
#define REGION_AIR 2.0    // between an outline and an element outside it
#define LEAST_PADDING_SHARE                                                                        \
    0.65                   // that the shape keeps to hold one of its tracks; else it keeps all
#define DENT_BLEND 0.5     // the share of the radius over which a dent sets in
#define OUTLINE_CELL 1.5   // of the lattice on which outlines are traced,
#define CELLS_IN_GAP 4     // but so many fit between a member and another element,
#define FINEST_CELL 0.1    // down to this
#define OUTLINE_ERROR 0.05 // in cells
#define INTRUDER_SURCHARGE                                                                         \
    0.5 // on the score, if very many elements stand between a region's members
enum {
    REGION_LEVELS = 16,     // outlines round one element; further ones coincide
    MOST_PARTED_DOTS = 100, // in a larger figure the outlines give way instead
    LONGEST_BRIDGE = 16,    // in radii
    BRIDGE_BENDS = 6,       // of half a radius each, to which a bridge between two pieces may go
    GATHERING_TRIES = 24,   // of each kind, to bring a region's members together
};

// --- Gaps, in track widths, so that they shrink with the ink

#define GAP_WIDTHS 4.0        // from the middle of the upper line to each cut end
#define STUB_AT_JUNCTION 10.0 // of track that stays between a gap and a junction

#endif
