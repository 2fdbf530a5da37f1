#include "cli/dimension.h"

#include "emit/spelling.h"

enum { LINE_WIDTH = 72 };

bool exceeds_two_dimensions(Context *ctx, Poset *poset) {
    return poset->form == FORM_RELATIONS && !poset_realizer(ctx, poset);
}

void note_dimension(Context *ctx) {
    report_note(ctx, NOWHERE,
                "this order has dimension above two, so no drawing of this kind can be free of "
                "crossings; 'hasse info' shows why");
}

static void end_line(Writer *line) {
    if (line->length > 0)
        report_hint(line->ctx, "  %s", writer_string(line));
    line->length = 0;
}

// The lines are statements of the language, so they can be pasted into a file and drawn.
static void show_induced_order(Context *ctx, Document *document, const IntVector *members) {
    Writer line = writer_to_memory(ctx);
    for (int i = 0; i < members->count; i++) {
        write_text(&line, line.length > 0 ? ", " : "elements ");
        write_poset_name(&line, document->elements[members->items[i]].name);
        if (line.length > LINE_WIDTH)
            end_line(&line);
    }
    end_line(&line);
    Poset induced = poset_induced(ctx, &document->poset, members->items, members->count);
    const EdgeVector *covers = poset_covers(ctx, &induced);
    for (int i = 0; covers && i < covers->count; i++) {
        write_text(&line, line.length > 0 ? "; " : "");
        write_poset_name(&line, document->elements[members->items[covers->items[i].lower]].name);
        write_text(&line, " < ");
        write_poset_name(&line, document->elements[members->items[covers->items[i].upper]].name);
        if (line.length > LINE_WIDTH)
            end_line(&line);
    }
    end_line(&line);
}

void report_witness(Context *ctx, Document *document, const char *rule) {
    IntVector witness = poset_witness(ctx, &document->poset);
    report_error(ctx, NOWHERE, "this order has dimension above two, which %s rules out", rule);
    report_hint(ctx,
                "witness: these %d elements have dimension three, and two without any one of them",
                witness.count);
    show_induced_order(ctx, document, &witness);
    report_hint(ctx, "--layout ranked, without --strict, draws any order, with crossings");
}
