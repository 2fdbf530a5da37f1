// Sorts the words of the command line into options and operands, without judging their values.
// Not getopt_long: that takes any abbreviation, and so no option could ever be added safely.
#include "cli/cli.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include <string.h>

enum {
    DRAW = 1 << COMMAND_DRAW,
    INFO = 1 << COMMAND_INFO,
    GEN = 1 << COMMAND_GEN,
    LATEX = 1 << COMMAND_LATEX
};

#define WORDS(...)                                                                                 \
    .words = (const char *const[]) {                                                               \
        __VA_ARGS__, NULL                                                                          \
    }

// In the order of the help. The settings that serve a heading's commands come first under it.
static const KnownOption table[] = {
    {.help = "Output:\n"},
    {"-o", "--output", " FILE", DRAW | INFO | GEN,
     .help = "write to FILE, in the format of its extension"},
    {"-T", "--to", " FORMAT", DRAW, .help = "", .formats = output_formats},
    {"--pin", NULL, "[=loose]", DRAW,
     .help = "with -T poset: pin everything where the figure has it"},
    {"--watch", NULL, "", DRAW, .help = "draw again whenever FILE is saved (needs -o)"},
    {.commands = DRAW, .help = "Figure:\n"},
    {"--measure", NULL, "[=PREAMBLE.tex]", DRAW,
     .help = "have TeX measure the labels, with your macros and fonts"},
    {"--strict", NULL, "", DRAW | INFO, .help = "refuse an order of dimension above two"},
    {.commands = DRAW | INFO, .help = "Input:\n"},
    {"--from", NULL, " FORMAT", DRAW | INFO, .help = "", .formats = input_formats},
    {"-e", "--add", " TEXT", DRAW | INFO,
     .help = "read these statements after the source; repeatable", .adds_up = true},
    {"--encoding", NULL, " NAME", DRAW | INFO,
     .help = "the source's encoding, such as ISO-8859-2, if not Unicode"},
    {"--concepts", NULL, " WHICH", DRAW | INFO,
     .help = "the concepts to keep: ", WORDS("all", "labelled")},
    {"--objects", NULL, " WHAT", DRAW | INFO,
     .help = "the objects under a concept: ", WORDS("names", "count", "none")},
    {"--csv", NULL, " SHAPE", DRAW | INFO, .help = "the table holds ",
     WORDS("pairs", "matrix", "context", "indicators")},
    {"--header", NULL, "", DRAW | INFO, .help = "its first row holds headings"},
    {"--no-header", NULL, "", DRAW | INFO, .help = "its first row holds data"},
    {"--separator", NULL, " NAME", DRAW | INFO, .help = "its cells end at a ",
     WORDS("comma", "semicolon", "tab", "space")},
    {.help = ""},
    {"--json", NULL, "", .commands = INFO},
    {"--request", NULL, " LINE", .commands = LATEX},
    {"-q", "--quiet", "", DRAW | INFO | GEN | LATEX, .help = "show errors only"},
    {"--help", "-h", "", DRAW | INFO | GEN, .help = "show this help"},
    {"--version", NULL, "", DRAW | INFO | GEN, .help = "show the version"},
};

KnownOption *find_option(const Arguments *arguments, const char *name) {
    for (int i = 0; i < arguments->options.count; i++) {
        KnownOption *option = &arguments->options.items[i];
        if ((option->name && strcmp(name, option->name) == 0) ||
            (option->alias && strcmp(name, option->alias) == 0))
            return option;
    }
    return NULL;
}

Arguments no_arguments(Context *ctx) {
    Arguments arguments = {ctx, .first_literal = NONE};
    for (int i = 0; i < COUNT_OF(table); i++) {
        KnownOption option = table[i];
        VECTOR(const char *) words = {0};
        for (int f = 0; option.formats && (f == 0 || option.formats[f - 1].word); f++)
            PUSH(ctx, &words, option.formats[f].word);
        option.words = words.items ? words.items : option.words;
        PUSH(ctx, &arguments.options, option);
        const Setting *setting;
        for (int s = 0; !option.name && (setting = setting_at(s)); s++)
            if (option.commands == (setting->changes_order ? DRAW | INFO : DRAW))
                PUSH(ctx, &arguments.options,
                     (KnownOption){format_text(ctx, "--%s", setting->key), NULL, setting->operand,
                                   option.commands, .help = setting->help,
                                   .words = setting->words});
    }
    find_option(&arguments, "--seed")->commands |= GEN;
    return arguments;
}

const char *given(const Arguments *arguments, const char *name) {
    return find_option(arguments, name)->value;
}

static bool refuse_unknown(Context *ctx, const KnownOption *options, int count, const char *name) {
    Suggestion suggestion = {.word = name};
    const char *longer = NULL;
    for (int i = 0; i < 2 * count; i++) {
        const char *known = i < count ? options[i].name : options[i - count].alias;
        if (!known || (known[1] != '-' && (name[1] | 0x20) != (known[1] | 0x20)))
            continue;
        suggestion_offer(&suggestion, known);
        if (!longer && strlen(name) > 3 && strncmp(known, name, strlen(name)) == 0)
            longer = known;
    }
    report_error(ctx, NOWHERE, "unknown option '%s'", name);
    if (longer || suggestion.best)
        return report_hint(ctx, "did you mean '%s'?", longer ? longer : suggestion.best);
    return report_hint(ctx, "'hasse --help' lists the options");
}

// Takes the option at words[*at], with the next word if that is its value.
static bool take_option(Arguments *arguments, int count, char *const *words, int *at) {
    Context *ctx = arguments->ctx;
    const char *word = words[*at], *name = mem_string(ctx, word, strcspn(word, "="));
    const char *value = word[strlen(name)] ? word + strlen(name) + 1 : NULL;
    if (!find_option(arguments, name) && (word[1] == 'o' || word[1] == 'T')) { // as in -Tsvg
        name = mem_string(ctx, word, 2);
        value = word + 2;
    }
    KnownOption *option = find_option(arguments, name);
    if (!option)
        return refuse_unknown(ctx, arguments->options.items, arguments->options.count, name);
    if (value && !*option->operand)
        return refuse(ctx, NOWHERE, "%s takes no value", name);
    bool needed = *option->operand == ' ';
    if (!value && needed && *at + 1 < count && !find_option(arguments, words[*at + 1]))
        value = words[++*at];
    if (value ? !*value : needed)
        return refuse(ctx, NOWHERE, "%s needs a value", name);
    if (option->adds_up && option->value)
        value = format_text(ctx, "%s\n%s", option->value, value);
    option->value = value ? value : "";
    return true;
}

bool sort_arguments(Arguments *arguments, int count, char *const *words) {
    for (int at = 0; at < count; at++) {
        const char *word = words[at];
        if (arguments->first_literal != NONE || word[0] != '-' || strchr(DIGITS, word[1]))
            PUSH(arguments->ctx, &arguments->operands, word);
        else if (strcmp(word, "--") == 0)
            arguments->first_literal = arguments->operands.count;
        else if (!take_option(arguments, count, words, &at))
            return false;
    }
    return true;
}

bool check_options_apply(const Arguments *arguments, Command command) {
    static const char *const commands[] = {"drawing", "'hasse info'", "'hasse gen'",
                                           "'hasse latex'"};
    for (int i = 0; i < arguments->options.count; i++) {
        const KnownOption *option = &arguments->options.items[i];
        if (option->value && !(option->commands & (1 << command)))
            return refuse(arguments->ctx, NOWHERE, "%s is no option for %s" HINT "%s", option->name,
                          commands[command],
                          strcmp(option->name, "--json") == 0 && command == COMMAND_DRAW
                              ? "-T json gives the drawing, and 'hasse info --json' the facts"
                          : strcmp(option->name, "-T") == 0 && command == COMMAND_INFO
                              ? "'hasse info --json' gives the facts as JSON"
                              : "");
    }
    return true;
}
