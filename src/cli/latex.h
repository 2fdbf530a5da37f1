// `hasse latex`: draws the figures that hasse.sty asks for into the document's cache.
// tex/tikzlibraryhasse.code.tex describes the requests and the cache.
#ifndef HASSE_CLI_LATEX_H
#define HASSE_CLI_LATEX_H

#include "cli/monitor.h"
#include "cli/options.h"

// options->input is a file of requests, unless options->request holds a single one.
Status serve_latex(Monitor *monitor, const Options *options);

#endif
