// Running LaTeX: without a shell, without shell escape, and writing only to a scratch folder.
#ifndef HASSE_CLI_TEX_H
#define HASSE_CLI_TEX_H

#include "base/memory.h"

typedef struct Monitor Monitor;

typedef struct {
    Monitor *monitor; // removes the scratch folder if the run is interrupted
    // The author's preamble, without \documentclass and without the document, ending in a line
    // end; or NULL. The caller of run_tex puts it into the source.
    const char *preamble;
    const char *class_name; // of the author's document; or NULL
    const char *folder;     // where the files that the preamble reads are; or NULL
    const char *engine;     // NULL for pdflatex; the variable HASSE_LATEX overrides it
} TexSetup;

typedef struct {
    char *log; // zero-terminated, and its lines are not wrapped; \typeout writes here
    char *pdf; // NULL if the document has no pages
    size_t pdf_length;
} TexResult;

// Compiles a whole document. Returns false after reporting an error, with TeX's own words.
bool run_tex(Context *ctx, const TexSetup *setup, const char *source, TexResult *result);

#endif
