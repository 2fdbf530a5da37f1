// Evaluates a checked expression, with a stack of its own in place of recursion.
#include "input/language/expressions/expressions.h"

// Turning a value over is a few quick passes, and counts for less than building it.
enum { REVERSALS_PER_STEP = 16 };

// A node whose operands are being evaluated.
typedef struct {
    const Node *node;
    const Node *operand; // the next one, or NULL
    Span use;            // the outermost `let` name that led here, or NOWHERE
    StackMark start;
    int operand_count; // of those that have elements
} Pending;

typedef struct {
    Evaluator *ev;
    VECTOR(Pending) frames;
    VECTOR(StackMark) factors; // where the operands of unfinished products start
} Walk;

static const Node *meaning_of(const Evaluator *ev, const Node *node, Span *use) {
    if (node->kind != NODE_USE)
        return node;
    *use = use->offset == NONE ? node->at : *use;
    return node_at(ev, node->value);
}

static bool is_call_of(const Evaluator *ev, const Node *node, CallKind kind) {
    return node->kind == NODE_CALL && function_of(ev, node)->kind == kind;
}

static Span place_of(const Node *node, Span use) {
    return use.offset == NONE ? node->at : use;
}

static void push_intersection(Evaluator *ev, const Node *call, Span use) {
    int first = ev->members.count, order_count;
    int *orders = push_linear_orders(ev, call, use, &order_count);
    int count = ev->members.count - first;
    for (int i = first; i < ev->members.count; i++)
        PUSH(ev->ctx, &ev->shape.tree, (TreeNode){TREE_ELEMENT, i});
    if (order_count == 1) {
        mem_free(ev->ctx, orders);
        push_operator(ev, TREE_SERIES, count);
        return;
    }
    Family family = intersect_orders(ev->ctx, orders, order_count, count);
    push_family_order(ev, &family, place_of(call, use));
}

// Pushes the value of a node that has no operands, or else a frame.
static void enter(Walk *walk, const Node *node, Span use) {
    Evaluator *ev = walk->ev;
    node = meaning_of(ev, node, &use);
    for (; is_call_of(ev, node, CALL_DUAL) && is_call_of(ev, first_argument(ev, node), CALL_DUAL);
         spend_work(ev, 1, node->at))
        node = meaning_of(ev, first_argument(ev, first_argument(ev, node)), &use);
    spend_work(ev, 1, place_of(node, use));
    if (node->kind == NODE_NAME)
        push_member(ev, (Member){member_of(ev, node).symbol, place_of(node, use)});
    else if (node->kind != NODE_CALL)
        PUSH(ev->ctx, &walk->frames, (Pending){node, child_of(ev, node), use, stack_top(ev), 0});
    else if (takes_expression(function_of(ev, node)))
        PUSH(ev->ctx, &walk->frames,
             (Pending){node, first_argument(ev, node), use, stack_top(ev), 0});
    else if (is_call_of(ev, node, CALL_REALIZER) || is_call_of(ev, node, CALL_PERMUTATION))
        push_intersection(ev, node, use);
    else
        push_generated(ev, node, place_of(node, use));
}

static void leave(Walk *walk, const Pending *frame) {
    Evaluator *ev = walk->ev;
    const Node *node = frame->node;
    Span at = place_of(node, frame->use);
    if (node->kind == NODE_SEQUENCE) {
        bool series = next_of(ev, child_of(ev, node))->sign == SIGN_SERIES;
        push_operator(ev, series ? TREE_SERIES : TREE_PARALLEL, frame->operand_count);
    } else if (node->kind == NODE_PRODUCT) {
        walk->factors.count -= frame->operand_count;
        apply_product(ev, walk->factors.items + walk->factors.count, frame->operand_count, at);
    } else if (is_call_of(ev, node, CALL_DUAL)) {
        StackMark top = stack_top(ev);
        int size = top.tree - frame->start.tree + top.edge - frame->start.edge;
        spend_work(ev, size / REVERSALS_PER_STEP, at);
        reverse_value(ev, frame->start);
    } else {
        apply_construction(ev, function_of(ev, node)->kind, frame->start, at);
    }
}

static void step(Walk *walk) {
    Evaluator *ev = walk->ev;
    Pending *frame = &walk->frames.items[walk->frames.count - 1];
    const Node *operand = frame->operand;
    // The size that the check found is only a lower bound for what is generated with its covers.
    if (frame->node->kind == NODE_SEQUENCE && frame->node->poset_form != FORM_TREE &&
        ev->members.count - frame->start.member > MAX_RELATION_ELEMENTS)
        reject_too_many_elements(ev->ctx, place_of(frame->node, frame->use));
    if (!operand) {
        walk->frames.count--;
        leave(walk, frame);
        return;
    }
    frame->operand = next_of(ev, operand);
    spend_work(ev, operand->size == 0, operand->at);
    if (operand->size == 0)
        return;
    frame->operand_count++;
    if (frame->node->kind == NODE_PRODUCT)
        PUSH(ev->ctx, &walk->factors, stack_top(ev));
    enter(walk, operand, frame->use);
}

Expression evaluate_expression(Evaluator *ev, const Node *root) {
    ev->members.count = ev->shape.tree.count = ev->shape.edges.count = 0;
    if (root->poset_form == FORM_REALIZER) {
        Span use = NOWHERE;
        const Node *call = meaning_of(ev, root, &use);
        return (Expression){.orders = push_linear_orders(ev, call, use, &(int){0}), .at = root->at};
    }
    Walk walk = {.ev = ev};
    for (enter(&walk, root, NOWHERE); walk.frames.count > 0;)
        step(&walk);
    FREE_EACH(ev->ctx, walk.frames.items, walk.factors.items);
    check_distinct(ev, (StackMark){0}, stack_top(ev));
    Expression expression = {.shape = ev->shape, .at = root->at};
    ev->shape = (Shape){0};
    return expression;
}
