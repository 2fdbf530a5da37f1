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

static const KnownOption table[] = {
    {"-o", "--output", VALUE_NEEDED, DRAW | INFO | GEN, NULL},
    {"-T", "--to", VALUE_NEEDED, DRAW, NULL},
    {"--from", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--encoding", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--concepts", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--objects", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--dual", NULL, VALUE_OPTIONAL, DRAW | INFO, NULL},
    {"--cycles", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--seed", NULL, VALUE_NEEDED, DRAW | GEN, NULL},
    {NULL, NULL, VALUE_NEEDED, DRAW, NULL}, // one for each setting that is not listed before
    {"--pin", NULL, VALUE_OPTIONAL, DRAW, NULL},
    {"--measure", NULL, VALUE_OPTIONAL, DRAW, NULL},
    {"--strict", NULL, VALUE_NONE, DRAW | INFO, NULL},
    {"--watch", NULL, VALUE_NONE, DRAW, NULL},
    {"--csv", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--header", NULL, VALUE_NONE, DRAW | INFO, NULL},
    {"--no-header", NULL, VALUE_NONE, DRAW | INFO, NULL},
    {"--separator", NULL, VALUE_NEEDED, DRAW | INFO, NULL},
    {"--json", NULL, VALUE_NONE, INFO, NULL},
    {"--request", NULL, VALUE_NEEDED, LATEX, NULL},
    {"-q", "--quiet", VALUE_NONE, DRAW | INFO | GEN | LATEX, NULL},
    {"--help", "-h", VALUE_NONE, DRAW | INFO | GEN, NULL},
    {"--version", NULL, VALUE_NONE, DRAW | INFO | GEN, NULL},
};

static KnownOption *find_option(const Arguments *arguments, const char *name) {
    for (int i = 0; i < arguments->options.count; i++) {
        KnownOption *option = &arguments->options.items[i];
        if (strcmp(name, option->name) == 0 || (option->alias && strcmp(name, option->alias) == 0))
            return option;
    }
    return NULL;
}

static void list_options(Context *ctx, Arguments *arguments) {
    for (int i = 0; i < COUNT_OF(table); i++) {
        KnownOption option = table[i];
        if (option.name)
            PUSH(ctx, &arguments->options, option);
        for (int s = 0; !table[i].name && setting_key(s); s++) {
            option.name = format_text(ctx, "--%s", setting_key(s));
            if (!find_option(arguments, option.name))
                PUSH(ctx, &arguments->options, option);
        }
    }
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
    if (value && option->takes == VALUE_NONE) {
        report_error(ctx, NOWHERE, "%s takes no value", name);
        return false;
    }
    bool needed = option->takes == VALUE_NEEDED;
    if (!value && needed && *at + 1 < count && !find_option(arguments, words[*at + 1]))
        value = words[++*at];
    if (value ? !*value : needed) {
        report_error(ctx, NOWHERE, "%s needs a value", name);
        return false;
    }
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
