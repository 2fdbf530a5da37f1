// Makes the junctions that the file asks for, and the routes at them, now that the order is known.
#include "input/language/finish/finish.h"

#include "confluent/diagram.h"

enum { COMPARISONS_PER_STEP = 16 };

// The maximal, or else the minimal, members of an operand, sorted. Empty if a name is no element.
static IntVector extremes_of(Evaluator *ev, const Node *operand, bool maximal, const char *role) {
    IntVector all = {0}, kept = {0};
    if (!select_list(ev, operand, role, &all) || all.count == 0)
        return kept;
    spend_work(ev, (int64_t)all.count * all.count / COMPARISONS_PER_STEP, operand->at);
    for (int i = 0; i < all.count; i++)
        all.items[i] = first_twin(ev, all.items[i]);
    sort_ints(all.items, all.count);
    for (int i = 0; i < all.count; i++) {
        bool extreme = i == 0 || all.items[i] != all.items[i - 1];
        for (int k = 0; k < all.count && extreme; k++)
            extreme = !precedes(ev, all.items[i], all.items[k], !maximal);
        if (extreme)
            PUSH(ev->ctx, &kept, all.items[i]);
    }
    return kept;
}

static bool check_sides(Evaluator *ev, IntVector lower, IntVector upper, Span at, bool loose) {
    for (int i = 0; i < lower.count; i++)
        for (int k = 0; k < upper.count; k++)
            if (!precedes(ev, lower.items[i], upper.items[k], false))
                return !loose &&
                       refuse(ev->ctx, at,
                              "this junction would show %s below %s, which the order does not "
                              "have" HINT
                              "a junction states no relation: take one of the two out of it, or "
                              "state the relation on a line of its own",
                              show_element(ev, lower.items[i]), show_element(ev, upper.items[k]));
    return lower.count > 0 && upper.count > 0;
}

// A route that is only loose asks for no junction, as it states no cover.
static bool only_routes(const Attributes *given) {
    return given->loose && !given->pin.has_x && !given->pin.has_y;
}

static const char *role_in(const Attributes *given) {
    return given->loose || is_loose(&given->pin) ? NULL : "is at a junction";
}

// Returns its number, which is also that of its sides in `known`; or NONE.
static int add_junction(Evaluator *ev, const Deferred *demand, NameTable *known) {
    Placing *placing = &ev->document->placing;
    const char *role = role_in(demand->attributes);
    IntVector lower = extremes_of(ev, side_of_pair(ev, demand, false), true, role);
    IntVector upper = extremes_of(ev, side_of_pair(ev, demand, true), false, role);
    if (!check_sides(ev, lower, upper, demand->at, !role))
        return NONE;
    Writer *key = &ev->name;
    key->length = 0;
    for (int i = 0; i < lower.count; i++)
        write_format(key, "%d<", lower.items[i]);
    for (int i = 0; i < upper.count; i++)
        write_format(key, "%d>", upper.items[i]);
    if (only_routes(demand->attributes))
        return name_table_find(known, key->buffer, key->length);
    int number = name_table_intern(ev->ctx, known, key->buffer, key->length);
    if (number == placing->junctions.count)
        PUSH(ev->ctx, &placing->junctions,
             (Junction){lower, upper, {NONE, .at = demand->at}, demand->at});
    merge_pin(ev, &placing->junctions.items[number].pin, demand->attributes->pin);
    return number;
}

// The node at the other end of the route, or NONE. A group names a junction there.
static int other_end(Evaluator *ev, int number, const Node *end, IntVector named, bool leaves) {
    const Placing *placing = &ev->document->placing;
    const Junction *junctions = placing->junctions.items;
    IntVector side = leaves ? junctions[number].upper : junctions[number].lower;
    for (int i = 0; i < side.count && end->kind != NODE_GROUP; i++)
        if (side.items[i] == *named.items)
            return side.items[i];
    spend_work(ev, placing->junctions.count / COMPARISONS_PER_STEP, end->at);
    int other =
        end->kind == NODE_GROUP ? only_junction_with(placing, &named, leaves, number) : NONE;
    if (other == NONE)
        return NONE;
    const Junction *lower = &junctions[leaves ? number : other],
                   *upper = &junctions[leaves ? other : number];
    Poset *poset = &ev->document->poset;
    bool in_order = all_beyond(ev->ctx, poset, &upper->upper, &lower->upper, true) &&
                    all_beyond(ev->ctx, poset, &lower->lower, &upper->lower, false);
    return in_order ? poset->count + other : NONE;
}

// `known` numbers the segments as the placing's routes are.
static void add_route(Evaluator *ev, const Deferred *demand, int number, NameTable *known) {
    Placing *placing = &ev->document->placing;
    const Attributes *given = demand->attributes;
    bool leaves = given->to;
    const Node *end = node_at(ev, leaves ? given->to : given->from);
    IntVector named = extremes_of(ev, end, !leaves, role_in(given));
    int own = ev->elements.count + number;
    int other = named.count ? other_end(ev, number, end, named, leaves) : NONE;
    if (other == NONE && named.count && role_in(given))
        refuse(ev->ctx, demand->at,
               "no line of this junction %s there" HINT
               "%s elements, or in braces those of one junction %s it",
               leaves ? "goes" : "comes from",
               leaves ? "to= names one of its least upper"
                      : "from= names one of its greatest lower",
               leaves ? "above" : "below");
    if (other == NONE)
        return;
    int ends[] = {leaves ? own : other, leaves ? other : own};
    int route = name_table_intern_list(ev->ctx, known, ends, 2);
    if (route == placing->routes.count)
        PUSH(ev->ctx, &placing->routes, (JunctionRoute){.segment = {ends[0], ends[1]}});
    merge_route(ev, &placing->routes.items[route].route, given->route);
}

void apply_junctions(Evaluator *ev) {
    NameTable junctions = {0}, segments = {0};
    const Deferred *demands = ev->deferred.items;
    int *number = mem_ints(ev->ctx, ev->deferred.count, NONE);
    // A route may name a junction of a later line.
    for (int d = 0; d < ev->deferred.count; d++)
        if (demands[d].kind == STATEMENT_JUNCTION && !only_routes(demands[d].attributes))
            number[d] = add_junction(ev, &demands[d], &junctions);
    for (int d = 0; d < ev->deferred.count; d++) {
        if (demands[d].kind == STATEMENT_JUNCTION && only_routes(demands[d].attributes))
            number[d] = add_junction(ev, &demands[d], &junctions);
        if (number[d] != NONE && has_route(&demands[d].attributes->route))
            add_route(ev, &demands[d], number[d], &segments);
    }
}
