// The output formats. None of them decides any geometry.
#ifndef HASSE_EMIT_EMIT_H
#define HASSE_EMIT_EMIT_H

#include "base/writer.h"
#include "layout/drawing.h"

typedef enum { TIKZ_PICTURE, TIKZ_SCOPE, TIKZ_STANDALONE } TikzWrapper;

// A standalone document takes the author's class and preamble; each may be NULL.
void emit_tikz(Writer *out, const Document *document, const Drawing *drawing, TikzWrapper wrapper,
               const char *class_name, const char *preamble);
void emit_svg(Writer *out, const Document *document, const Drawing *drawing);
void emit_json(Writer *out, const Document *document, const Drawing *drawing);

// These need no drawing. They return false after reporting an error.
bool emit_poset(Writer *out, Document *document);
bool emit_dot(Writer *out, Document *document);
bool emit_info(Writer *out, Document *document, bool as_json);

typedef enum { SAMPLE_RANDOM, SAMPLE_SERIES_PARALLEL, SAMPLE_WORST_CASE } SampleKind;

// A .poset file, for `hasse gen`.
void emit_sample(Writer *out, SampleKind kind, int count, uint64_t seed);

#endif
