#include "compile/compile.h"

#include <strings.h>

const Format input_formats[] = {
    [FROM_POSET] = {"poset", {"poset"}},
    [FROM_DOT] = {"dot", {"dot", "gv"}},
    [FROM_CSV] = {"csv", {"csv", "tsv"}},
    [FROM_PAIRS] = {"pairs", {"pairs"}},
    [FROM_DIGRAPH6] = {"digraph6", {"d6"}},
    [FROM_CXT] = {"cxt", {"cxt", "ctx"}},
    {0},
};

const Format output_formats[] = {
    [TO_TIKZ] = {"tikz", {"tex", "tikz"}},
    [TO_SCOPE] = {"scope", {0}},
    [TO_STANDALONE] = {"standalone", {0}},
    [TO_PDF] = {"pdf", {"pdf"}},
    [TO_SVG] = {"svg", {"svg"}},
    [TO_JSON] = {"json", {"json"}},
    [TO_DOT] = {"dot", {"dot", "gv"}},
    [TO_POSET] = {"poset", {"poset"}},
    {0},
};

int format_of(const Format *formats, const char *extension, int otherwise) {
    for (int f = 0; formats[f].word; f++)
        for (const char *const *own = formats[f].extensions; *own; own++)
            if (strcasecmp(extension, *own) == 0)
                return f;
    return otherwise;
}
