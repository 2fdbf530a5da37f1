#include "support/printable.h"

#include "emit/emit.h"
#include "layout/layout.h"
#include "support/labelled.h"
#include "support/orders.h"
#include <stdlib.h>

void expect(Context *ctx, Drawn *drawn, bool holds, const char *what) {
    if (holds)
        return;
    Writer out = writer_to_memory(ctx);
    emit_poset(&out, &drawn->document);
    printf("# expected %s\n# ", what);
    audit_print(stdout, &drawn->audit);
    fputs(writer_string(&out), stdout);
    fflush(stdout);
    REQUIRE(holds);
}

void expect_one_page(Context *ctx, Drawn *drawn) {
    expect(ctx, drawn, drawn->audit.width <= 470 && drawn->audit.height <= 620, "one page");
}

static bool junctions_branch(Context *ctx, const Figure *figure) {
    int *below = NEW(ctx, int, figure->nodes.count), *above = NEW(ctx, int, figure->nodes.count);
    for (int s = 0; s < figure->segments.count; s++) {
        above[figure->segments.items[s].ends.lower]++;
        below[figure->segments.items[s].ends.upper]++;
    }
    for (int v = 0; v < figure->nodes.count; v++)
        if (!figure->nodes.items[v].name && (below[v] < 2 || above[v] < 2))
            return false;
    return true;
}

Drawn draw_printable(Context *ctx, Document document) {
    Drawn drawn = {.document = document};
    ctx->quiet = true;
    Poset *poset = &drawn.document.poset;
    LabelSizes sizes = estimate_label_sizes(ctx, &document);
    Drawing drawing;
    REQUIRE(layout_document(ctx, &drawn.document, &sizes, &drawing));
    Writer out = writer_to_memory(ctx);
    emit_json(&out, &drawn.document, &drawing);
    REQUIRE(figure_read(ctx, writer_string(&out), &drawn.figure));
    const Audit *audit = &drawn.audit;
    drawn.audit = audit_json(ctx, writer_string(&out), &drawn.document);
    expect(ctx, &drawn, audit->faults == 0, "no fault");
    expect(ctx, &drawn, audit->label_collisions == 0, "no label collision");
    expect(ctx, &drawn, audit->clearance >= 5 || drawing.fixed_size, "5pt of clearance");
    expect(ctx, &drawn, audit->shortest_handle >= 0.3, "long handles");
    expect(ctx, &drawn, audit->ranks_aligned != ANSWER_NO, "level ranks");
    expect(ctx, &drawn, junctions_branch(ctx, &drawn.figure), "junctions that branch");
    const Realizer *realizer = poset_realizer(ctx, poset);
    if (document.settings.edges == EDGES_STRAIGHT) {
        expect(ctx, &drawn, audit->junctions == 0, "no junction");
    } else if (realizer) {
        expect(ctx, &drawn, audit->crossings == 0, "no crossing");
        expect(ctx, &drawn, audit->junctions == count_junctions(ctx, poset->count, realizer),
               "the fewest junctions");
    }
    return drawn;
}

Drawn draw_ranked(Context *ctx, Poset poset, LabelMode labels) {
    Settings settings = {.layout = LAYOUT_RANKED, .labels = labels};
    return draw_printable(ctx, numbered_document(ctx, poset, settings));
}

int rounds(int usual) {
    const char *soak = getenv("HASSE_SOAK");
    return soak ? usual * (int)strtol(soak, NULL, 10) : usual;
}
