// Makes the junctions that the file asks for, and the routes at them, now that the order is known.
#include "input/language/finish/finish.h"

#include "base/sort.h"
#include "confluent/bicliques.h"
#include "input/language/statements/statements.h"

enum { COMPARISONS_PER_STEP = 16 };

typedef struct {
    Evaluator *ev;
    Document *document;
    NameTable junctions, segments; // numbered as the placing's junctions and routes are
} Joiner;

static bool is_below(const Joiner *j, int lower, int upper) {
    return poset_less(j->ev->ctx, &j->document->poset, lower, upper);
}

// The maximal, or else the minimal, members of an operand, sorted. Empty if a name is no element.
static IntVector extremes_of(Joiner *j, const Node *operand, bool maximal, const char *role) {
    Evaluator *ev = j->ev;
    IntVector all = {0}, kept = {0};
    if (!select_list(ev, operand, role, &all))
        return kept;
    spend_work(ev, (int64_t)all.count * all.count / COMPARISONS_PER_STEP, operand->at);
    for (int i = 0; i < all.count; i++)
        all.items[i] = first_twin(ev, all.items[i]);
    sort_ints(all.items, all.count);
    for (int i = 0; i < all.count; i++) {
        bool extreme = i == 0 || all.items[i] != all.items[i - 1];
        for (int k = 0; k < all.count && extreme; k++)
            extreme = !is_below(j, all.items[maximal ? i : k], all.items[maximal ? k : i]);
        if (extreme)
            PUSH(ev->ctx, &kept, all.items[i]);
    }
    mem_free(ev->ctx, all.items);
    return kept;
}

static bool check_sides(Joiner *j, const Junction *junction, bool loose) {
    Context *ctx = j->ev->ctx;
    for (int i = 0; i < junction->lower.count; i++)
        for (int k = 0; k < junction->upper.count; k++) {
            int lower = junction->lower.items[i], upper = junction->upper.items[k];
            if (!is_below(j, lower, upper))
                return !loose &&
                       refuse(ctx, junction->at,
                              "this junction would show %s below %s, which the order does not "
                              "have" HINT
                              "a junction states no relation: take one of the two out of it, or "
                              "state the relation on a line of its own",
                              show_name(ctx, j->document->elements[lower].name),
                              show_name(ctx, j->document->elements[upper].name));
        }
    return junction->lower.count > 0 && junction->upper.count > 0;
}

// A route that is only loose asks for no junction, as it states no cover.
static bool only_routes(const Attributes *given) {
    return given->loose && !given->pin.has_x && !given->pin.has_y;
}

static const char *role_in(const Deferred *demand) {
    return demand->attributes->loose || is_loose(&demand->attributes->pin) ? NULL
                                                                           : "is at a junction";
}

// Returns its number, or NONE.
static int add_junction(Joiner *j, const Deferred *demand) {
    Evaluator *ev = j->ev;
    Placing *placing = &j->document->placing;
    const char *role = role_in(demand);
    Junction junction = {extremes_of(j, side_of_pair(ev, demand, false), true, role),
                         extremes_of(j, side_of_pair(ev, demand, true), false, role),
                         {.element = NONE, .at = demand->at},
                         demand->at};
    if (!check_sides(j, &junction, !role))
        return NONE;
    Writer *key = &ev->name;
    key->length = 0;
    for (int i = 0; i < junction.lower.count; i++)
        write_format(key, "%d<", junction.lower.items[i]);
    for (int i = 0; i < junction.upper.count; i++)
        write_format(key, "%d>", junction.upper.items[i]);
    if (only_routes(demand->attributes))
        return name_table_find(&j->junctions, key->buffer, key->length);
    int number = name_table_intern(ev->ctx, &j->junctions, key->buffer, key->length);
    if (number == placing->junctions.count)
        PUSH(ev->ctx, &placing->junctions, junction);
    merge_pin(ev, &placing->junctions.items[number].pin, demand->attributes->pin);
    return number;
}

// The node at the other end of the route, or NONE. A group names a junction there.
static int other_end(Joiner *j, int number, const Node *end, const IntVector *named, bool leaves) {
    const Placing *placing = &j->document->placing;
    const Junction *own = &placing->junctions.items[number];
    const IntVector *side = leaves ? &own->upper : &own->lower;
    for (int i = 0; i < side->count && end->kind != NODE_GROUP; i++)
        if (side->items[i] == *named->items)
            return side->items[i];
    if (end->kind != NODE_GROUP)
        return NONE;
    spend_work(j->ev, placing->junctions.count / COMPARISONS_PER_STEP, end->at);
    int other = only_junction_with(placing, named, leaves, number);
    if (other == NONE)
        return NONE;
    const Junction *lower = &placing->junctions.items[leaves ? number : other];
    const Junction *upper = &placing->junctions.items[leaves ? other : number];
    Poset *poset = &j->document->poset;
    return all_beyond(j->ev->ctx, poset, &upper->upper, &lower->upper, true) &&
                   all_beyond(j->ev->ctx, poset, &lower->lower, &upper->lower, false)
               ? poset->count + other
               : NONE;
}

static void add_route(Joiner *j, const Deferred *demand, int number) {
    Context *ctx = j->ev->ctx;
    Placing *placing = &j->document->placing;
    const char *role = role_in(demand);
    bool leaves = demand->attributes->to;
    const Node *end = node_at(j->ev, leaves ? demand->attributes->to : demand->attributes->from);
    IntVector named = extremes_of(j, end, !leaves, role);
    int own = j->document->poset.count + number;
    int other = named.count ? other_end(j, number, end, &named, leaves) : NONE;
    if (other == NONE && named.count && role)
        refuse(ctx, demand->at,
               leaves ? "no line of this junction goes there" HINT
                        "to= names one of its least upper elements, or in braces those of "
                        "one junction above it"
                      : "no line of this junction comes from there" HINT
                        "from= names one of its greatest lower elements, or in braces "
                        "those of one junction below it");
    if (other == NONE)
        return;
    int ends[] = {leaves ? own : other, leaves ? other : own};
    int route = name_table_intern_list(ctx, &j->segments, ends, 2);
    if (route == placing->routes.count)
        PUSH(ctx, &placing->routes, (JunctionRoute){.segment = {ends[0], ends[1]}});
    merge_route(j->ev, &placing->routes.items[route].route, demand->attributes->route);
}

void apply_junctions(Evaluator *ev) {
    Joiner j = {ev, .document = ev->document};
    const Deferred *demands = ev->deferred.items;
    int *number = mem_ints(ev->ctx, ev->deferred.count, NONE);
    // A route may name a junction of a later line.
    for (int d = 0; d < ev->deferred.count; d++)
        if (demands[d].kind == STATEMENT_JUNCTION && !only_routes(demands[d].attributes))
            number[d] = add_junction(&j, &demands[d]);
    for (int d = 0; d < ev->deferred.count; d++) {
        if (demands[d].kind == STATEMENT_JUNCTION && only_routes(demands[d].attributes))
            number[d] = add_junction(&j, &demands[d]);
        if (number[d] != NONE && has_route(&demands[d].attributes->route))
            add_route(&j, &demands[d], number[d]);
    }
    name_table_free(ev->ctx, &j.junctions);
    name_table_free(ev->ctx, &j.segments);
    mem_free(ev->ctx, number);
}
