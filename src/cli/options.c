#include "cli/options.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include "cli/arguments.h"
#include "cli/files.h"
#include "document/settings.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

// A list of these ends with a NULL word.
typedef struct {
    const char *word;
    int value;
} Choice;

static const Choice commands[] = {
    {"info", COMMAND_INFO}, {"gen", COMMAND_GEN}, {"latex", COMMAND_LATEX}, {NULL, 0}};
static const Choice input_formats[] = {{"poset", FROM_POSET},       {"dot", FROM_DOT},
                                       {"csv", FROM_CSV},           {"pairs", FROM_PAIRS},
                                       {"digraph6", FROM_DIGRAPH6}, {NULL, 0}};
static const Choice input_extensions[] = {
    {"dot", FROM_DOT},     {"gv", FROM_DOT},      {"csv", FROM_CSV}, {"tsv", FROM_CSV},
    {"pairs", FROM_PAIRS}, {"d6", FROM_DIGRAPH6}, {NULL, 0}};
static const Choice output_formats[] = {
    {"tikz", TO_TIKZ}, {"scope", TO_SCOPE}, {"standalone", TO_STANDALONE},
    {"pdf", TO_PDF},   {"svg", TO_SVG},     {"json", TO_JSON},
    {"dot", TO_DOT},   {"poset", TO_POSET}, {NULL, 0}};
static const Choice output_extensions[] = {
    {"", TO_TIKZ},     {"tex", TO_TIKZ}, {"tikz", TO_TIKZ}, {"pdf", TO_PDF},     {"svg", TO_SVG},
    {"json", TO_JSON}, {"dot", TO_DOT},  {"gv", TO_DOT},    {"poset", TO_POSET}, {NULL, 0}};
static const Choice csv_shapes[] = {{"pairs", CSV_PAIRS}, {"matrix", CSV_MATRIX}, {NULL, 0}};
static const Choice separators[] = {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {NULL, 0}};
static const Choice samples[] = {{"random", SAMPLE_RANDOM},
                                 {"series-parallel", SAMPLE_SERIES_PARALLEL},
                                 {"worst-case", SAMPLE_WORST_CASE},
                                 {NULL, 0}};

static int look_up(const Choice *choices, const char *word,
                   int (*compare)(const char *, const char *)) {
    for (; choices->word; choices++)
        if (compare(word, choices->word) == 0)
            return choices->value;
    return NONE;
}

static void hint_nearest(Context *ctx, const Choice *choices, const char *word) {
    Suggestion suggestion = {.word = word};
    for (; choices->word; choices++)
        suggestion_offer(&suggestion, choices->word);
    if (suggestion.best)
        report_hint(ctx, "did you mean '%s'?", suggestion.best);
}

static void hint_choices(Context *ctx, const char *taker, const Choice *choices) {
    Writer list = writer_to_memory(ctx);
    for (const Choice *choice = choices; choice->word; choice++)
        write_format(&list, "%s%s",
                     choice == choices ? ""
                     : choice[1].word  ? ", "
                                       : " or ",
                     choice->word);
    report_hint(ctx, "%s takes %s", taker, writer_string(&list));
}

// The value of `word`; `otherwise` if that is NULL, or after reporting that it is unknown.
static int choose(Context *ctx, const char *taker, const Choice *choices, const char *word,
                  int otherwise) {
    int value = word ? look_up(choices, word, strcmp) : otherwise;
    if (!word || value != NONE)
        return value;
    report_error(ctx, NOWHERE, "unknown value '%s' for %s", word, taker);
    hint_nearest(ctx, choices, word);
    hint_choices(ctx, taker, choices);
    return otherwise;
}

static const char *file_or_stream(const char *name) {
    return name && strcmp(name, "-") != 0 ? name : NULL;
}

static bool parse_number(const char *text, uint64_t *number) {
    errno = 0;
    *number = strtoull(text, NULL, 10);
    return *text && !text[strspn(text, "0123456789")] && errno == 0;
}

static void parse_sample(Context *ctx, const Arguments *arguments, Options *options) {
    if (arguments->operands.count != 3) {
        report_error(ctx, NOWHERE, "gen needs a kind and a size, as in 'hasse gen random 20'");
        hint_choices(ctx, "gen", samples);
        return;
    }
    const char *kind = arguments->operands.items[1], *size = arguments->operands.items[2];
    const char *seed = arguments->values[OPTION_SEED];
    options->sample.kind = (SampleKind)choose(ctx, "gen", samples, kind, SAMPLE_RANDOM);
    uint64_t count;
    if (!parse_number(size, &count) || count > MAX_ELEMENTS)
        report_error(ctx, NOWHERE,
                     "the size must be a whole number up to the limit of 4,000,000, not '%s'",
                     size);
    else if (options->sample.kind == SAMPLE_WORST_CASE && count < 2)
        report_error(ctx, NOWHERE, "the worst-case family starts at 2 elements");
    else
        options->sample.count = (int)count;
    if (!parse_number(seed ? seed : "1", &options->sample.seed))
        report_error(ctx, NOWHERE, "--seed takes a whole number below 2^64, not '%s'", seed);
}

static void parse_input_file(Context *ctx, const Arguments *arguments, Options *options) {
    int first = options->command == COMMAND_DRAW ? 0 : 1;
    const char *const *operands = arguments->operands.items;
    if (arguments->operands.count > first)
        options->input = file_or_stream(operands[first]);
    if (options->input && !*options->input)
        report_error(ctx, NOWHERE, "the name of the input file is empty");
    if (arguments->operands.count <= first + 1)
        return;
    if (first == 0 && options->input && access(options->input, F_OK) != 0 &&
        !strpbrk(options->input, "./")) {
        report_error(ctx, NOWHERE, "'%s' is neither a command nor a file", operands[0]);
        hint_nearest(ctx, commands, operands[0]);
        return;
    }
    report_error(ctx, NOWHERE, "one file at a time: found '%s' and '%s'", operands[first],
                 operands[first + 1]);
    if (options->measure && !options->preamble)
        report_hint(ctx, "a preamble follows an equals sign: --measure=FILE.tex");
    else if (!options->output)
        report_hint(ctx, "the output file follows -o");
}

static void parse_input_format(Context *ctx, const Arguments *arguments, Options *options) {
    const char *const *values = arguments->values;
    const char *extension = extension_of(options->input ? options->input : "");
    int implied = max_int(look_up(input_extensions, extension, strcasecmp), FROM_POSET);
    options->from = (InputFormat)choose(ctx, "--from", input_formats, values[OPTION_FROM], implied);

    CsvOptions *csv = &options->csv;
    csv->shape = (CsvShape)choose(ctx, "--csv", csv_shapes, values[OPTION_CSV], CSV_UNKNOWN);
    csv->separator = (char)choose(ctx, "--separator", separators, values[OPTION_SEPARATOR], 0);
    if (values[OPTION_HEADER] && values[OPTION_NO_HEADER])
        report_error(ctx, NOWHERE, "--header and --no-header contradict each other");
    else if (values[OPTION_HEADER] || values[OPTION_NO_HEADER])
        csv->header = values[OPTION_HEADER] ? ANSWER_YES : ANSWER_NO;
    for (OptionId id = OPTION_CSV; id <= OPTION_SEPARATOR && !ctx->errors; id++) {
        if (values[id] && options->from != FROM_CSV) {
            report_error(ctx, NOWHERE, "%s is an option for CSV input", option_name(id));
            report_hint(ctx, "if this is a table, add --from csv");
        }
    }
}

static void parse_output_format(Context *ctx, const Arguments *arguments, Options *options) {
    const char *extension = extension_of(options->output ? options->output : "");
    int implied = look_up(output_extensions, extension, strcasecmp);
    const char *named = arguments->values[OPTION_TO];
    if (arguments->values[OPTION_JSON])
        implied = TO_JSON;
    if (implied == NONE && !named && options->command == COMMAND_DRAW) {
        report_error(ctx, NOWHERE, "no format goes with the extension of '%s'; name one with -T",
                     options->output);
        hint_nearest(ctx, output_extensions + 1, extension);
        hint_choices(ctx, "-T", output_formats);
    }
    options->to = (OutputFormat)choose(ctx, "-T", output_formats, named, max_int(implied, TO_TIKZ));
}

static Command parse_command(const Arguments *arguments) {
    if (arguments->values[OPTION_HELP])
        return COMMAND_HELP;
    if (arguments->values[OPTION_VERSION])
        return COMMAND_VERSION;
    if (arguments->operands.count == 0 || arguments->first_literal == 0)
        return COMMAND_DRAW;
    return (Command)max_int(look_up(commands, arguments->operands.items[0], strcmp), COMMAND_DRAW);
}

bool parse_options(Context *ctx, int count, char *const *words, Options *options) {
    Arguments arguments;
    if (!sort_arguments(ctx, count, words, &arguments))
        return false;
    const char *const *values = arguments.values;
    *options = (Options){.command = parse_command(&arguments)};
    if (options->command == COMMAND_HELP || options->command == COMMAND_VERSION)
        return true;
    if (!check_options_apply(ctx, &arguments, options->command))
        return false;
    int earlier_errors = ctx->errors;
    options->output = file_or_stream(values[OPTION_OUTPUT]);
    options->measure = values[OPTION_MEASURE];
    options->preamble = options->measure && *values[OPTION_MEASURE] ? values[OPTION_MEASURE] : NULL;
    options->strict = values[OPTION_STRICT];
    options->quiet = values[OPTION_QUIET];
    options->watch = values[OPTION_WATCH];
    if (options->command == COMMAND_GEN) {
        parse_sample(ctx, &arguments, options);
        return ctx->errors == earlier_errors;
    }
    parse_input_file(ctx, &arguments, options);
    if (options->command == COMMAND_LATEX) {
        options->request = values[OPTION_REQUEST];
        if (!options->input == !options->request)
            report_error(ctx, NOWHERE, "latex needs one file, as in 'hasse latex paper.hasse'");
        return ctx->errors == earlier_errors;
    }
    parse_input_format(ctx, &arguments, options);
    parse_output_format(ctx, &arguments, options);
    for (OptionId id = OPTION_LAYOUT; id <= OPTION_HEIGHT; id++)
        if (values[id])
            parse_setting(ctx, &options->settings, option_name(id) + strlen("--"), NOWHERE,
                          values[id], NOWHERE);
    if (options->watch && (!options->input || !options->output))
        report_error(ctx, NOWHERE, "--watch needs two files: hasse --watch FILE -o OUT");
    return ctx->errors == earlier_errors;
}
