// The file that --measure names: a preamble, or a whole document whose preamble is wanted.
#ifndef HASSE_CLI_PREAMBLE_H
#define HASSE_CLI_PREAMBLE_H

#include "cli/tex.h"

// Sets the preamble, its class and its folder. Returns false after reporting an error.
bool read_preamble(Context *ctx, const char *path, TexSetup *setup);

#endif
