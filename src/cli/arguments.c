// Not getopt_long: that takes any abbreviation, and so no option could ever be added safely.
#include "cli/arguments.h"

#include "base/suggest.h"
#include <string.h>

typedef enum { VALUE_NONE, VALUE_NEEDED, VALUE_OPTIONAL } ValueKind;

enum {
    DRAW = 1 << COMMAND_DRAW,
    INFO = 1 << COMMAND_INFO,
    GEN = 1 << COMMAND_GEN,
    LATEX = 1 << COMMAND_LATEX
};

static const struct {
    const char *name;
    ValueKind value;
    int commands;
    const char *alias;
} table[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"-o", VALUE_NEEDED, DRAW | INFO | GEN, "--output"},
    [OPTION_TO] = {"-T", VALUE_NEEDED, DRAW, "--to"},
    [OPTION_FROM] = {"--from", VALUE_NEEDED, DRAW | INFO, NULL},
    [OPTION_LAYOUT] = {"--layout", VALUE_NEEDED, DRAW, NULL},
    [OPTION_EDGES] = {"--edges", VALUE_NEEDED, DRAW, NULL},
    [OPTION_LABELS] = {"--labels", VALUE_NEEDED, DRAW, NULL},
    [OPTION_WIDTH] = {"--width", VALUE_NEEDED, DRAW, NULL},
    [OPTION_HEIGHT] = {"--height", VALUE_NEEDED, DRAW, NULL},
    [OPTION_MEASURE] = {"--measure", VALUE_OPTIONAL, DRAW, NULL},
    [OPTION_STRICT] = {"--strict", VALUE_NONE, DRAW | INFO, NULL},
    [OPTION_WATCH] = {"--watch", VALUE_NONE, DRAW, NULL},
    [OPTION_CSV] = {"--csv", VALUE_NEEDED, DRAW | INFO, NULL},
    [OPTION_HEADER] = {"--header", VALUE_NONE, DRAW | INFO, NULL},
    [OPTION_NO_HEADER] = {"--no-header", VALUE_NONE, DRAW | INFO, NULL},
    [OPTION_SEPARATOR] = {"--separator", VALUE_NEEDED, DRAW | INFO, NULL},
    [OPTION_JSON] = {"--json", VALUE_NONE, INFO, NULL},
    [OPTION_SEED] = {"--seed", VALUE_NEEDED, GEN, NULL},
    [OPTION_REQUEST] = {"--request", VALUE_NEEDED, LATEX, NULL},
    [OPTION_QUIET] = {"-q", VALUE_NONE, DRAW | INFO | GEN | LATEX, "--quiet"},
    [OPTION_HELP] = {"--help", VALUE_NONE, DRAW | INFO | GEN, "-h"},
    [OPTION_VERSION] = {"--version", VALUE_NONE, DRAW | INFO | GEN, NULL},
};

const char *option_name(OptionId option) {
    return table[option].name;
}

static int find_option(const char *name) {
    for (int i = 0; i < OPTION_COUNT; i++)
        if (strcmp(name, table[i].name) == 0 ||
            (table[i].alias && strcmp(name, table[i].alias) == 0))
            return i;
    return NONE;
}

static void report_unknown(Context *ctx, const char *name) {
    Suggestion suggestion = {.word = name};
    const char *longer = NULL;
    for (int i = 0; i < 2 * OPTION_COUNT; i++) {
        const char *known = i < OPTION_COUNT ? table[i].name : table[i - OPTION_COUNT].alias;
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
    int option = find_option(name);
    if (option == NONE && (word[1] == 'o' || word[1] == 'T')) { // as in -Tsvg
        name = mem_string(ctx, word, 2);
        value = word + 2;
        option = find_option(name);
    }
    if (option == NONE) {
        report_unknown(ctx, name);
        return false;
    }
    if (value && table[option].value == VALUE_NONE) {
        report_error(ctx, NOWHERE, "%s takes no value", name);
        return false;
    }
    bool needed = table[option].value == VALUE_NEEDED;
    if (!value && needed && *at + 1 < count && find_option(words[*at + 1]) == NONE)
        value = words[++*at];
    if (value ? !*value : needed) {
        report_error(ctx, NOWHERE, "%s needs a value", name);
        return false;
    }
    arguments->values[option] = value ? value : "";
    return true;
}

bool sort_arguments(Context *ctx, int count, char *const *words, Arguments *arguments) {
    *arguments = (Arguments){.first_literal = count};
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
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (!arguments->values[i] || table[i].commands & (1 << command))
            continue;
        report_error(ctx, NOWHERE, "%s is no option for %s", table[i].name, commands[command]);
        if (i == OPTION_JSON && command == COMMAND_DRAW)
            report_hint(ctx, "-T json gives the drawing, and 'hasse info --json' the facts");
        if (i == OPTION_TO && command == COMMAND_INFO)
            report_hint(ctx, "'hasse info --json' gives the facts as JSON");
        return false;
    }
    return true;
}
