// Label sizes from TeX itself.
#ifndef HASSE_CLI_MEASURE_H
#define HASSE_CLI_MEASURE_H

#include "cli/tex.h"
#include "document/label_sizes.h"

// Like estimate_label_sizes, by one TeX run. Returns false after reporting an error.
bool measure_label_sizes(Context *ctx, const TexSetup *setup, const Document *document,
                         bool with_elements, LabelSizes *sizes);

#endif
