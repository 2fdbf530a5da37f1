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

static int chosen(Context *ctx, const Arguments *arguments, const char *name, int otherwise) {
    return choose(ctx, name, find_option(arguments, name)->words, given(arguments, name),
                  otherwise);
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
    const char *seed = given(arguments, "--seed");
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

static void parse_input_format(Context *ctx, const Arguments *arguments, Options *options) {
    static const char *const for_csv[] = {"--csv", "--header", "--no-header", "--separator"};
    const char *extension = extension_of(options->input ? options->input : "");
    options->compile.from = (InputFormat)chosen(ctx, arguments, "--from",
                                                format_of(input_formats, extension, FROM_POSET));

    CsvOptions *csv = &options->compile.csv;
    csv->shape = (CsvShape)(1 + chosen(ctx, arguments, "--csv", NONE));
    int separator = chosen(ctx, arguments, "--separator", NONE);
    csv->separator = (char)(separator == NONE ? 0 : ",;\t "[separator]);
    bool header = given(arguments, "--header"), no_header = given(arguments, "--no-header");
    if (header && no_header)
        report_error(ctx, NOWHERE, "--header and --no-header contradict each other");
    csv->header = header ? ANSWER_YES : no_header ? ANSWER_NO : ANSWER_UNKNOWN;
    for (int i = 0; i < COUNT_OF(for_csv) && !ctx->errors; i++) {
        if (given(arguments, for_csv[i]) && options->compile.from != FROM_CSV)
            report_error(ctx, NOWHERE,
                         "%s is an option for CSV input" HINT "if this is a table, add --from csv",
                         for_csv[i]);
    }

    options->compile.encoding = given(arguments, "--encoding");
    const char *kept = given(arguments, "--concepts"), *under = given(arguments, "--objects");
    options->compile.concepts.labelled_only = chosen(ctx, arguments, "--concepts", 0);
    options->compile.concepts.objects = (ObjectLabels)chosen(ctx, arguments, "--objects", 0);
    if ((kept || under) && !ctx->errors && options->compile.from != FROM_CXT &&
        options->compile.from != FROM_CSV) {
        report_error(ctx, NOWHERE, "%s is an option for a formal context",
                     kept ? "--concepts" : "--objects");
        report_hint(ctx, "if this is one, add --from cxt, or --from csv --csv context");
    }
}

static OutputFormat parse_output_format(Context *ctx, const Arguments *arguments,
                                        const Options *options) {
    const char *extension = extension_of(options->output ? options->output : "");
    int implied = format_of(output_formats, extension, *extension ? NONE : TO_TIKZ);
    if (options->command == COMMAND_INFO)
        return given(arguments, "--json") || implied == TO_JSON ? TO_INFO_JSON : TO_INFO;
    const char *named = given(arguments, "-T");
    if (implied == NONE && !named) {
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
    return (OutputFormat)chosen(ctx, arguments, "-T", max_int(implied, TO_TIKZ));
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

static Command parse_command(const Arguments *arguments) {
    if (given(arguments, "--help"))
        return COMMAND_HELP;
    if (given(arguments, "--version"))
        return COMMAND_VERSION;
    if (arguments->operands.count == 0 || arguments->first_literal == 0)
        return COMMAND_DRAW;
    return (Command)(COMMAND_INFO + word_index(commands, arguments->operands.items[0]));
}

bool parse_options(Context *ctx, int count, char *const *words, Options *options) {
    Arguments arguments;
    if (!sort_arguments(ctx, count, words, &arguments))
        return false;
    *options = (Options){.command = parse_command(&arguments)};
    if (options->command == COMMAND_HELP || options->command == COMMAND_VERSION)
        return true;
    if (!check_options_apply(ctx, &arguments, options->command))
        return false;
    const char *measure = given(&arguments, "--measure");
    options->compile.measure = measure;
    options->preamble = measure && *measure ? measure : NULL;
    options->compile.added = given(&arguments, "-e");
    options->compile.strict = given(&arguments, "--strict");
    options->output = file_or_stream(given(&arguments, "-o"));
    options->request = given(&arguments, "--request");
    options->quiet = given(&arguments, "-q");
    options->watch = given(&arguments, "--watch");
    if (options->command == COMMAND_GEN) {
        parse_sample(ctx, &arguments, options);
        return !ctx->errors;
    }
    parse_input_file(ctx, &arguments, options);
    if (options->command == COMMAND_LATEX) {
        if (!options->input == !options->request)
            report_error(ctx, NOWHERE, "latex needs one file, as in 'hasse latex paper.hasse'");
        return !ctx->errors;
    }
    parse_input_format(ctx, &arguments, options);
    options->compile.to = parse_output_format(ctx, &arguments, options);
    parse_settings(ctx, &arguments, &options->compile.settings);
    const char *pin = given(&arguments, "--pin");
    options->compile.pin = pin;
    options->compile.loose_pins = pin && *pin && choose(ctx, "--pin", pins, pin, NONE) != NONE;
    if (options->compile.pin && options->compile.to != TO_POSET && !ctx->errors)
        report_error(ctx, NOWHERE,
                     "--pin writes a .poset file" HINT "add -T poset, or -o FILE.poset");
    if (options->watch && (!options->input || !options->output))
        report_error(ctx, NOWHERE, "--watch needs two files: hasse --watch FILE -o OUT");
    return !ctx->errors;
}
