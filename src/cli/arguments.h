// Sorts the words of the command line into options and operands, without judging their values.
#ifndef HASSE_CLI_ARGUMENTS_H
#define HASSE_CLI_ARGUMENTS_H

#include "cli/cli.h"

typedef enum { VALUE_NONE, VALUE_NEEDED, VALUE_OPTIONAL } OptionValue;

typedef struct {
    const char *name, *alias;
    OptionValue takes;
    int commands;      // a bit for each that has this option
    const char *value; // the last one given: NULL if absent, and empty if it came without one
} KnownOption;

typedef struct {
    VECTOR(KnownOption) options;
    VECTOR(const char *) operands;
    int first_literal; // the operands from here on came after `--`
} Arguments;

// The value of a known option.
const char *given(const Arguments *arguments, const char *name);

// These return false after reporting an error.
bool sort_arguments(Context *ctx, int count, char *const *words, Arguments *arguments);
bool check_options_apply(Context *ctx, const Arguments *arguments, Command command);

#endif
