// What TeX printed, cut down to what its user needs.
#ifndef HASSE_CLI_TEX_LOG_H
#define HASSE_CLI_TEX_LOG_H

#include "base/context.h"

// Reports the first error in `transcript`, with the line of `source` at which TeX stopped.
void report_tex_failure(Context *ctx, const char *program, const char *transcript,
                        const char *source);

#endif
