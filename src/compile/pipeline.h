// The steps of compile().
#ifndef HASSE_COMPILE_PIPELINE_H
#define HASSE_COMPILE_PIPELINE_H

#include "compile/compile.h"
#include "document/label_sizes.h"
#include "layout/drawing.h"

// Start with zeros after the first three.
typedef struct {
    const CompileOptions *options;
    const CompileHooks *hooks;
    Writer *source;
    TexSetup tex;
    Document document;
    Drawing drawing;
    const char *finished; // the whole result, where making it can fail; else NULL
    size_t finished_length;
} Compilation;

// All the work that can fail for another reason than a write.
Status prepare_result(Context *ctx, Compilation *run);
void write_result(Writer *out, const Compilation *run);

// Once the document's `labels` is resolved: sets run->tex, and estimates or measures the labels.
// Returns false after reporting an error.
bool size_labels(Context *ctx, Compilation *run, LabelSizes *sizes);

// Changes the texts of `labels`, so that the figure keeps within its width without being squeezed.
// Where the document has no width: only those above and below nodes, to keep within the page.
void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels);

// pin.c

// Writes down what the drawing has: a pin for each element, the steps in which they count, the
// junctions, the routes and the line breaks.
void pin_document(Context *ctx, Document *document, const Drawing *drawing, bool loose);

#endif
