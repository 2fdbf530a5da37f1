// The command line: its options, and the files that it puts around the compiler.
#ifndef HASSE_CLI_CLI_H
#define HASSE_CLI_CLI_H

#include "compile/compile.h"
#include "emit/emit.h"
#include "host/host.h"

typedef enum {
    COMMAND_DRAW,
    COMMAND_INFO,
    COMMAND_GEN,
    COMMAND_LATEX,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;

// Its strings point into the arguments.
typedef struct {
    Command command;
    CompileOptions compile;
    const char *input, *output; // NULL for the standard streams
    const char *preamble;       // its path, or NULL
    const char *request;        // for `latex`, in place of a file of them; or NULL
    bool quiet, watch;
    Sample sample;
} Options;

typedef struct {
    const char *name, *alias; // without a name, the row is a heading of the help
    const char *operand; // as the help shows it: " FILE", "[=FILE]" if it may be left out, or ""
    int commands;        // a bit for each that has this option
    bool adds_up;        // a later value is a further line of the first
    const char *help;    // which goes on with the choices; NULL if the help does not list it
    const char *const *words; // its choices in the order of their enum, up to a NULL; or NULL
    const Format *formats;    // of which those are the words, or NULL
    const char *value; // the last one given: NULL if absent, and empty if it came without one
} KnownOption;

typedef struct {
    Context *ctx;
    VECTOR(KnownOption) options;
    VECTOR(const char *) operands;
    int first_literal; // the operands from here on came after `--`
} Arguments;

// With all options, and none given.
Arguments no_arguments(Context *ctx);
// NULL if there is none of that name.
KnownOption *find_option(const Arguments *arguments, const char *name);
// The value of a known option.
const char *given(const Arguments *arguments, const char *name);

// These return false after reporting an error.
bool sort_arguments(Arguments *arguments, int count, char *const *words);
bool check_options_apply(const Arguments *arguments, Command command);

// `words` are those after the program's name. Returns false after reporting bad usage.
bool parse_options(Context *ctx, int count, char *const *words, Options *options);
void write_help(Writer *out);

// One run from input file to output file, which leaves nothing unfinished however it ends. `source`
// stands in for the input file, with its name in messages, unless it is NULL.
Status run_job(Context *ctx, Monitor *monitor, const Options *options, const Source *source);
// Draws again whenever the source or the preamble is saved. Returns only if there is nothing to
// watch; otherwise an interrupt ends it.
Status watch(Context *ctx, Monitor *monitor, const Options *options);
// options->input is a file of hasse.sty's requests, unless options->request holds a single one.
Status serve_latex(Context *ctx, Monitor *monitor, const Options *options);

#define LATEX_CACHE "hasse-cache/"

typedef struct {
    const char *key;      // an MD5 sum; NULL where the source is stored as it is, under its name
    VECTOR(char *) words; // the command line that draws the figure, without its output
    Source source;        // its text is NULL if it has to be read from the file
} LatexRequest;

// Cuts `line` into its fields. Returns false after reporting an error.
bool parse_latex_request(Context *ctx, char *line, LatexRequest *request);

#endif
