// Showing why an order has dimension above two.
#include "emit/shared.h"

#include <string.h>

enum { MOST_HINT_LINES = 20 };

// Returns how many of the covers have the same lower end as the first.
static int write_covers_of_one(Writer *out, const Document *document, const int *members,
                               const Edge *covers, int count) {
    int run = 1;
    while (run < count && covers[run].lower == covers->lower)
        run++;
    write_text(out, show_name(out->ctx, document->elements[members[covers->lower]].name));
    write_text(out, run > 1 ? " < {" : " < ");
    for (int k = 0; k < run; k++) {
        write_text(out, k > 0 ? ", " : "");
        write_text(out, show_name(out->ctx, document->elements[members[covers[k].upper]].name));
    }
    write_text(out, run > 1 ? "}\n" : "\n");
    return run;
}

void write_witness_covers(Writer *out, Document *document, const IntVector *witness,
                          const char *indent, int most_lines) {
    Poset part = poset_induced(out->ctx, &document->poset, witness->items, witness->count);
    const EdgeVector *covers = poset_covers(out->ctx, &part);
    int done = 0;
    for (int line = 0; line < most_lines && done < covers->count; line++) {
        write_text(out, indent);
        done += write_covers_of_one(out, document, witness->items, covers->items + done,
                                    covers->count - done);
    }
    if (done < covers->count)
        write_format(out, "%s# and %d more\n", indent, covers->count - done);
}

void report_witness(Context *ctx, Document *document) {
    IntVector witness = poset_witness(ctx, &document->poset);
    report_hint(ctx, "these %d elements alone have dimension three, and each of them is needed:",
                witness.count);
    Writer text = writer_to_memory(ctx);
    write_witness_covers(&text, document, &witness, "  ", MOST_HINT_LINES);
    char *rest = NULL;
    for (char *line = strtok_r(writer_string(&text), "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest))
        report_hint(ctx, "%s", line);
}
