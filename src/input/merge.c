// cycles = merge: the elements of a cycle become one, which takes over all that was said of them.
#include "input/settle.h"

#include "base/name_table.h"
#include "input/made_labels.h"
#include "input/outcome.h"

// Returns each old element's new number.
static int *merge_elements(Context *ctx, Document *document) {
    int count = document->poset.count, *number = NEW(ctx, int, count);
    IntVector kept = {0};
    Edge *belongs = NEW(ctx, Edge, count);
    for (int e = 0; e < count; e++) {
        int first = document->merged_into[e];
        number[e] = first == e ? kept.count : number[first];
        belongs[e] = (Edge){number[e], e};
        if (first == e)
            PUSH(ctx, &kept, e);
    }
    Graph classes = graph_new(ctx, count, belongs, count);
    Name *labels = NEW(ctx, Name, count);
    for (int k = 0; k < kept.count; k++) {
        Element merged = document->elements[kept.items[k]];
        int size = degree(&classes.up, k);
        for (int i = 0; i < size; i++) {
            const Element *member = &document->elements[classes.up.node[classes.up.start[k] + i]];
            labels[i] = member->label;
            merged.style = merged.style ? merged.style : member->style;
        }
        merged.label = size > 1 ? list_labels(ctx, labels, size) : merged.label;
        document->elements[k] = merged;
    }
    document->poset = poset_induced(ctx, &document->poset, kept.items, kept.count);
    graph_free(ctx, &classes);
    FREE_EACH(ctx, kept.items, belongs, labels, document->merged_into);
    document->merged_into = NULL;
    return number;
}

static void merge_marks(Context *ctx, Document *document, const int *number) {
    NameTable covers = {0};
    int kept = 0;
    for (int i = 0; i < document->marks.count; i++) {
        CoverMark mark = document->marks.items[i];
        int ends[] = {number[mark.cover.lower], number[mark.cover.upper]};
        if (ends[0] == ends[1]) {
            report_warning(ctx, mark.at,
                           "this cover's attributes are left out: its ends are merged");
            continue;
        }
        mark.cover = (Edge){ends[0], ends[1]};
        int place = name_table_intern_list(ctx, &covers, ends, 2);
        if (place == kept) {
            document->marks.items[kept++] = mark;
            continue;
        }
        CoverMark *first = &document->marks.items[place];
        first->label = list_labels(ctx, (Name[]){first->label, mark.label}, 2);
        first->style = first->style ? first->style : mark.style;
        first->side = first->side ? first->side : mark.side;
        add_to_route(&first->route, mark.route);
    }
    document->marks.count = kept;
    name_table_free(ctx, &covers);
}

static void merge_links(Context *ctx, Document *document, const int *number) {
    int kept = 0;
    for (int i = 0; i < document->links.count; i++) {
        Link link = document->links.items[i];
        link.from = number[link.from];
        link.to = number[link.to];
        if (link.from != link.to)
            document->links.items[kept++] = link;
        else
            report_warning(ctx, link.at, "this link is left out: its ends are merged");
    }
    document->links.count = kept;
}

static void merge_side_labels(Context *ctx, Document *document, const int *number) {
    int *place = mem_ints(ctx, (long)FLANKS * document->poset.count, NONE), kept = 0;
    for (int i = 0; i < document->side_labels.count; i++) {
        SideLabel side = document->side_labels.items[i];
        side.element = number[side.element];
        int *own = &place[FLANKS * side.element + (int)side.flank];
        if (*own == NONE) {
            *own = kept++;
            document->side_labels.items[*own] = side;
            continue;
        }
        Name *label = &document->side_labels.items[*own].label;
        *label = list_labels(ctx, (Name[]){*label, side.label}, 2);
    }
    document->side_labels.count = kept;
    mem_free(ctx, place);
}

// In a row or a column, a merged element stands where the first of its members does.
static void merge_alignments(Context *ctx, Alignment *lines, int count, const int *number,
                             int elements) {
    int *last_line = mem_ints(ctx, elements, NONE);
    for (int l = 0; l < count; l++) {
        Alignment *line = &lines[l];
        int kept = 0;
        for (int i = 0; i < line->members.count; i++) {
            int member = number[line->members.items[i]];
            if (last_line[member] == l)
                continue;
            last_line[member] = l;
            line->turns.items[kept] = line->turns.items[i];
            line->members.items[kept++] = member;
        }
        line->members.count = line->turns.count = kept;
    }
    mem_free(ctx, last_line);
}

static bool merge_pins(Context *ctx, Document *document, const int *number) {
    Placing *placing = &document->placing;
    int *place = mem_ints(ctx, document->poset.count, NONE), kept = 0;
    for (int i = 0; i < placing->pins.count; i++) {
        Pin pin = placing->pins.items[i];
        pin.element = number[pin.element];
        if (place[pin.element] == NONE) {
            place[pin.element] = kept;
            placing->pins.items[kept++] = pin;
        }
        Pin *first = &placing->pins.items[place[pin.element]];
        bool x_differs = pins_disagree(first, &pin, false);
        if (x_differs || pins_disagree(first, &pin, true))
            return refuse(
                ctx, x_differs ? pin.x_at : pin.y_at,
                "this element is merged with %s, which line %d pins elsewhere" HINT
                "remove one of the two pins",
                show_name(ctx, document->elements[pin.element].name),
                source_line(&ctx->source, (x_differs ? first->x_at : first->y_at).offset));
        add_to_pin(first, pin);
    }
    placing->pins.count = kept;
    mem_free(ctx, place);
    return true;
}

// The reader has let the first of each class stand for it, so only the numbers change.
static void renumber_junctions(Placing *placing, const int *number, int before, int after) {
    for (int j = 0; j < 2 * placing->junctions.count; j++) {
        Junction *junction = &placing->junctions.items[j / 2];
        IntVector *side = j % 2 ? &junction->upper : &junction->lower;
        for (int i = 0; i < side->count; i++)
            side->items[i] = number[side->items[i]];
    }
    for (int r = 0; r < placing->routes.count; r++) {
        Edge *ends = &placing->routes.items[r].segment;
        ends->lower = ends->lower < before ? number[ends->lower] : ends->lower - before + after;
        ends->upper = ends->upper < before ? number[ends->upper] : ends->upper - before + after;
    }
}

bool merge_twins(Context *ctx, Document *document) {
    int before = document->poset.count;
    const int *number = merge_elements(ctx, document);
    Placing *placing = &document->placing;
    merge_marks(ctx, document, number);
    merge_links(ctx, document, number);
    merge_side_labels(ctx, document, number);
    merge_alignments(ctx, placing->rows.items, placing->rows.count, number, document->poset.count);
    merge_alignments(ctx, placing->columns.items, placing->columns.count, number,
                     document->poset.count);
    renumber_junctions(placing, number, before, document->poset.count);
    return merge_pins(ctx, document, number);
}
