// Every weight, budget, distance and size threshold of the layout. Lengths are points at a 10pt
// font. A budget is in steps of its own algorithm, so that results do not depend on the machine.
#ifndef HASSE_LAYOUT_TUNING_H
#define HASSE_LAYOUT_TUNING_H

// --- The page

#define PAGE ((Point){345, 550})   // the text block of LaTeX's article class
#define MARGINS ((Point){123, 68}) // what narrow margins add; a figure with labels may use it
#define PAGE_SPARE 5.0             // kept free by the places, for labels that end elsewhere
#define MARGIN_SPARE 8.0           // and the same once more, where they use the margins

// --- Ink

#define DOT_RADIUS 1.8
#define LABEL_PADDING 2.0 // between a label's TeX box and its border: TikZ's inner sep
#define TRACK_WIDTH 0.4
#define FINER_DOTS_BELOW (1 / 2.2) // the scale at which dots would touch, and so shrink too
#define FINER_TRACKS_BELOW 0.25    // the same for tracks
#define FINEST_INK 0.005           // as a share; TeX rounds anything finer to nothing
#define SAME_PLACE 0.125           // no eye tells coordinates apart that are nearer
#define ROUNDING 1e-6
#define STEPS_IN_DETAIL 10.0 // of the last decimal, in the shortest handle or rise

// --- What a figure of a given size gets. docs/layout.md lists those that users can notice.

enum {
    MOST_AUTO_LABELS = 200,             // elements; more labels would fill several pages
    ALWAYS_LAYERED_ELEMENTS = 200,      // so that every figure with labels has level ranks
    MOST_AUTO_LAYERED_ITEMS = 1500,     // elements or segments; the grid is far quicker
    MOST_AUTO_COMPACT_SEGMENTS = 50000, // past it no junction can be made out on either grid
    MOST_TWIN_ELEMENTS = 500,           // for grids with and without junctions to agree
    MOST_LENGTHENED_SEGMENTS = 6000,    // on a grid; past it no handle can be made out
    MOST_SYMMETRY_VERTICES = 1200,      // each try at a mirror is quadratic
    MOST_SOLVED_VERTICES = 100000,      // the programme's terms would take too much memory
    MOST_CHECKED_ARCS = 150000,         // the same for the polylines of the routes
    MOST_FREE_BENDS = 2000000,          // with crossings; past it segments pass rows unseen
    FEWEST_DECIMALS = 2,                // a hundredth of a point is below any printer's dot
    MOST_DECIMALS = 9,                  // the most that the writer has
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
#define OVERHANG_COST 5.0      // for twice the page
// In pieces of curves compared. Scoring takes a tenth of a second at most, and gaps about a second.
enum {
    SCORING_WORK = 10000000,
    GAP_WORK = 60000000,
    WORK_PER_CONTROL_POINT = 16,
    WORK_PER_CROSSING = 50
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
#define FEW_JUNCTIONS 4           // so few may not be worth the rows and gaps that they bring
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
#define IMITATION_ROUNDS 6 // for bends to settle between their ends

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

// The solver, in pitches.
#define FIRST_STIFFNESS 8.0   // of a term's spring: the quickest to converge on textbook orders
#define STIFFENING 12.0       // of those that have come to rest, in each stage
#define OVER_RELAXATION 1.6   // the usual choice for ADMM
#define INERTIA 1e-3          // ties each place to where it was, which settles the free shift
#define SOLVER_PRECISION 2e-4 // a hundredth of a point
#define CROSSED_SOLVER_WORK 1000000   // with crossings the last digits do not show
#define CROSSED_FACTORING_WORK 600000 // the sum of the rows' cubes, for a figure with crossings,
#define DENSE_FACTORING_WORK 150000   // and with many
#define MOST_FACTORING_WORK 3e8       // in multiplications, like the next
enum {
    SOLVER_WORK = 9000000,
    SOLVER_STAGES = 3,
    FEWEST_SOLVER_STEPS = 12,
    MOST_SOLVER_STEPS = 180
};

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
#define STEEP_HANDLE 0.38      // of the rise, for a track that leaves its element steeply
#define UPRIGHT_FAN_SHARE 0.35 // of its run, that the handle of an upright arc in a fan keeps
#define TRACK_MARGIN 2.5       // wanted between two tracks
#define CHECKING_WORK 25000    // in arcs and pairs of arcs
enum {
    MOST_MILD_ROUNDS = 40, // before every conflict is settled by upright arcs
    MOST_SHORTENINGS = 3,  // of a handle by half; shorter ones show a corner
};

// --- Finish: labels. Matters of taste add up to less than a flaw.

#define COST_OF_COLLISION 1000.0   // as a reader or an auditor would see one
#define COST_OF_FLAW 100.0         // too tight, or as near to something else as to its owner
#define COST_OF_PASSING_MIDDLE 3.0 // of a symmetric figure
#define COST_OF_SMALL_LEAD 1.6
#define COST_OF_INWARD 1.4
#define COST_OF_OFF_MIDDLE 0.8 // for a step along a cover
#define COST_OF_PUSH 0.3       // for a point away from the dot
#define LEAST_LEAD 2.5         // by which another dot or track must be farther off than the owner
#define GOOD_LEAD 7.0          // below which a position is merely less good
#define COVER_LEAD 4.0         // nothing but its nearness says whose a cover's label is
#define GOOD_AIR 5.0           // round a label that is a node, so that tracks between two are seen
#define TIGHT_AIR 0.1          // enough to survive rounding
#define OWNER_GAP 0.5          // between a padded box and its dot or track
#define PUSH_STEP 2.0          // between the positions on one side of a dot
#define SHARE_STEP 0.11        // of a cover's rise, between the positions along it
#define SURROUNDINGS 24.0 // beyond its box, all that can add to a position's cost lies this close
enum {
    PUSHES = 7,                 // farther out a label no longer seems to belong to its dot
    STEPS_ON_COVER = 5,         // they keep to the middle half
    MOST_REQUESTS = 6,          // to other labels to move
    LABELLING_WORK = 400000000, // in positions tested: some seconds; then none is checked
    ROOM_WORK = 20000000,       // once there is room, to look for less of it
};

// --- Finish: size

#define FIRST_GROWTH 0.05   // of a figure whose labels lack room; it then doubles
#define ROOM_PRECISION 1.02 // of the least area
#define LARGEST_SCALE 4096.0
#define FREE_GROWTH 2.0     // along a side that was not given, to keep labels apart
#define MOST_STEEPENING 3.0 // how much less a wide figure may shrink in height,
#define MOST_FLATTENING 1.5 // and a tall one in width
#define FIT_SLACK 0.02      // kept free inside a limit, for rounding
enum { FIT_ROUNDS = 8 };    // labels move at each new scale, which changes what fits

// --- Finish: gaps, in track widths, so that they shrink with the ink

#define GAP_WIDTHS 4.0        // from the middle of the upper track to each cut end
#define STUB_AT_ELEMENT 4.0   // of track that stays between a gap and a node
#define STUB_AT_JUNCTION 10.0 // more, or the track would seem to end
#define SHORTEST_DASH 3.0     // between two gaps
#define WIDEST_GAP_SINE 0.22  // at flatter crossings the gap widens no further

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

// --- Pins, and lines of their own

#define MOST_STRAIGHT_EXCESS 1.6 // covers to each segment; with more, junctions win in any case
#define ROUND_PIN 0.05           // pins that are all multiples of this were written by a person
#define SAME_STEP 0.005          // as a share; more than the rounding of a written length

enum {
    MOST_OWN_LINES = 100,          // more are no longer exceptions
    MOST_REWIRED_SEGMENTS = 20000, // among more, no single line can be followed
};

#define ENLARGEMENT 1.3         // in each try at making room for a line
enum { MOST_ENLARGEMENTS = 3 }; // which more than doubles the figure

enum { FLAW_IN_GAPS = 1000 }; // a flaw is worse than any number of crossings

#define SLIGHT_SHIFT 0.5         // of one end of a curve against the other: it keeps its handles
#define GREAT_SHIFT 0.15         // as a share of its length: it no longer keeps its bends
enum { SPREADING_ROUNDS = 200 }; // enough for a figure with labels to come to rest

#define TOUCHING_AIR 0.2 // between two nodes: enough to survive rounding
enum {
    NEIGHBOURS = 3,       // that a node is kept apart from on one side,
    MOST_SCANNED = 1000,  // among so many of the next nodes
    MOST_SPOTS = 400,     // on each side
    MOST_EVICTIONS = 300, // each looks at all the nodes
};
#define SPOT_STEP 2.0 // between the spots that are tried

#define IN_PLACE 0.1         // a pin that was written from this place is no farther off
#define PIN_ROUNDING 0.015   // between two written pins
#define NEAR_PLACE 12.0      // an element that has moved less has passed no neighbour
#define NUDGED_SHARE 0.7     // of the elements that near: the author has edited hasse's own figure
#define LEAST_SIZE 0.99      // below it, a drawing that is in place has lost its clearances
#define STEP_GROWTH 1.15     // in each round
#define PINNED_AIR 9.0       // between nodes, where hasse chooses the steps,
#define MOST_AIRY_GROWTH 3.0 // as long as they have not grown by more than this
#define LEAST_JUNCTION_RISE 5.0  // for a track to turn upright in
#define FLATTEST_AT_JUNCTION 5.0 // run per rise; flatter tracks cannot be told apart
enum {
    MOST_GROWTHS = 50, // a thousandfold: pins that are nearer are on one spot
    MOST_MENDINGS = 6, // tries at dropping junctions or growing steps, for a blocked track
};

#define TOLERATED_DEPTH 0.4   // within the margins, for a track that is there: they have that slack
#define BESIDE_MARGIN 0.65    // just more than that, since such a label touches its own dot
#define TOLERATED_FUSING 60.0 // as a cost; the engines' own tracks may have that much

// --- The router of placed/. Its costs are in points of length.

#define BLOCKED_COST 400.0 // more than any detour round one obstacle

#define DETOUR_COST 2.0           // for each point that a path is longer than its chord
#define RUNNING_ALONG_COST 4.0    // for each point beyond the harmless
#define CROWDING_COST 4.0         // for each point of air, where all of it is missing
#define BENDING_COST 500.0        // for the integral of the squared curvature: 10 for 60° in 50pt
#define FIRST_CROSSING_COST 110.0 // more for a link, if it could have stayed outside the figure
#define PIECE_LENGTH 5.0 // of a polyline, which then strays by less than the margins' slack
enum { FEWEST_PIECES = 8, MOST_PIECES = 32, PIECES_FOR_GAPS = 128 }; // of a cubic
enum { CHART_WORK = 200000000 }; // in boxes compared: about a second; then lines go unheeded

// Added to the chart's costs.
#define CURVING_COST 40.0       // for leaving the straight line at all
#define WAYPOINT_COST 20.0      // so that one bow beats two swerves
#define INTRUDER_COST 120.0     // for each thing under a link's label
#define BEYOND_FRAME_COST 300.0 // a given size counts for more than a dozen crossings
#define SAME_COST 0.5           // so that rounding does not decide between mirror images
#define LABEL_STEP_COST 3.0     // for each position after the best
#define LEAST_ADVANCE 1.5       // along the axis, from one waypoint to the next
#define SAME_WAYPOINT 8.0       // a new one replaces those that are nearer than this along the axis
#define FLAT_SINE 0.5           // along the vertical, a flatter spline would show corners
#define WAYPOINT_SHIFT 4.0      // of a waypoint or an arch, to try a clear curve's neighbours
enum {
    MOST_WAYPOINTS = 12,
    TRACK_TRIALS = 40,  // curves, once one of them is clear; many tracks move in each drag
    LINK_TRIALS = 180,  // links are few, and long
    MOST_TRIALS = 1200, // before it is given up
    LABEL_SAMPLES = 48, // of a link, to see that it misses its own label
};

#define JUNCTION_BERTH 4.0 // more than other nodes get, so that no link seems to run through one
#define LABEL_BERTH 1.5    // from a label's padding
#define GAP_STEP 0.0005    // in place, to find the ends of a gap
enum { BOUNDING_POINTS = 64 }; // of a cubic

// --- Labels above and below, captions, ellipses and tips

// Between two lists of names, one over the other, so that they do not read as one.
#define LIST_AIR 8.0

#define SIDE_AIR 4.0      // so that a label is nearer to its own node than to the next
#define PLANNED_SLANT 0.5 // run per rise of the neighbour's tracks; a page is taller than wide
#define PLANNED_PUSH 7.0  // from its node, to get out from under the node's own tracks
#define HIGHEST_GAP 100.0 // beyond the label's height; for more, finish/ may find a better way
enum { MOST_PLANNED_VERTICES = 3000 }; // each label is compared with each link of its gap

#define COST_OF_CORNER 2.5 // off that of a large node, where a label looks adrift
#define FAR_STEP 3.0       // between the far positions of a label above or below
#define COST_OF_FAR 20.0   // more than that of any near position
enum { FAR_PUSHES = 13 };  // enough to get a list of names out of a fan of tracks

#define PAPER_GROWTH 1.3  // of the room that labels are sought in, so that no side grows alone
enum { PAPER_TRIES = 6 }; // up to nearly four times the paper

#define CAPTION_GAP 10.0 // more than between a label and its dot, so that it is no element's

#define SNAPPED_LEAN 0.1 // dots that lean less would look like a slip

enum { BORDER_STEPS = 24 };
#define BORDER_STRIDE 0.125 // of a cubic; no path leaves a node and comes back within that
// As TikZ's own tip: for a track of no width, and how much each grows for a point of width.
#define TIP_LENGTH 1.4
#define TIP_GROWTH 1.5
#define TIP_SPREAD 1.1 // to either side, as a share of the length

#endif
