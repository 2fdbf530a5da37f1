// The functions that make an order from numbers or sets, with the names of its elements.
#include "input/language/expressions/expressions.h"

static void name_numbers(Evaluator *ev, Code code, const char *open, const char *between,
                         const char *close) {
    name_signs(ev, open);
    for (int i = 0; i < code.length; i++) {
        name_signs(ev, i ? between : "");
        name_number(ev, code.items[i]);
    }
    name_signs(ev, close);
}

static void name_blocks(Evaluator *ev, Code block) {
    for (int first = 0; first < block.length; first++) {
        name_signs(ev, first > 0 && block.items[first] == first ? "|" : "");
        for (int i = first; i < block.length; i++)
            if (block.items[i] == first)
                name_number(ev, i + 1);
    }
}

static void generate_named(Evaluator *ev, Family *family, FamilyKind kind, int n, Span at) {
    void *scope = mem_enter(ev->ctx);
    family_named(ev->ctx, family, kind, n);
    family_leave(ev->ctx, scope, family);
    for (int element = 0; element < family->count; element++) {
        name_begin(ev);
        if (kind == FAMILY_BOOLEAN)
            name_numbers(ev, family_code(family, element), "{", ",", "}");
        else if (kind == FAMILY_YOUNG || kind == FAMILY_DOMINANCE)
            name_numbers(ev, family_code(family, element), "(", ",", ")");
        else if (kind == FAMILY_BRUHAT || kind == FAMILY_WEAK)
            name_numbers(ev, family_code(family, element), "", "", "");
        else if (kind == FAMILY_PARTITIONS)
            name_blocks(ev, family_code(family, element));
        push_member(ev, (Member){ev->name.length ? name_end(ev) : NONE, at});
    }
}

static void generate_divisors(Evaluator *ev, Family *family, int64_t n, Span at) {
    // Splitting a large number takes up to its fourth root in steps.
    spend_work(ev, (int64_t)1 << (64 - __builtin_clzll((uint64_t)n)) / 4, at);
    int64_t *divisors = family_divisors(ev->ctx, family, n);
    for (int i = 0; divisors && i < family->count; i++) {
        name_begin(ev);
        name_number(ev, divisors[i]);
        push_member(ev, (Member){name_end(ev), at});
    }
    mem_free(ev->ctx, divisors);
}

typedef VECTOR(int64_t) NumberVector;

// Pushes the numbers of a range that have not come before.
static void push_range(Evaluator *ev, const Node *item, NumberVector *numbers, Span at) {
    const Node *first = first_in(ev, item, NODE_RANGE);
    int64_t from, to;
    integer_of(ev, first, &from);
    integer_of(ev, item->kind == NODE_RANGE ? next_of(ev, first) : item, &to);
    spend_work(ev, to - from + 1, at);
    for (int64_t step = 0; step <= to - from; step++) {
        name_begin(ev);
        name_number(ev, from + step);
        int symbol = name_end(ev);
        if (met_before(ev, symbol))
            continue;
        PUSH(ev->ctx, numbers, from + step);
        push_member(ev, (Member){symbol, at});
    }
}

static void generate_divisibility(Evaluator *ev, Family *family, const Node *first, Span at) {
    NumberVector numbers = {0};
    ev->stamp++;
    for (const Node *item = first; item && numbers.count <= MAX_RELATION_ELEMENTS;
         item = next_of(ev, item))
        push_range(ev, item, &numbers, at);
    void *scope = mem_enter(ev->ctx);
    if (numbers.count > MAX_RELATION_ELEMENTS)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
    else
        family_divisibility(ev->ctx, family, numbers.items, numbers.count);
    family_leave(ev->ctx, scope, family);
    mem_free(ev->ctx, numbers.items);
}

// Names the set as it is written, and leaves its members' symbols in `members`, rising.
static void read_set(Evaluator *ev, const Node *set, IntVector *members, Span at) {
    members->count = 0;
    ev->stamp++;
    name_begin(ev);
    name_signs(ev, "{");
    for (const Node *name = child_of(ev, set); name; name = next_of(ev, name)) {
        if (met_before(ev, name->value))
            continue;
        name_signs(ev, members->count ? "," : "");
        name_part(ev, (Name){text_of(ev, name), name->name_form}, at);
        PUSH(ev->ctx, members, name->value);
    }
    name_signs(ev, "}");
    sort_ints(members->items, members->count);
}

static void generate_inclusion(Evaluator *ev, Family *family, const Node *first, Span at) {
    Context *ctx = ev->ctx;
    NameTable seen = {0};
    IntVector members = {0};
    RESERVE(ctx, &members, 0);
    for (const Node *set = first; set && family->count <= MAX_RELATION_ELEMENTS;
         set = next_of(ev, set)) {
        read_set(ev, set, &members, at);
        spend_work(ev, members.count + 1, at);
        if (name_table_intern_list(ctx, &seen, members.items, members.count) < family->count)
            continue;
        push_member(ev, (Member){name_end(ev), at});
        family_add_code(ctx, family, (Code){members.items, members.count});
    }
    name_table_free(ctx, &seen);
    mem_free(ctx, members.items);
    void *scope = mem_enter(ctx);
    if (family->count > MAX_RELATION_ELEMENTS)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
    else
        family_inclusion(ctx, family);
    family_leave(ctx, scope, family);
}

void push_generated(Evaluator *ev, const Node *call, Span at) {
    const Function *function = function_of(ev, call);
    const Node *argument = first_argument(ev, call);
    int64_t n;
    integer_of(ev, argument, &n);
    if (function->kind == CALL_CHAIN || function->kind == CALL_ANTICHAIN) {
        for (int i = 0; i < n; i++)
            push_member(ev, (Member){NONE, at});
        push_operator(ev, function->kind == CALL_CHAIN ? TREE_SERIES : TREE_PARALLEL, (int)n);
        spend_work(ev, n, at);
        return;
    }
    Family family = {0};
    if (function->kind == CALL_FAMILY)
        generate_named(ev, &family, function->family, (int)n, at);
    else if (function->kind == CALL_DIVISORS)
        generate_divisors(ev, &family, n, at);
    else if (function->kind == CALL_DIVISIBILITY)
        generate_divisibility(ev, &family, argument, at);
    else
        generate_inclusion(ev, &family, argument, at);
    push_family_order(ev, &family, at);
}
