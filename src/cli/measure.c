#include "cli/measure.h"

#include "text/style_options.h"
#include "text/typeset.h"
#include <stdlib.h>
#include <string.h>

// What starts each line of sizes in the log.
#define SIZE_LINE "hasse-size "

enum { SCALED_POINTS = 65536 };

// The labels of the elements, then those of the covers.
typedef struct {
    const Document *document;
    int element_count, count;
} LabelList;

static Name label_at(const LabelList *list, int index) {
    if (index < list->element_count)
        return list->document->elements[index].label;
    return list->document->marks.items[index - list->element_count].label;
}

// The label is boxed without being a macro's argument, so that it is read as in a TikZ node.
static void write_document(Writer *tex, const TexSetup *setup, const LabelList *list) {
    write_format(tex, "\\documentclass{%s}\n", setup->class_name ? setup->class_name : "article");
    write_text(tex, setup->preamble ? setup->preamble : "\\usepackage{amsmath,amssymb}\n");
    write_text(tex, "\\usepackage{tikz}\n"
                    "\\newbox\\hassebox\n"
                    "\\def\\hassesize{\\wlog{" SIZE_LINE "\\number\\wd\\hassebox\\space\n"
                    "  \\number\\ht\\hassebox\\space\\number\\dp\\hassebox}}\n"
                    "\\begin{document}\\fontsize{10}{12}\\selectfont\n");
    for (int i = 0; i < list->count; i++) {
        if (label_at(list, i).form == NAME_UNLABELLED)
            continue;
        write_text(tex, "\\setbox\\hassebox\\hbox{{");
        write_style_font(tex, i < list->element_count ? label_style(list->document, i) : NULL);
        typeset_label(tex, label_at(list, i));
        write_text(tex, "}}\\hassesize\n");
    }
    write_text(tex, "\\end{document}\n");
}

static double read_length(char **text) {
    long length = strtol(*text, text, 10);
    return length > 0 ? (double)length / SCALED_POINTS : 0;
}

// Moves *log past the next line of sizes.
static bool read_size(char **log, TextSize *size) {
    char *line = strstr(*log, "\n" SIZE_LINE);
    if (!line)
        return false;
    *log = line + strlen("\n" SIZE_LINE);
    size->width = read_length(log);
    size->height = read_length(log);
    size->depth = read_length(log);
    *size = with_strut(*size);
    return true;
}

bool measure_label_sizes(Context *ctx, const TexSetup *setup, const Document *document,
                         bool with_elements, LabelSizes *sizes) {
    *sizes = estimate_label_sizes(ctx, document, with_elements);
    if (!sizes->elements && !sizes->marks)
        return true;
    int element_count = sizes->elements ? document->poset.count : 0;
    LabelList list = {document, element_count, element_count + document->marks.count};
    Writer tex = writer_to_memory(ctx);
    write_document(&tex, setup, &list);
    TexResult result;
    if (!run_tex(ctx, setup, writer_string(&tex), &result))
        return false;
    char *log = result.log;
    for (int i = 0; i < list.count; i++) {
        if (label_at(&list, i).form == NAME_UNLABELLED)
            continue;
        TextSize *size = i < element_count ? &sizes->elements[i] : &sizes->marks[i - element_count];
        if (!read_size(&log, size)) {
            report_error(ctx, NOWHERE, "TeX ended before it had measured every label");
            return false;
        }
    }
    return true;
}
