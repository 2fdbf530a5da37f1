// The compiler as one function, from bytes and options to bytes and messages. It touches no file,
// process, thread or signal: what it needs of the world, its caller lends it.
#ifndef HASSE_COMPILE_COMPILE_H
#define HASSE_COMPILE_COMPILE_H

#include "input/input.h"
#include "text/tex_run.h"

typedef enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1, // bad input, or a file or TeX failure
    STATUS_USAGE = 2,
    STATUS_DIMENSION = 3,
} Status;

typedef enum { FROM_POSET, FROM_DOT, FROM_CSV, FROM_PAIRS, FROM_DIGRAPH6, FROM_CXT } InputFormat;
typedef enum {
    TO_TIKZ,
    TO_SCOPE,
    TO_STANDALONE,
    TO_PDF,
    TO_SVG,
    TO_JSON,
    TO_DOT, // from here on, nothing is drawn
    TO_POSET,
    TO_INFO,
    TO_INFO_JSON,
} OutputFormat;

typedef struct {
    const char *word, *extensions[3];
} Format;

// Each is in the order of its enum, up to one without a word.
extern const Format input_formats[], output_formats[];
int format_of(const Format *formats, const char *extension, int otherwise);

typedef struct {
    InputFormat from;
    OutputFormat to;
    const char *encoding; // of the source; NULL leaves it to the reader
    const char *added;    // statements to read after it, or NULL
    CsvOptions csv;
    ConceptOptions concepts;
    Settings settings; // these win over the source's own
    bool strict, measure;
    bool pin;             // for TO_POSET: lay out, and pin each element where it stands
    bool loose_pins;      // with `pin`
    const char *preamble; // the text of the author's preamble or whole document; or NULL
} CompileOptions;

// The hooks fail after reporting an error. One that the options do not call for may be NULL.
typedef struct {
    void *state;
    // Called once, when nothing but writing can fail any more. The caller flushes the writer.
    Writer *(*open_output)(void *state);
    // For `measure` and TO_PDF. Compiles a whole document with `engine`, or pdflatex if it is NULL.
    bool (*run_tex)(void *state, const char *engine, const char *source, TexResult *result);
    // For FROM_DOT: read_dot, so that only a caller who names it needs Graphviz's library.
    bool (*read_dot)(Context *ctx, Document *document);
} CompileHooks;

// Takes over the buffer of `source`, a memory writer. The context has the source's name and the
// hooks for messages and progress; its memory is the caller's to free.
Status compile(Context *ctx, const CompileOptions *options, const CompileHooks *hooks,
               Writer *source);

// Calls `work`. If memory runs out there, frees what it took and reports that. Calls may nest.
Status within_memory(Context *ctx, Status (*work)(Context *ctx, void *state), void *state);

#endif
