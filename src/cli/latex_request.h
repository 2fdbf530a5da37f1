// One request of hasse.sty, decoded.
#ifndef HASSE_CLI_LATEX_REQUEST_H
#define HASSE_CLI_LATEX_REQUEST_H

#include "base/vector.h"

typedef VECTOR(char *) WordVector;

typedef struct {
    const char *key;  // an MD5 sum; NULL where the source is the TikZ library, to be kept as it is
    WordVector words; // the command line that draws the figure, without its output
    Source source;    // its text is NULL if it has to be read from the file
} LatexRequest;

// Cuts `line` into its fields. Returns false after reporting an error.
bool parse_latex_request(Context *ctx, char *line, LatexRequest *request);

#endif
