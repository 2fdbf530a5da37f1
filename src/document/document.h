// What a source file says: an order, with the names, labels, styles and settings that come with it.
#ifndef HASSE_DOCUMENT_DOCUMENT_H
#define HASSE_DOCUMENT_DOCUMENT_H

#include "base/diagnostics.h"
#include "order/poset.h"
#include "text/names.h"
#include <string.h>

typedef struct {
    Name name;         // its text is the element's identity
    Name label;        // what is typeset: the name, unless an attribute or a family gave another
    const char *style; // TikZ options, or NULL
    Span at;           // first mention
    const char *on;    // its slides, or NULL for all
} Element;

static inline bool has_own_label(const Element *element) {
    return element->label.form != element->name.form ||
           (element->label.form != NAME_UNLABELLED &&
            strcmp(element->label.text, element->name.text) != 0);
}

// The sides of a node on the page.
typedef enum { FLANK_ABOVE, FLANK_BELOW, FLANK_LEFT, FLANK_RIGHT, FLANKS } Flank;

extern const char *const flank_words[FLANKS];

// A further label of an element.
typedef struct {
    int element;
    Flank flank; // an element has at most one on each
    Name label;
    Span at;
} SideLabel;

typedef enum { SIDE_UNSET, SIDE_LEFT, SIDE_RIGHT, SIDE_ON } TrackSide;

// From SIDE_LEFT on, up to a NULL.
extern const char *const side_words[];

// In steps, as a pin is.
typedef struct {
    double x, y;
    bool loose;
} Waypoint;

// The way that the author wants a line to take: going up, or from a link's first element.
typedef struct {
    VECTOR(Waypoint) via;
    TrackSide bend;
    double bend_degrees; // zero if it is not given
    Span at;
} Route;

static inline bool has_route(const Route *route) {
    return route->via.count > 0 || route->bend;
}

// A cover that has attributes; each cover is listed at most once.
typedef struct {
    Edge cover;
    Name label;        // NAME_UNLABELLED for none
    const char *style; // or NULL
    Span at;
    TrackSide side; // of its label, seen going up
    Route route;
    const char *on;
} CoverMark;

static inline bool is_empty_mark(const CoverMark *mark) {
    return !mark->style && !mark->on && mark->label.form == NAME_UNLABELLED &&
           !has_route(&mark->route);
}

// A line that says nothing about the order.
typedef struct {
    int from, to;
    Name label;        // NAME_UNLABELLED for none
    const char *style; // or NULL
    Span at;
    TrackSide side; // of its label, seen from the first element
    Route route;
    const char *on;
} Link;

// A shape behind some elements.
typedef struct {
    IntVector members; // sorted, and never empty
    Name label;        // NAME_UNLABELLED for none
    const char *style; // or NULL
    Span at;
    const char *on;
} Region;

// A line of the source that defines a command of TeX.
typedef struct {
    const char *text; // from its backslash on, joined into one line, without comments
    Span at;
} MacroLine;

// Elements on one level, or on one vertical line.
typedef struct {
    IntVector members;
    // In a row, for each member: one with a lower turn stands further left. They never fall.
    IntVector turns;
    Name caption; // of a row; NAME_UNLABELLED for none
    Span at;
    bool implied; // by a group with an ellipsis, or by another format: dropped where it cannot hold
} Alignment;

enum { PIN_DECIMALS = 6 }; // the most that a pin has

// In steps of colsep and rowsep. An element has at most one.
typedef struct {
    int element;
    bool has_x, has_y;
    double x, y;
    Span at;         // the element in the first line that has one of the two
    Span x_at, y_at; // the numbers
    bool loose_x, loose_y;
} Pin;

static inline bool is_exact(const Pin *pin, bool vertical) {
    return vertical ? pin->has_y && !pin->loose_y : pin->has_x && !pin->loose_x;
}

static inline bool has_exact_number(const Pin *pin) {
    return is_exact(pin, false) || is_exact(pin, true);
}

static inline bool is_loose(const Pin *pin) {
    return (pin->has_x || pin->has_y) && !has_exact_number(pin);
}

// Each of `lower` is below each of `upper`. Both are antichains, sorted by number, and no two
// junctions have the same.
typedef struct {
    IntVector lower, upper;
    Pin pin; // its element is NONE, and it may have neither x nor y
    Span at;
} Junction;

// The route of one segment at a written junction. Its ends are nodes: elements, or poset.count plus
// the junction's number.
typedef struct {
    Edge segment;
    Route route;
} JunctionRoute;

// Where the author wants the elements, with the order growing upward.
typedef struct {
    VECTOR(Alignment) rows, columns;
    VECTOR(Pin) pins;
    VECTOR(Junction) junctions;
    VECTOR(JunctionRoute) routes;
} Placing;

static inline bool has_placing(const Placing *placing) {
    return placing->rows.count || placing->columns.count || placing->pins.count ||
           placing->junctions.count;
}

typedef enum {
    LAYOUT_UNSET,
    LAYOUT_AUTO,
    LAYOUT_RANKED,
    LAYOUT_GRID,
    LAYOUT_COMPACT,
    LAYOUT_ADDITIVE
} LayoutKind;

static inline bool places_all_itself(LayoutKind layout) {
    return layout == LAYOUT_GRID || layout == LAYOUT_COMPACT;
}

typedef enum { EDGES_UNSET, EDGES_CONFLUENT, EDGES_STRAIGHT, EDGES_LISTED } EdgeKind;
typedef enum { LABELS_UNSET, LABELS_AUTO, LABELS_INSIDE, LABELS_BESIDE, LABELS_NONE } LabelMode;
typedef enum {
    DIRECTION_UNSET,
    DIRECTION_UP,
    DIRECTION_DOWN,
    DIRECTION_RIGHT,
    DIRECTION_LEFT
} Direction;
typedef enum { TIPS_UNSET, TIPS_NONE, TIPS_UPPER, TIPS_LOWER } Tips;
typedef enum { DUAL_UNSET, DUAL_NO, DUAL_YES } Duality;
typedef enum { CYCLES_UNSET, CYCLES_ERROR, CYCLES_MERGE } Cycles;

// TeX's largest dimension, and a size below which nothing can be seen.
#define LONGEST_LENGTH 16383.0
#define SHORTEST_LENGTH 1.0

enum { MOST_EFFORT = 1000, LAST_SEED = 1000000000 };

// What both a source file and the command line can set. Zero is "not set" throughout.
typedef struct {
    LayoutKind layout;
    EdgeKind edges;
    LabelMode labels;
    double width, height, rowsep, colsep; // in points
    Direction direction;
    Tips tips;
    Duality dual;
    Cycles cycles;
    const char *style; // for every element, before its own
    int effort, seed;  // up to MOST_EFFORT and LAST_SEED
} Settings;

// A row gives the `set` statement, the option with its help, the LaTeX package's request and the
// editor's control.
typedef struct {
    const char *key;     // the option is this after two hyphens
    size_t offset, size; // of its field in Settings, which is all zeros while it is not set
    // A choice has words, in the order of its enum from one, and a subject for messages. A setting
    // without them is a length, unless it is a style or a whole number up to `most`.
    const char *operand, *help, *subject, *words[8];
    int most;
    bool is_style;
    bool changes_order; // and so bears on more than the figure
} Setting;

// They are numbered from zero; NULL past the last.
const Setting *setting_at(int number);
// The word for a value of that setting's enum.
const char *setting_word(const char *key, int value);

// On a wrong key or value, reports an error with its fix at the given place (NOWHERE on the command
// line) and returns false.
bool parse_setting(Context *ctx, Settings *settings, const char *key, Span key_at,
                   const char *value, Span value_at);

// Reports an error, and returns false, unless the text can stand between TikZ's brackets.
bool check_style(Context *ctx, const char *style, Span at);

// What `chosen` sets, and the rest from `defaults`.
Settings settings_over(Settings chosen, Settings defaults);
// Whether both set something, and to different values.
bool settings_disagree(Settings a, Settings b);

// One `set` statement for each that is set.
void write_settings(Writer *out, Settings settings);

typedef struct {
    Poset poset;
    Element *elements; // poset.count of them, in the order of first mention
    VECTOR(CoverMark) marks;
    VECTOR(SideLabel) side_labels;
    VECTOR(Link) links;
    VECTOR(Region) regions;
    VECTOR(MacroLine) macros;
    Placing placing;
    Settings settings;
    // Only between a reader and settle_document, and only if elements are merged or dropped: for
    // each element, the first of those on a cycle with it, or NONE if `only` drops it. Until then
    // they are all in the order, and those of a cycle are twins there.
    int *merged_into;
    bool says_dual; // the source itself, whatever the options say
} Document;

// demands.c
bool has_exact_point(const Route *route);
// Whether both are exact on that axis, and differ there.
bool pins_disagree(const Pin *a, const Pin *b, bool vertical);
// In these two the later wins, unless it is loose and the earlier is exact.
void add_to_pin(Pin *pin, Pin later);
void add_to_route(Route *route, Route later);
// Those of the marks, the links and the junctions are numbered from zero; NULL past the last.
Route *route_at(const Document *document, int number);
// The one junction besides `other_than` that has this upper, or else lower, set; or NONE.
int only_junction_with(const Placing *placing, const IntVector *set, bool upper, int other_than);
// Where the first row, column, exact pin, junction or exact point is; NULL if there is none.
const Span *first_firm_demand(const Document *document);
// With the junctions that have no other. Returns whether there were any.
bool drop_loose_pins(Context *ctx, Document *document);
// Gives the ends of the junctions' routes their new numbers, and drops those where one is NONE.
void renumber_routes(Placing *placing, const int *node);
void drop_implied_rows(Placing *placing);
// For each of the covers, its mark or NONE.
int *index_marks(Context *ctx, const Document *document, const EdgeVector *covers);
void drop_empty_marks(Document *document);
// Drops what may give way to a layout that has no use for it. Returns false after reporting more.
bool check_layout_takes_placing(Context *ctx, Document *document, LayoutKind layout);

// Returns false after reporting demands that contradict each other or the order; implied rows that
// do so are dropped. What passes is consistent: with the elements of a row, or of equal y, taken as
// one, the covers and the pins form no cycle; with those of a column, or of equal x, taken as one,
// nor do the rows and the pins; and no two elements are one in both ways. Only with tips, and never
// by an implied row, may a cover's own two ends be one. What is loose is not looked at.
bool check_placing(Context *ctx, Document *document);
// Whether another placing of the elements would pass that check. It reports nothing.
bool placing_holds(Context *ctx, Document *document, const Placing *placing);
bool has_ellipsis(const Document *document, const int *elements, int count);

#endif
