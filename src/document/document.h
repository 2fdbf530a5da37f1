// What a source file says: an order, with the names, labels, styles and settings that come with it.
#ifndef HASSE_DOCUMENT_DOCUMENT_H
#define HASSE_DOCUMENT_DOCUMENT_H

#include "base/diagnostics.h"
#include "order/poset.h"
#include "text/names.h"

typedef struct {
    Name name;         // its text is the element's identity
    Name label;        // what is typeset: the name, unless an attribute or a family gave another
    const char *style; // TikZ options, or NULL
    Span at;           // first mention
} Element;

// A cover that has attributes; each cover is listed at most once.
typedef struct {
    Edge cover;
    Name label;        // NAME_UNLABELLED for none
    const char *style; // or NULL
    Span at;
} CoverMark;

typedef enum { LAYOUT_UNSET, LAYOUT_AUTO, LAYOUT_RANKED, LAYOUT_GRID, LAYOUT_COMPACT } LayoutKind;
typedef enum { EDGES_UNSET, EDGES_CONFLUENT, EDGES_STRAIGHT } EdgeKind;
typedef enum { LABELS_UNSET, LABELS_AUTO, LABELS_INSIDE, LABELS_BESIDE, LABELS_NONE } LabelMode;

// What both a source file and the command line can set. Zero is "not set" throughout.
typedef struct {
    LayoutKind layout;
    EdgeKind edges;
    LabelMode labels;
    double width, height; // in points
} Settings;

// The keys are numbered from zero; NULL past the last. The option is the key after two hyphens.
const char *setting_key(int number);

// On a wrong key or value, reports an error with its fix at the given place (NOWHERE on the command
// line) and returns false.
bool parse_setting(Context *ctx, Settings *settings, const char *key, Span key_at,
                   const char *value, Span value_at);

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
    Settings settings;
} Document;

#endif
