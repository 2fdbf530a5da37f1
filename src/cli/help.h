// The text of --help.
#ifndef HASSE_CLI_HELP_H
#define HASSE_CLI_HELP_H

#include "base/writer.h"

void write_help(Writer *out);

#endif
