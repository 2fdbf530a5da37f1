// All that a document hands to TeX: its labels and their sizes, what they need and what is wrong
// with them.
#ifndef HASSE_DOCUMENT_LABEL_SIZES_H
#define HASSE_DOCUMENT_LABEL_SIZES_H

#include "document/document.h"
#include "text/tex_run.h"

// Each is numbered like one list of the document.
typedef enum {
    ROLE_ELEMENT, // an element's label, be it the node or beside the dot
    ROLE_DOT,     // an element's node where that is no label: a styled dot, or an ellipsis
    ROLE_SIDE,    // side_labels
    ROLE_COVER,   // marks
    ROLE_LINK,    // links
    ROLE_REGION,  // regions
    ROLE_CAPTION, // placing.rows
    LABEL_ROLES
} LabelRole;

typedef struct {
    LabelRole role;
    int number;
    Name text;           // NAME_UNLABELLED for a dot
    const char *options; // hasse's own, from text/tex_run.h
    const char *style;   // the author's, or NULL
    Span at;
} DocumentLabel;

typedef struct {
    Name text; // as it is shown: perhaps in more lines than it was written
    NodeSize size;
} SizedLabel;

// An array is NULL if nothing in it is shown. An entry that is not shown is all zeros.
typedef struct {
    SizedLabel *of[LABEL_ROLES];
} LabelSizes;

// The style of the whole figure and then the element's own; NULL without either.
const char *element_style(Context *ctx, const Document *document, int element);

static inline bool is_ellipsis(const Document *document, int element) {
    return document->elements[element].label.form == NAME_ELLIPSIS;
}

static inline bool has_style(const Document *document, int element) {
    return document->elements[element].style ||
           (document->settings.style && !is_ellipsis(document, element));
}

// What the source says of the element, line or row that a label belongs to.
typedef struct {
    Name *text;        // NAME_UNLABELLED for none
    const char *style; // of the element or line itself, or NULL
    Span at;
} WrittenLabel;

WrittenLabel written_label(const Document *document, LabelRole role, int number);
int label_count(const Document *document, LabelRole role);

// A line of a label that is written in TeX, or else a style.
typedef struct {
    Name line;
    const char *style;
    Span at;
} WrittenTex;

typedef VECTOR(WrittenTex) WrittenTexVector;

// All that the figure would hand to TeX as it stands.
WrittenTexVector written_tex(Context *ctx, const Document *document);

// What a label takes from the style of its line. Each is a list of options, or NULL.
typedef struct {
    const char *known;   // the colour, text=, font and opacity
    const char *unknown; // names that only the author's document can explain
} LineLabelStyle;

LineLabelStyle line_label_style(Context *ctx, const char *style);

typedef VECTOR(DocumentLabel) DocumentLabels;

DocumentLabels shown_labels(Context *ctx, const Document *document);
void set_label_size(Context *ctx, const Document *document, LabelSizes *sizes,
                    const DocumentLabel *label, NodeSize size);

// NULL if it is not shown.
static inline const SizedLabel *sized_label(const LabelSizes *sizes, LabelRole role, int number) {
    const SizedLabel *all = sizes->of[role];
    return all && all[number].size.height > 0 ? &all[number] : NULL;
}

// A box that knows the document's macros, but for those that are malformed.
TextBox text_box_for(Context *ctx, const Document *document);

// needs.c

Needs document_needs(Context *ctx, const Document *document);
// Its macros, for the group at hand, unless TeX knows their names already.
void write_definitions(Writer *out, const Document *document);

// tex_checks.c

// Returns false after reporting a macro that is malformed or endless. What else TeX would refuse is
// a warning, since the author's own document may make it right.
bool check_tex(Context *ctx, const Document *document);
// Notes where a picture that is drawn from the model of TeX differs from TeX's own.
void note_unshown(Context *ctx, const Document *document);

#endif
