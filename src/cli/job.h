// One run from input file to output file, in a context of its own.
#ifndef HASSE_CLI_JOB_H
#define HASSE_CLI_JOB_H

#include "cli/monitor.h"
#include "cli/options.h"

// `source` stands in for the input file, with its name in messages, unless it is NULL. However the
// run ends, it frees its memory and leaves nothing unfinished.
Status run_job(Monitor *monitor, const Options *options, const Source *source);

#endif
