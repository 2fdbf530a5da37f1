// realizer(...) and permutation(...): an order as what some linear orders agree on.
#include "input/language/expressions/stack.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "base/suggest.h"

static void push_written(Evaluator *ev, const Node *name, Span use) {
    Member member = member_of(ev, name);
    member.at = use.offset == NONE ? member.at : use;
    PUSH(ev->ctx, &ev->members, member);
}

static bool refuse_repeat(Evaluator *ev, const Node *name, const char *where) {
    return refuse(ev->ctx, name->at, "%s comes twice in %s" HINT "each element has one place in it",
                  show_source(ev->ctx, name->at), where);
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
    bool direct = place_directly(values, count, rising), distinct = true;
    if (!direct)
        sort_places(ev->ctx, values, count, memcpy(rising, orders, (size_t)count * sizeof(int)));
    for (int i = 1; i < count && !direct && distinct; i++)
        if (values[rising[i]] == values[rising[i - 1]])
            distinct = refuse_repeat(ev, &items[rising[i]], "the permutation");
    mem_free(ev->ctx, values);
    return distinct ? orders : NULL;
}

// Realizers

// The name nodes of a linear order, from the bottom up.
static void list_names(Evaluator *ev, const Node *order, IntVector *names) {
    names->count = 0;
    const Node *first = first_in(ev, order, NODE_CHAIN);
    for (const Node *name = first; name; name = next_in(ev, order, name))
        PUSH(ev->ctx, names, (int)(name - ev->nodes.items));
    for (int i = 0; i < names->count / 2 && !rises(next_of(ev, first)); i++)
        swap_ints(&names->items[i], &names->items[names->count - 1 - i]);
}

typedef struct {
    IntVector first; // the name nodes of the first order
    int base;        // a name's stamp is this plus its place in the first order
    int *seen_in;    // for each place, the last order that had it
} Roster;

static void report_stranger(Evaluator *ev, const Roster *roster, const Node *name) {
    report_error(ev->ctx, name->at,
                 "the orders of a realizer need the same names: %s is not in the first",
                 show_source(ev->ctx, name->at));
    Suggestion suggestion = {.word = text_of(ev, name)};
    for (int i = 0; i < roster->first.count; i++)
        suggestion_offer(&suggestion, text_of(ev, node_at(ev, roster->first.items[i])));
    if (is_anonymous(ev, name))
        report_hint(ev->ctx, "'_' is a new element each time: number it, as _1");
    else if (suggestion.best)
        report_hint(ev->ctx, "did you mean '%s'?", suggestion.best);
}

static void hint_missing(Evaluator *ev, const Roster *roster, const IntVector *names) {
    enum { MOST_SHOWN = 8 };
    bool *present = NEW(ev->ctx, bool, roster->first.count);
    for (int i = 0; i < names->count; i++) {
        int place = symbol_at(ev, node_at(ev, names->items[i])->value)->stamp - roster->base;
        if (place >= 0)
            present[place] = true;
    }
    Writer list = writer_to_memory(ev->ctx);
    for (int i = 0, shown = 0; i < roster->first.count && shown <= MOST_SHOWN; i++)
        if (!present[i])
            write_format(&list, "%s%s", list.length ? ", " : "",
                         shown++ < MOST_SHOWN
                             ? show_source(ev->ctx, node_at(ev, roster->first.items[i])->at)
                             : "...");
    if (list.length)
        report_hint(ev->ctx, "this order lacks %s", writer_string(&list));
    else
        report_hint(ev->ctx, "add it to every order, or remove it");
}

// Writes order `number` as places in the first one.
static bool translate(Evaluator *ev, Roster *roster, const Node *order, int number,
                      const IntVector *names, int *places) {
    for (int i = 0; i < names->count; i++) {
        const Node *name = node_at(ev, names->items[i]);
        int place = symbol_at(ev, name->value)->stamp - roster->base;
        if (place < 0 || is_anonymous(ev, name)) {
            report_stranger(ev, roster, name);
            hint_missing(ev, roster, names);
            return false;
        }
        if (roster->seen_in[place] == number)
            return refuse_repeat(ev, name, "one linear order");
        roster->seen_in[place] = number;
        places[i] = place;
    }
    if (names->count == roster->first.count)
        return true;
    report_error(ev->ctx, order->at, "the orders of a realizer need the same names");
    hint_missing(ev, roster, names);
    return false;
}

static bool enrol(Evaluator *ev, Roster *roster, Span use) {
    roster->base = ev->stamp + 1;
    roster->seen_in = NEW(ev->ctx, int, roster->first.count);
    ev->stamp += roster->first.count;
    for (int i = 0; i < roster->first.count; i++) {
        const Node *name = node_at(ev, roster->first.items[i]);
        push_written(ev, name, use);
        if (is_anonymous(ev, name))
            continue;
        if (symbol_at(ev, name->value)->stamp >= roster->base)
            return refuse_repeat(ev, name, "one linear order");
        symbol_at(ev, name->value)->stamp = roster->base + i;
    }
    return true;
}

static int *push_realizer(Evaluator *ev, const Node *call, Span use, int *order_count) {
    const Node *order = first_argument(ev, call);
    Roster roster = {0};
    list_names(ev, order, &roster.first);
    int count = roster.first.count;
    bool sound = enrol(ev, &roster, use);
    IntVector orders = {identity_order(ev->ctx, count), count, count};
    IntVector names = {0};
    for (*order_count = 1; sound && (order = next_of(ev, order)); ++*order_count) {
        list_names(ev, order, &names);
        RESERVE(ev->ctx, &orders, count);
        sound = translate(ev, &roster, order, *order_count, &names, orders.items + orders.count);
        orders.count += count;
    }
    FREE_EACH(ev->ctx, names.items, roster.first.items, roster.seen_in);
    return sound ? orders.items : NULL;
}

int *push_linear_orders(Evaluator *ev, const Node *call, Span use, int *order_count) {
    *order_count = 2;
    int *orders = function_of(ev, call)->kind == CALL_PERMUTATION
                      ? push_permutation(ev, call, use)
                      : push_realizer(ev, call, use, order_count);
    return spend_work(ev, (int64_t)*order_count * call->size, call->at) ? orders : NULL;
}

Family intersect_orders(Context *ctx, int *orders, int order_count, int count) {
    Family family = {0};
    void *scope = mem_enter(ctx);
    family_intersection(ctx, &family, orders, order_count, count);
    family_leave(ctx, scope, &family);
    mem_free(ctx, orders);
    return family;
}
