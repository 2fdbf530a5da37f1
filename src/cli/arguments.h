// Sorts the words of the command line into options and operands, without judging their values.
#ifndef HASSE_CLI_ARGUMENTS_H
#define HASSE_CLI_ARGUMENTS_H

#include "cli/options.h"

typedef enum {
    OPTION_OUTPUT,
    OPTION_TO,
    OPTION_FROM,
    OPTION_LAYOUT,
    OPTION_EDGES,
    OPTION_LABELS,
    OPTION_WIDTH,
    OPTION_HEIGHT,
    OPTION_MEASURE,
    OPTION_STRICT,
    OPTION_WATCH,
    OPTION_CSV,
    OPTION_HEADER,
    OPTION_NO_HEADER,
    OPTION_SEPARATOR,
    OPTION_JSON,
    OPTION_SEED,
    OPTION_REQUEST,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
} OptionId;

typedef struct {
    // The last value given: NULL for an absent option, and empty for one without a value.
    const char *values[OPTION_COUNT];
    VECTOR(const char *) operands;
    int first_literal; // the operands from here on came after `--`
} Arguments;

const char *option_name(OptionId option);

// These return false after reporting an error.
bool sort_arguments(Context *ctx, int count, char *const *words, Arguments *arguments);
bool check_options_apply(Context *ctx, const Arguments *arguments, Command command);

#endif
