// Sorts the words of the command line into options and operands, without judging their values.
// Not getopt_long: that takes any abbreviation, and so no option could ever be added safely.
#include "cli/cli.h"

#include "base/numbers.h"
#include "base/suggest.h"
#include <assert.h>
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

static const char *const *words_of(Context *ctx, const Format *formats) {
    VECTOR(const char *) words = {0};
    do
        PUSH(ctx, &words, formats->word);
    while (formats++->word);
    return words.items;
}

void list_options(Context *ctx, Arguments *arguments) {
    for (int i = 0; i < COUNT_OF(table); i++) {
        KnownOption option = table[i];
        option.words = option.formats ? words_of(ctx, option.formats) : option.words;
        PUSH(ctx, &arguments->options, option);
        for (int s = 0; !option.name && setting_at(s); s++) {
            const Setting *setting = setting_at(s);
            if (option.commands == (setting->changes_order ? DRAW | INFO : DRAW))
                PUSH(ctx, &arguments->options,
                     (KnownOption){format_text(ctx, "--%s", setting->key), NULL, setting->operand,
                                   option.commands, .help = setting->help,
                                   .words = setting->words});
        }
    }
    find_option(arguments, "--seed")->commands |= GEN;
}

const char *given(const Arguments *arguments, const char *name) {
    const KnownOption *option = find_option(arguments, name);
    assert(option);
    return option->value;
}

static void report_unknown(Context *ctx, const KnownOption *options, int count, const char *name) {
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
        report_hint(ctx, "did you mean '%s'?", longer ? longer : suggestion.best);
    else
        report_hint(ctx, "'hasse --help' lists the options");
}

// Takes the option at words[*at], with the next word if that is its value.
static bool take_option(Context *ctx, int count, char *const *words, int *at,
                        Arguments *arguments) {
    const char *word = words[*at];
    size_t length = strcspn(word, "=");
    const char *name = mem_string(ctx, word, length);
    const char *value = word[length] ? word + length + 1 : NULL;
    KnownOption *option = find_option(arguments, name);
    if (!option && (word[1] == 'o' || word[1] == 'T')) { // as in -Tsvg
        name = mem_string(ctx, word, 2);
        value = word + 2;
        option = find_option(arguments, name);
    }
    if (!option) {
        report_unknown(ctx, arguments->options.items, arguments->options.count, name);
        return false;
    }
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

bool sort_arguments(Context *ctx, int count, char *const *words, Arguments *arguments) {
    *arguments = (Arguments){.first_literal = count};
    list_options(ctx, arguments);
    bool literal = false;
    for (int at = 0; at < count; at++) {
        const char *word = words[at];
        if (literal || word[0] != '-' || !word[1] || (word[1] >= '0' && word[1] <= '9')) {
            PUSH(ctx, &arguments->operands, word);
        } else if (strcmp(word, "--") == 0) {
            literal = true;
            arguments->first_literal = arguments->operands.count;
        } else if (!take_option(ctx, count, words, &at, arguments)) {
            return false;
        }
    }
    return true;
}

bool check_options_apply(Context *ctx, const Arguments *arguments, Command command) {
    static const char *const commands[] = {"drawing", "'hasse info'", "'hasse gen'",
                                           "'hasse latex'"};
    for (int i = 0; i < arguments->options.count; i++) {
        const KnownOption *option = &arguments->options.items[i];
        if (!option->value || option->commands & (1 << command))
            continue;
        report_error(ctx, NOWHERE, "%s is no option for %s", option->name, commands[command]);
        if (strcmp(option->name, "--json") == 0 && command == COMMAND_DRAW)
            report_hint(ctx, "-T json gives the drawing, and 'hasse info --json' the facts");
        if (strcmp(option->name, "-T") == 0 && command == COMMAND_INFO)
            report_hint(ctx, "'hasse info --json' gives the facts as JSON");
        return false;
    }
    return true;
}
