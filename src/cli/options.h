// The command line.
#ifndef HASSE_CLI_OPTIONS_H
#define HASSE_CLI_OPTIONS_H

#include "emit/emit.h"
#include "input/import/import.h"

typedef enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1, // bad input, or a file or TeX failure
    STATUS_USAGE = 2,
    STATUS_DIMENSION = 3,
} Status;

typedef enum {
    COMMAND_DRAW,
    COMMAND_INFO,
    COMMAND_GEN,
    COMMAND_LATEX,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;
typedef enum { FROM_POSET, FROM_DOT, FROM_CSV, FROM_PAIRS, FROM_DIGRAPH6 } InputFormat;
typedef enum {
    TO_TIKZ,
    TO_SCOPE,
    TO_STANDALONE,
    TO_PDF,
    TO_SVG,
    TO_JSON,
    TO_DOT,
    TO_POSET,
} OutputFormat;

// Its strings point into the arguments.
typedef struct {
    Command command;
    const char *input, *output; // NULL for the standard streams
    InputFormat from;
    OutputFormat to; // for `info`, TO_JSON or else text for people
    CsvOptions csv;
    Settings settings;
    bool measure;
    const char *preamble; // its path, or NULL
    bool strict, quiet, watch;
    const char *request; // for `latex`, in place of a file of them; or NULL
    FILE *messages;      // NULL for standard error
    struct {
        SampleKind kind;
        int count;
        uint64_t seed;
    } sample;
} Options;

// `words` are those after the program's name. Returns false after reporting bad usage.
bool parse_options(Context *ctx, int count, char *const *words, Options *options);

#endif
