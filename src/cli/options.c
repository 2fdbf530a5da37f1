// What the words of the command line mean.
#include "cli/cli.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Each list is in the order of its enum.
static const char *const commands[] = {"info", "gen", "latex", NULL};
static const char *const pins[] = {"loose", NULL};
static const char *const samples[] = {"random", "series-parallel", "worst-case", NULL};

static void hint_choices(Context *ctx, const char *taker, const char *const *words) {
    report_hint(ctx, "%s takes %s", taker, list_words(ctx, words, " or "));
}

// The place of `word`; `otherwise` if that is NULL, or after reporting that it is unknown.
static int choose(Context *ctx, const char *taker, const char *const *words, const char *word,
                  int otherwise) {
    int place = word ? word_index(words, word) : NONE;
    if (word && place == NONE) {
        report_error(ctx, NOWHERE, "unknown value '%s' for %s", word, taker);
        hint_closest(ctx, words, word);
        hint_choices(ctx, taker, words);
    }
    return place == NONE ? otherwise : place;
}

static int chosen(const Arguments *arguments, const char *name, int otherwise) {
    const KnownOption *option = find_option(arguments, name);
    return choose(arguments->ctx, name, option->words, option->value, otherwise);
}

static const char *file_or_stream(const char *name) {
    return name && strcmp(name, "-") != 0 ? name : NULL;
}

static bool parse_number(const char *text, uint64_t *number) {
    errno = 0;
    *number = strtoull(text, NULL, 10);
    return *text && consists_of(text, DIGITS) && errno == 0;
}

static void parse_sample(Context *ctx, const Arguments *arguments, Options *options) {
    if (arguments->operands.count != 3) {
        report_error(ctx, NOWHERE, "gen needs a kind and a size, as in 'hasse gen random 20'");
        hint_choices(ctx, "gen", samples);
        return;
    }
    const char *kind = arguments->operands.items[1], *size = arguments->operands.items[2];
    const char *seed = given(arguments, "--seed");
    options->sample.kind = (SampleKind)choose(ctx, "gen", samples, kind, SAMPLE_RANDOM);
    uint64_t count;
    if (!parse_number(size, &count) || count > MAX_ELEMENTS)
        report_error(ctx, NOWHERE,
                     "the size must be a whole number up to the limit of 4,000,000, not '%s'",
                     size);
    else if (options->sample.kind == SAMPLE_WORST_CASE && count < 2)
        report_error(ctx, NOWHERE, "the worst-case family starts at 2 elements");
    options->sample.count = (int)count;
    if (!parse_number(seed ? seed : "1", &options->sample.seed))
        report_error(ctx, NOWHERE, "--seed takes a whole number below 2^64, not '%s'", seed);
}

static void parse_input_file(Context *ctx, const Arguments *arguments, Options *options) {
    int first = options->command == COMMAND_DRAW ? 0 : 1;
    const char *const *operands = arguments->operands.items;
    options->input = arguments->operands.count > first ? file_or_stream(operands[first]) : NULL;
    if (options->input && !*options->input)
        report_error(ctx, NOWHERE, "the name of the input file is empty");
    if (arguments->operands.count <= first + 1)
        return;
    if (first == 0 && options->input && access(options->input, F_OK) != 0 &&
        !strpbrk(options->input, "./")) {
        report_error(ctx, NOWHERE, "'%s' is neither a command nor a file", operands[0]);
        hint_closest(ctx, commands, operands[0]);
        return;
    }
    report_error(ctx, NOWHERE, "one file at a time: found '%s' and '%s'", operands[first],
                 operands[first + 1]);
    if (options->compile.measure && !options->preamble)
        report_hint(ctx, "a preamble follows an equals sign: --measure=FILE.tex");
    else if (given(arguments, "--pin") &&
             (strcmp(operands[first], *pins) == 0 || strcmp(operands[first + 1], *pins) == 0))
        report_hint(ctx, "the kind of pins follows an equals sign: --pin=loose");
    else if (!options->output)
        report_hint(ctx, "the output file follows -o");
}

static void parse_input_format(Context *ctx, const Arguments *arguments, const char *input,
                               CompileOptions *options) {
    static const char *const for_csv[] = {"--csv", "--header", "--no-header", "--separator"};
    int implied = format_of(input_formats, extension_of(input ? input : ""), FROM_POSET);
    options->from = (InputFormat)chosen(arguments, "--from", implied);
    options->csv.shape = (CsvShape)(1 + chosen(arguments, "--csv", NONE));
    options->csv.separator = "\0,;\t "[1 + chosen(arguments, "--separator", NONE)];
    bool header = given(arguments, "--header"), no_header = given(arguments, "--no-header");
    if (header && no_header)
        report_error(ctx, NOWHERE, "--header and --no-header contradict each other");
    options->csv.header = header ? ANSWER_YES : no_header ? ANSWER_NO : ANSWER_UNKNOWN;
    for (int i = 0; i < COUNT_OF(for_csv) && !ctx->errors; i++)
        if (given(arguments, for_csv[i]) && options->from != FROM_CSV)
            report_error(ctx, NOWHERE,
                         "%s is an option for CSV input" HINT "if this is a table, add --from csv",
                         for_csv[i]);

    options->concepts.labelled_only = chosen(arguments, "--concepts", 0);
    options->concepts.objects = (ObjectLabels)chosen(arguments, "--objects", 0);
    const char *name = given(arguments, "--concepts") ? "--concepts" : "--objects";
    if (given(arguments, name) && !ctx->errors && options->from != FROM_CXT &&
        options->from != FROM_CSV)
        report_error(ctx, NOWHERE,
                     "%s is an option for a formal context" HINT
                     "if this is one, add --from cxt, or --from csv --csv context",
                     name);
}

static OutputFormat parse_output_format(Context *ctx, const Arguments *arguments,
                                        const Options *options) {
    const char *extension = extension_of(options->output ? options->output : "");
    int implied = format_of(output_formats, extension, *extension ? NONE : TO_TIKZ);
    if (options->command == COMMAND_INFO)
        return given(arguments, "--json") || implied == TO_JSON ? TO_INFO_JSON : TO_INFO;
    if (implied == NONE && !given(arguments, "-T")) {
        report_error(ctx, NOWHERE, "no format goes with the extension of '%s'; name one with -T",
                     options->output);
        VECTOR(const char *) known = {0};
        for (const Format *format = output_formats; format->word; format++)
            for (const char *const *own = format->extensions; *own; own++)
                PUSH(ctx, &known, *own);
        PUSH(ctx, &known, NULL);
        hint_closest(ctx, known.items, extension);
        hint_choices(ctx, "-T", find_option(arguments, "-T")->words);
    }
    return (OutputFormat)chosen(arguments, "-T", max_int(implied, TO_TIKZ));
}

static void parse_settings(Context *ctx, const Arguments *arguments, Settings *settings) {
    for (int s = 0; setting_at(s); s++) {
        const char *key = setting_at(s)->key,
                   *value = given(arguments, format_text(ctx, "--%s", key));
        if (!value)
            continue;
        // A switch comes without a value.
        const char *text = *value ? clean_text(ctx, value, strlen(value)) : "yes";
        if (text)
            parse_setting(ctx, settings, key, NOWHERE, text, NOWHERE);
        else
            report_error(ctx, NOWHERE, "the value of --%s is not plain text in UTF-8", key);
    }
}

static void parse_figure(Context *ctx, const Arguments *arguments, Options *options) {
    parse_input_format(ctx, arguments, options->input, &options->compile);
    options->compile.to = parse_output_format(ctx, arguments, options);
    parse_settings(ctx, arguments, &options->compile.settings);
    const char *pin = given(arguments, "--pin");
    options->compile.pin = pin;
    options->compile.loose_pins = pin && *pin && choose(ctx, "--pin", pins, pin, NONE) != NONE;
    if (pin && options->compile.to != TO_POSET && !ctx->errors)
        report_error(ctx, NOWHERE,
                     "--pin writes a .poset file" HINT "add -T poset, or -o FILE.poset");
    if (options->watch && (!options->input || !options->output))
        report_error(ctx, NOWHERE, "--watch needs two files: hasse --watch FILE -o OUT");
}

bool parse_options(Context *ctx, int count, char *const *words, Options *options) {
    Arguments arguments = no_arguments(ctx);
    if (!sort_arguments(&arguments, count, words))
        return false;
    *options = (Options){.command = given(&arguments, "--help") ? COMMAND_HELP : COMMAND_VERSION};
    if (given(&arguments, "--help") || given(&arguments, "--version"))
        return true;
    bool commanded = arguments.operands.count > 0 && arguments.first_literal != 0;
    const char *measure = given(&arguments, "--measure");
    *options = (Options){
        (Command)(COMMAND_INFO + word_index(commands, commanded ? *arguments.operands.items : "")),
        {.encoding = given(&arguments, "--encoding"),
         .added = given(&arguments, "-e"),
         .strict = given(&arguments, "--strict"),
         .measure = measure},
        .output = file_or_stream(given(&arguments, "-o")),
        .preamble = measure && *measure ? measure : NULL,
        .request = given(&arguments, "--request"),
        .quiet = given(&arguments, "-q"),
        .watch = given(&arguments, "--watch")};
    if (!check_options_apply(&arguments, options->command))
        return false;
    (options->command == COMMAND_GEN ? parse_sample : parse_input_file)(ctx, &arguments, options);
    if (options->command <= COMMAND_INFO)
        parse_figure(ctx, &arguments, options);
    else if (options->command == COMMAND_LATEX && !options->input == !options->request)
        report_error(ctx, NOWHERE, "latex needs one file, as in 'hasse latex paper.hasse'");
    return !ctx->errors;
}
