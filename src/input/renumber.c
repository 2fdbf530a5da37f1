// The elements of a merged cycle become one, which takes over all that was said of them. What was
// said of an element that `only` drops goes with it.
#include "input/outcome.h"

#include "base/name_table.h"
#include "base/sort.h"

// Returns each old element's new number, or NONE, and has room for the junctions after them.
static int *merge_elements(Context *ctx, Document *document) {
    int count = document->poset.count, *first = document->merged_into;
    int *number = mem_ints(ctx, count + document->placing.junctions.count, NONE);
    IntVector kept = {0}, staying = {0};
    for (int e = 0; e < count; e++) {
        if (first[e] == NONE)
            continue;
        number[e] = first[e] == e ? kept.count : number[first[e]];
        PUSH(ctx, &staying, e);
        if (first[e] == e)
            PUSH(ctx, &kept, e);
    }
    Buckets classes = fill_buckets(ctx, staying.items, staying.count, number, kept.count);
    Name *labels = NEW(ctx, Name, staying.count);
    for (int k = 0; k < kept.count; k++) {
        Element merged = document->elements[kept.items[k]];
        int size = classes.start[k + 1] - classes.start[k];
        for (int i = 0; i < size; i++) {
            const Element *member = &document->elements[classes.items[classes.start[k] + i]];
            labels[i] = member->label;
            merged.style = merged.style ? merged.style : member->style;
            merged.on = merged.on ? merged.on : member->on;
        }
        merged.label = size > 1 ? list_labels(ctx, labels, size) : merged.label;
        document->elements[k] = merged;
    }
    if (kept.count < count)
        document->poset = poset_induced(ctx, &document->poset, kept.items, kept.count);
    document->merged_into = NULL;
    return number;
}

// Returns whether the line still has two ends.
static bool merge_ends(Context *ctx, int *a, int *b, const int *number, Span at, const char *line) {
    *a = number[*a], *b = number[*b];
    if (*a == *b && *a != NONE)
        report_warning(ctx, at, "this %s left out: its ends are merged", line);
    return *a != *b && *a != NONE && *b != NONE;
}

static void merge_lines(Context *ctx, Document *document, const int *number) {
    NameTable covers = {0};
    for (int i = 0; i < document->marks.count; i++) {
        CoverMark mark = document->marks.items[i];
        Edge *ends = &mark.cover;
        if (!merge_ends(ctx, &ends->lower, &ends->upper, number, mark.at, "cover's attributes are"))
            continue;
        int known = covers.texts.count;
        int place = name_table_intern_list(ctx, &covers, (int[]){ends->lower, ends->upper}, 2);
        CoverMark *first = &document->marks.items[place];
        if (place == known) {
            *first = mark;
            continue;
        }
        first->label = list_labels(ctx, (Name[]){first->label, mark.label}, 2);
        first->style = first->style ? first->style : mark.style;
        first->on = first->on ? first->on : mark.on;
        first->side = first->side ? first->side : mark.side;
        add_to_route(&first->route, mark.route);
    }
    document->marks.count = covers.texts.count;
    int kept = 0;
    for (int i = 0; i < document->links.count; i++) {
        Link link = document->links.items[i];
        if (merge_ends(ctx, &link.from, &link.to, number, link.at, "link is"))
            document->links.items[kept++] = link;
    }
    document->links.count = kept;
}

static void merge_side_labels(Context *ctx, Document *document, const int *number) {
    SideLabel *labels = document->side_labels.items;
    int *place = mem_ints(ctx, (long)FLANKS * document->poset.count, NONE), kept = 0;
    for (int i = 0; i < document->side_labels.count; i++) {
        labels[i].element = number[labels[i].element];
        if (labels[i].element == NONE)
            continue;
        int *own = &place[FLANKS * labels[i].element + (int)labels[i].flank];
        if (*own == NONE)
            labels[ *own = kept++] = labels[i];
        else
            labels[*own].label = list_labels(ctx, (Name[]){labels[*own].label, labels[i].label}, 2);
    }
    document->side_labels.count = kept;
}

// In a row or a column, a merged element stands where the first of its members does.
static void merge_alignments(Alignment *lines, int *count, const int *number,
                             const Alignment **met_in) {
    int lines_kept = 0;
    for (int l = 0; l < *count; l++) {
        Alignment line = lines[l];
        int kept = 0;
        for (int i = 0; i < line.members.count; i++) {
            int member = number[line.members.items[i]];
            if (member == NONE || met_in[member] == &lines[l])
                continue;
            met_in[member] = &lines[l];
            line.turns.items[kept] = line.turns.items[i];
            line.members.items[kept++] = member;
        }
        line.members.count = line.turns.count = kept;
        if (kept > 0)
            lines[lines_kept++] = line;
    }
    *count = lines_kept;
}

// A sorted set that has the first of each of its classes stays sorted. Returns how many it lost.
static int merge_set(IntVector *set, const int *number) {
    int before = set->count;
    set->count = 0;
    for (int i = 0, last = NONE; i < before; i++)
        if (number[set->items[i]] > last)
            set->items[set->count++] = last = number[set->items[i]];
    return before - set->count;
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
    return true;
}

bool renumber_document(Context *ctx, Document *document) {
    int before = document->poset.count, *number = merge_elements(ctx, document), kept = 0;
    merge_lines(ctx, document, number);
    merge_side_labels(ctx, document, number);
    for (int r = 0; r < document->regions.count; r++) {
        Region *region = &document->regions.items[r];
        merge_set(&region->members, number);
        if (region->members.count > 0)
            document->regions.items[kept++] = *region;
    }
    document->regions.count = kept;

    Placing *placing = &document->placing;
    const Alignment **met_in = NEW(ctx, const Alignment *, document->poset.count);
    merge_alignments(placing->rows.items, &placing->rows.count, number, met_in);
    merge_alignments(placing->columns.items, &placing->columns.count, number, met_in);
    // A junction's side has only the first of each class, so what it loses is dropped. The junction
    // then goes, since the rest may well meet elsewhere.
    kept = 0;
    for (int j = 0; j < placing->junctions.count; j++) {
        Junction *junction = &placing->junctions.items[j];
        if (merge_set(&junction->lower, number) || merge_set(&junction->upper, number))
            continue;
        number[before + j] = document->poset.count + kept;
        placing->junctions.items[kept++] = *junction;
    }
    placing->junctions.count = kept;
    renumber_routes(placing, number);
    return merge_pins(ctx, document, number);
}
