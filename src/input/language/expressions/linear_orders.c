// realizer(...) and permutation(...): an order as what some linear orders agree on.
#include "input/language/expressions/expressions.h"

static void push_written(Evaluator *ev, const Node *name, Span use) {
    Member member = member_of(ev, name);
    member.at = use.offset == NONE ? member.at : use;
    PUSH(ev->ctx, &ev->members, member);
}

static _Noreturn void reject_repeat(Evaluator *ev, const Node *name, const char *where) {
    reject(ev->ctx, name->at, "%s comes twice in %s" HINT "each element has one place in it",
           show_node(ev, name), where);
}

// Permutations

// Sorts `places` by their values. A double holds only half of a value exactly, so it takes two
// passes.
static void sort_places(Context *ctx, const int64_t *values, int count, int *places) {
    double *key = NEW(ctx, double, count);
    for (int shift = 0; shift <= 32; shift += 32) {
        for (int i = 0; i < count; i++)
            key[i] = shift ? (double)(values[i] >> shift) : (uint32_t)values[i];
        sort_by_key(ctx, places, count, key);
    }
    mem_free(ctx, key);
}

// In linear time, if the values are consecutive, as they nearly always are.
static bool place_directly(const int64_t *values, int count, int *rising) {
    int64_t least = values[0];
    for (int i = 0; i < count; i++) {
        least = values[i] < least ? values[i] : least;
        rising[i] = NONE;
    }
    for (int i = 0; i < count; i++) {
        uint64_t rank = (uint64_t)values[i] - (uint64_t)least;
        if (rank >= (uint64_t)count || rising[rank] != NONE)
            return false;
        rising[rank] = i;
    }
    return true;
}

static int *push_permutation(Evaluator *ev, const Node *call, Span use) {
    int count = call->size, *orders = identity_order(ev->ctx, 2 * count), *rising = orders + count;
    int64_t *values = NEW(ev->ctx, int64_t, count);
    const Node *items = first_argument(ev, call); // names, so they stand side by side
    for (int i = 0; i < count; i++) {
        integer_of(ev, &items[i], &values[i]);
        push_written(ev, &items[i], use);
    }
    if (!place_directly(values, count, rising)) {
        sort_places(ev->ctx, values, count, memcpy(rising, orders, (size_t)count * sizeof(int)));
        for (int i = 1; i < count; i++)
            if (values[rising[i]] == values[rising[i - 1]])
                reject_repeat(ev, &items[rising[i]], "the permutation");
    }
    mem_free(ev->ctx, values);
    return orders;
}

// Realizers

// The nodes of its names stand side by side, from the bottom up or from the top down.
typedef struct {
    const Node *bottom;
    ptrdiff_t step, count;
} LinearOrder;

static LinearOrder linear_order(const Evaluator *ev, const Node *node) {
    const Node *first = first_in(ev, node, NODE_CHAIN);
    ptrdiff_t count = 1;
    while (next_in(ev, node, first + count - 1))
        count++;
    return count == 1 || rises(first + 1) ? (LinearOrder){first, 1, count}
                                          : (LinearOrder){first + count - 1, -1, count};
}

static const Node *name_in(LinearOrder order, int place) {
    return order.bottom + place * order.step;
}

typedef struct {
    LinearOrder first;
    int base;     // a name's stamp is this plus its place in the first order
    int *seen_in; // for each place, the last order that had it
} Roster;

static void report_stranger(Evaluator *ev, const Roster *roster, const Node *name) {
    report_error(ev->ctx, name->at,
                 "the orders of a realizer need the same names: %s is not in the first",
                 show_node(ev, name));
    Suggestion suggestion = {.word = text_of(ev, name)};
    for (int i = 0; i < roster->first.count; i++)
        suggestion_offer(&suggestion, text_of(ev, name_in(roster->first, i)));
    if (is_anonymous(ev, name))
        report_hint(ev->ctx, "'_' is a new element each time: number it, as _1");
    else if (suggestion.best)
        report_hint(ev->ctx, "did you mean '%s'?", suggestion.best);
}

static void hint_missing(Evaluator *ev, const Roster *roster, int number) {
    enum { MOST_SHOWN = 8 };
    Writer list = writer_to_memory(ev->ctx);
    for (int i = 0, shown = 0; i < roster->first.count && shown <= MOST_SHOWN; i++)
        if (roster->seen_in[i] != number)
            write_format(&list, "%s%s", list.length ? ", " : "",
                         shown++ < MOST_SHOWN ? show_node(ev, name_in(roster->first, i)) : "...");
    if (list.length)
        report_hint(ev->ctx, "this order lacks %s", writer_string(&list));
    else
        report_hint(ev->ctx, "add it to every order, or remove it");
}

// Adds order `number` as places in the first one.
static void translate(Evaluator *ev, Roster *roster, const Node *node, int number,
                      IntVector *places) {
    LinearOrder order = linear_order(ev, node);
    const Node *stranger = NULL;
    for (int i = 0; i < order.count; i++) {
        const Node *name = name_in(order, i);
        int place = symbol_at(ev, name->value)->stamp - roster->base;
        if (place < 0 || is_anonymous(ev, name))
            stranger = stranger ? stranger : name;
        else if (roster->seen_in[place] == number && !stranger)
            reject_repeat(ev, name, "one linear order");
        else
            roster->seen_in[place] = number;
        PUSH(ev->ctx, places, place);
    }
    if (stranger)
        report_stranger(ev, roster, stranger);
    else if (order.count != roster->first.count)
        report_error(ev->ctx, node->at, "the orders of a realizer need the same names");
    else
        return;
    hint_missing(ev, roster, number);
    stop_reading(ev->ctx);
}

static int *push_realizer(Evaluator *ev, const Node *call, Span use, int *order_count) {
    const Node *order = first_argument(ev, call);
    int count = (int)linear_order(ev, order).count;
    Roster roster = {linear_order(ev, order), ev->stamp + 1, NEW(ev->ctx, int, count)};
    ev->stamp += count;
    for (int i = 0; i < count; i++) {
        const Node *name = name_in(roster.first, i);
        push_written(ev, name, use);
        if (is_anonymous(ev, name))
            continue;
        if (symbol_at(ev, name->value)->stamp >= roster.base)
            reject_repeat(ev, name, "one linear order");
        symbol_at(ev, name->value)->stamp = roster.base + i;
    }
    IntVector orders = {identity_order(ev->ctx, count), count, count};
    for (*order_count = 1; (order = next_of(ev, order)); ++*order_count)
        translate(ev, &roster, order, *order_count, &orders);
    mem_free(ev->ctx, roster.seen_in);
    return orders.items;
}

int *push_linear_orders(Evaluator *ev, const Node *call, Span use, int *order_count) {
    *order_count = 2;
    int *orders = function_of(ev, call)->kind == CALL_PERMUTATION
                      ? push_permutation(ev, call, use)
                      : push_realizer(ev, call, use, order_count);
    spend_work(ev, (int64_t)*order_count * call->size, call->at);
    return orders;
}

Family intersect_orders(Context *ctx, int *orders, int order_count, int count) {
    Family family = {0};
    void *scope = mem_enter(ctx);
    family_intersection(ctx, &family, orders, order_count, count);
    family_leave(ctx, scope, &family);
    mem_free(ctx, orders);
    return family;
}
