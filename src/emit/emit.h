// The output formats. None of them moves a node or a track.
#ifndef HASSE_EMIT_EMIT_H
#define HASSE_EMIT_EMIT_H

#include "layout/drawing.h"
#include "text/tex_run.h"

typedef enum { TIKZ_PICTURE, TIKZ_SCOPE, TIKZ_STANDALONE } TikzWrapper;

// A standalone document takes its class and preamble from `setup`.
void emit_tikz(Writer *out, const Document *document, const Drawing *drawing, TikzWrapper wrapper,
               const TexSetup *setup);
void emit_svg(Writer *out, const Document *document, const Drawing *drawing);
void emit_json(Writer *out, const Document *document, const Drawing *drawing);

// These need no drawing. The first two return false after reporting an error.
bool emit_poset(Writer *out, Document *document);
bool emit_dot(Writer *out, Document *document);
void emit_info(Writer *out, Document *document, bool as_json);

typedef enum { SAMPLE_RANDOM, SAMPLE_SERIES_PARALLEL, SAMPLE_WORST_CASE } SampleKind;

typedef struct {
    SampleKind kind;
    int count;
    uint64_t seed;
} Sample;

// A .poset file, for `hasse gen`.
void emit_sample(Writer *out, Sample sample);

// Adds to the last message, as hints, a minimal witness that the dimension is above two.
void report_witness(Context *ctx, Document *document);

#endif
