// The elements of a merged cycle become one, which takes over all that was said of them. What was
// said of an element that `only` drops goes with it.
#include "input/settle.h"

#include "base/name_table.h"
#include "input/made_labels.h"
#include "input/outcome.h"

// Returns each old element's new number, or NONE, and has room for the junctions after them.
static int *merge_elements(Context *ctx, Document *document) {
    int count = document->poset.count;
    int *number = mem_ints(ctx, count + document->placing.junctions.count, NONE);
    IntVector kept = {0};
    EdgeVector belongs = {0};
    for (int e = 0; e < count; e++) {
        int first = document->merged_into[e];
        if (first == NONE)
            continue;
        number[e] = first == e ? kept.count : number[first];
        PUSH(ctx, &belongs, (Edge){number[e], e});
        if (first == e)
            PUSH(ctx, &kept, e);
    }
    Graph classes = graph_new(ctx, count, belongs.items, belongs.count);
    Name *labels = NEW(ctx, Name, count);
    for (int k = 0; k < kept.count; k++) {
        Element merged = document->elements[kept.items[k]];
        int size = degree(&classes.up, k);
        for (int i = 0; i < size; i++) {
            const Element *member = &document->elements[classes.up.node[classes.up.start[k] + i]];
            labels[i] = member->label;
            merged.style = merged.style ? merged.style : member->style;
            merged.on = merged.on ? merged.on : member->on;
        }
        merged.label = size > 1 ? list_labels(ctx, labels, size) : merged.label;
        document->elements[k] = merged;
    }
    if (kept.count < count)
        document->poset = poset_induced(ctx, &document->poset, kept.items, kept.count);
    graph_free(ctx, &classes);
    FREE_EACH(ctx, kept.items, belongs.items, labels, document->merged_into);
    document->merged_into = NULL;
    return number;
}

static void merge_marks(Context *ctx, Document *document, const int *number) {
    NameTable covers = {0};
    int kept = 0;
    for (int i = 0; i < document->marks.count; i++) {
        CoverMark mark = document->marks.items[i];
        int ends[] = {number[mark.cover.lower], number[mark.cover.upper]};
        if (ends[0] == NONE || ends[1] == NONE)
            continue;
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
        first->on = first->on ? first->on : mark.on;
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
        if (link.from == NONE || link.to == NONE)
            continue;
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
        if (side.element == NONE)
            continue;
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

// A merged element stands where the first of its members does. `turns` may be NULL. `met` has a
// flag for each element, which is clear before and after.
static void merge_members(IntVector *members, IntVector *turns, const int *number, bool *met) {
    int kept = 0;
    for (int i = 0; i < members->count; i++) {
        int member = number[members->items[i]];
        if (member == NONE || met[member])
            continue;
        met[member] = true;
        if (turns)
            turns->items[kept] = turns->items[i];
        members->items[kept++] = member;
    }
    for (int i = 0; i < kept; i++)
        met[members->items[i]] = false;
    members->count = kept;
    if (turns)
        turns->count = kept;
}

static void merge_alignments(Alignment *lines, int *count, const int *number, bool *met) {
    int kept = 0;
    for (int l = 0; l < *count; l++) {
        merge_members(&lines[l].members, &lines[l].turns, number, met);
        if (lines[l].members.count > 0)
            lines[kept++] = lines[l];
    }
    *count = kept;
}

// A region has all the twins of its members, so their numbers go on rising.
static void merge_regions(Document *document, const int *number, bool *met) {
    int kept = 0;
    for (int r = 0; r < document->regions.count; r++) {
        Region region = document->regions.items[r];
        merge_members(&region.members, NULL, number, met);
        if (region.members.count > 0)
            document->regions.items[kept++] = region;
    }
    document->regions.count = kept;
}

static bool merge_pins(Context *ctx, Document *document, const int *number) {
    Placing *placing = &document->placing;
    int *place = mem_ints(ctx, document->poset.count, NONE), kept = 0;
    for (int i = 0; i < placing->pins.count; i++) {
        Pin pin = placing->pins.items[i];
        pin.element = number[pin.element];
        if (pin.element == NONE)
            continue;
        if (place[pin.element] == NONE) {
            place[pin.element] = kept;
            placing->pins.items[kept++] = pin;
        }
        Pin *first = &placing->pins.items[place[pin.element]];
        bool x_differs = pins_disagree(first, &pin, false);
        if (x_differs || pins_disagree(first, &pin, true))
            return refuse(ctx, x_differs ? pin.x_at : pin.y_at,
                          "this element is merged with %s, which %s pins elsewhere" HINT
                          "remove one of the two pins",
                          show_name(ctx, document->elements[pin.element].name),
                          show_line(ctx, (x_differs ? first->x_at : first->y_at)));
        add_to_pin(first, pin);
    }
    placing->pins.count = kept;
    mem_free(ctx, place);
    return true;
}

// The reader has let the first of each class stand for it, so a side can only shrink by what is
// dropped. The junction then goes, since the rest may well meet elsewhere.
static void merge_junctions(Document *document, int *number, int elements_before, bool *met) {
    Placing *placing = &document->placing;
    int kept = 0;
    for (int j = 0; j < placing->junctions.count; j++) {
        Junction junction = placing->junctions.items[j];
        int size = junction.lower.count + junction.upper.count;
        merge_members(&junction.lower, NULL, number, met);
        merge_members(&junction.upper, NULL, number, met);
        if (junction.lower.count + junction.upper.count < size)
            continue;
        number[elements_before + j] = document->poset.count + kept;
        placing->junctions.items[kept++] = junction;
    }
    placing->junctions.count = kept;
    renumber_routes(placing, number);
}

bool renumber_document(Context *ctx, Document *document) {
    int before = document->poset.count, *number = merge_elements(ctx, document);
    bool *met = NEW(ctx, bool, document->poset.count);
    Placing *placing = &document->placing;
    merge_marks(ctx, document, number);
    merge_links(ctx, document, number);
    merge_side_labels(ctx, document, number);
    merge_regions(document, number, met);
    merge_alignments(placing->rows.items, &placing->rows.count, number, met);
    merge_alignments(placing->columns.items, &placing->columns.count, number, met);
    merge_junctions(document, number, before, met);
    return merge_pins(ctx, document, number);
}
