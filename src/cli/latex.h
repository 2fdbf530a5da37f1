// What the parts of `hasse latex` share.
#ifndef HASSE_CLI_LATEX_H
#define HASSE_CLI_LATEX_H

#include "cli/cli.h"

#define CACHE "hasse-cache/"
#define LIST_EXTENSION ".files"

// Returns false after reporting an error.
bool update_latex_index(Context *ctx, Monitor *monitor);

#endif
