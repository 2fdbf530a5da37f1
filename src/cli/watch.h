// --watch: drawing again whenever the source or the preamble is saved.
#ifndef HASSE_CLI_WATCH_H
#define HASSE_CLI_WATCH_H

#include "cli/job.h"

// Returns only if there is nothing to watch; otherwise an interrupt ends it.
Status watch(Monitor *monitor, const Options *options);

#endif
