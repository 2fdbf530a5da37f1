// `*`, ideals and completion: orders that are made from others, and named after their elements.
#include "input/language/functions.h"

#include "base/bounds.h"
#include "text/names.h"
#include <stdlib.h>

static int compare_ints(const void *left, const void *right) {
    return *(const int *)left - *(const int *)right;
}

void sort_ints(int *items, int count) {
    qsort(items, (size_t)count, sizeof *items, compare_ints);
}

bool check_distinct(Evaluator *ev, Mark start, Mark end) {
    int errors = ev->ctx->errors;
    ev->stamp++;
    Span reported = NOWHERE;
    for (int i = start.member; i < end.member && ev->ctx->errors <= MAX_MESSAGES; i++) {
        Member member = ev->members.items[i];
        if (member.symbol == NONE)
            continue;
        Symbol *symbol = symbol_at(ev, member.symbol);
        if (symbol->stamp == ev->stamp && member.at.offset != reported.offset) {
            report_error(ev->ctx, member.at, "the operands of ; and || share the name %s",
                         show_name(ev->ctx, symbol_name(ev, member.symbol)));
            if (symbol->generated)
                report_hint(ev->ctx, "a product tells copies apart: (a * P) || (b * P)");
            else
                report_hint(ev->ctx, "rename one, or write _ for a new element; to relate an "
                                     "element again, add a line such as a < b");
            reported = member.at;
        }
        symbol->stamp = ev->stamp;
    }
    return ev->ctx->errors == errors;
}

static bool check_operand_value(Evaluator *ev, Mark start, Mark end, Span at) {
    int64_t count = end.member - start.member;
    if (count > MAX_RELATION_ELEMENTS) {
        report_too_many_elements(ev->ctx, at);
        return false;
    }
    return check_distinct(ev, start, end) && spend_work(ev, closure_work(count), at);
}

static Poset operand_poset(const Evaluator *ev, Mark start, Mark end) {
    return poset_of_shape(ev->ctx, copy_value(ev, start, end), end.member - start.member);
}

// Takes all from `start` on off the stack, and returns a copy of its members.
static Member *pop_members(Evaluator *ev, Mark start) {
    RESERVE(ev->ctx, &ev->members, 0);
    Member *members =
        CLONE(ev->ctx, Member, ev->members.items + start.member, ev->members.count - start.member);
    ev->members.count = start.member;
    ev->shape.tree.count = start.tree;
    ev->shape.edges.count = start.edge;
    return members;
}

static bool finish(Evaluator *ev, Family *family, Member *operands, Span at) {
    bool sound = push_family_order(ev, family, at);
    family_free(ev->ctx, family);
    mem_free(ev->ctx, operands);
    return sound;
}

static bool is_unlabelled(const Evaluator *ev, Member member) {
    return symbol_name(ev, member.symbol).form == NAME_UNLABELLED;
}

// Pushes the tuple or set of some operands; `brackets` is "()" or "{}".
static void push_compound(Evaluator *ev, const Member *operands, const int *parts, int count,
                          const char *brackets, Span at) {
    for (int i = 0; i < count; i++)
        if (is_unlabelled(ev, operands[parts[i]])) {
            push_member(ev, (Member){NONE, at});
            return;
        }
    name_begin(ev);
    name_signs(ev, (char[]){brackets[0], '\0'});
    for (int i = 0; i < count; i++) {
        name_signs(ev, i ? "," : "");
        name_part(ev, symbol_name(ev, operands[parts[i]].symbol), at);
    }
    name_signs(ev, brackets + 1);
    push_member(ev, (Member){name_end(ev), at});
}

// Commas in the parts can make two compounds read alike: ("a,b", c) and (a, "b,c").
bool check_new_names(Evaluator *ev, int first, Span at) {
    ev->stamp++;
    for (int i = first; i < ev->members.count; i++) {
        int symbol = ev->members.items[i].symbol;
        if (symbol == NONE)
            continue;
        if (symbol_at(ev, symbol)->stamp == ev->stamp) {
            report_error(ev->ctx, at, "two of these elements would both be named %s",
                         show_name(ev->ctx, symbol_name(ev, symbol)));
            report_hint(ev->ctx, "rename the parts that have a comma in them");
            return false;
        }
        symbol_at(ev, symbol)->stamp = ev->stamp;
    }
    return true;
}

bool apply_product(Evaluator *ev, const Mark *starts, int count, Span at) {
    Context *ctx = ev->ctx;
    Mark top = stack_top(ev);
    for (int f = 0; f < count; f++)
        if (!check_operand_value(ev, starts[f], f + 1 < count ? starts[f + 1] : top, at))
            return false;
    Family family = family_new(ctx);
    void *scope = mem_enter(ctx);
    Poset *factors = NEW(ctx, Poset, count);
    for (int f = 0; f < count; f++)
        factors[f] = operand_poset(ev, starts[f], f + 1 < count ? starts[f + 1] : top);
    family_product(ctx, &family, factors, count);
    mem_leave(ctx, scope);
    Member *operands = pop_members(ev, starts[0]);
    int *parts = NEW(ctx, int, count);
    for (int element = 0; element < family.count && spend_work(ev, count, at); element++) {
        for (int f = count - 1, rest = element, end = top.member; f >= 0; f--) {
            int size = end - starts[f].member;
            parts[f] = starts[f].member - starts[0].member + rest % size;
            rest /= size;
            end -= size;
        }
        push_compound(ev, operands, parts, count, "()", at);
    }
    mem_free(ctx, parts);
    return finish(ev, &family, operands, at) && check_new_names(ev, starts[0].member, at);
}

// The one element by which an edge of the lattice enlarges an ideal.
static int added_by(const Family *family, Edge edge) {
    Code before = family_code(family, edge.lower);
    Code after = family_code(family, edge.upper);
    int i = 0;
    for (int j = 0; j < after.length; j++)
        i += after.items[j] == before.items[i];
    return before.items[i];
}

// An ideal is found by an edge from a smaller one, so it is that one and one more element.
static void push_ideals(Evaluator *ev, const Family *family, const Member *operands, Span at) {
    Context *ctx = ev->ctx;
    int base = ev->members.count;
    int *smaller = NEW(ctx, int, family->count);
    int *added = NEW(ctx, int, family->count);
    int *parts = NEW(ctx, int, family->count);
    push_compound(ev, operands, parts, 0, "{}", at);
    for (int e = 0; e < family->edges.count && !ev->halted; e++) {
        Edge edge = family->edges.items[e];
        if (edge.upper < ev->members.count - base)
            continue;
        smaller[edge.upper] = edge.lower;
        added[edge.upper] = added_by(family, edge);
        if (ev->members.items[base + edge.lower].symbol == NONE) {
            push_member(ev, (Member){NONE, at});
            continue;
        }
        int count = 0;
        for (int ideal = edge.upper; ideal > 0; ideal = smaller[ideal])
            parts[count++] = added[ideal];
        sort_ints(parts, count);
        push_compound(ev, operands, parts, count, "{}", at);
    }
    mem_free(ctx, smaller);
    mem_free(ctx, added);
    mem_free(ctx, parts);
}

typedef void Construction(Context *ctx, Family *family, Poset *poset);

static Family construct(Evaluator *ev, Construction *construction, Mark start) {
    Family family = family_new(ev->ctx);
    void *scope = mem_enter(ev->ctx);
    Poset poset = operand_poset(ev, start, stack_top(ev));
    construction(ev->ctx, &family, &poset);
    mem_leave(ev->ctx, scope);
    return family;
}

bool apply_ideals(Evaluator *ev, Mark start, Span at) {
    if (!check_operand_value(ev, start, stack_top(ev), at))
        return false;
    Family family = construct(ev, family_ideals, start);
    Member *operands = pop_members(ev, start);
    if (family.status == FAMILY_COMPLETE)
        push_ideals(ev, &family, operands, at);
    return finish(ev, &family, operands, at) && check_new_names(ev, start.member, at);
}

bool apply_completion(Evaluator *ev, Mark start, Span at) {
    if (!check_operand_value(ev, start, stack_top(ev), at))
        return false;
    int kept = ev->members.count - start.member;
    Family family = construct(ev, family_completion, start);
    Member *operands = pop_members(ev, start);
    for (int i = 0; i < family.count; i++)
        push_member(ev, i < kept ? operands[i] : (Member){NONE, at});
    return finish(ev, &family, operands, at);
}
