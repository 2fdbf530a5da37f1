// Evaluates a checked expression, with a stack of its own in place of recursion.
#include "input/language/expressions/stack.h"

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

static bool push_intersection(Evaluator *ev, const Node *call, Span use) {
    int first = ev->members.count, order_count;
    int *orders = push_linear_orders(ev, call, use, &order_count);
    if (!orders)
        return false;
    int count = ev->members.count - first;
    for (int i = first; i < ev->members.count; i++)
        PUSH(ev->ctx, &ev->shape.tree, (TreeNode){TREE_ELEMENT, i});
    if (order_count == 1) {
        mem_free(ev->ctx, orders);
        push_operator(ev, TREE_SERIES, count);
        return true;
    }
    Family family = intersect_orders(ev->ctx, orders, order_count, count);
    return push_family_order(ev, &family, place_of(call, use));
}

// Pushes the value of a node that has no operands, or else a frame.
static bool enter(Walk *walk, const Node *node, Span use) {
    Evaluator *ev = walk->ev;
    node = meaning_of(ev, node, &use);
    while (is_call_of(ev, node, CALL_DUAL) && is_call_of(ev, first_argument(ev, node), CALL_DUAL) &&
           spend_work(ev, 1, node->at))
        node = meaning_of(ev, first_argument(ev, first_argument(ev, node)), &use);
    if (!spend_work(ev, 1, place_of(node, use)))
        return false;
    if (node->kind == NODE_NAME) {
        push_member(ev, (Member){member_of(ev, node).symbol, place_of(node, use)});
        return true;
    }
    const Node *operand = child_of(ev, node);
    if (node->kind == NODE_CALL) {
        CallKind kind = function_of(ev, node)->kind;
        if (kind == CALL_REALIZER || kind == CALL_PERMUTATION)
            return push_intersection(ev, node, use);
        if (!takes_expression(function_of(ev, node)))
            return push_generated(ev, node, place_of(node, use));
        operand = next_of(ev, operand);
    }
    PUSH(ev->ctx, &walk->frames, (Pending){node, operand, use, stack_top(ev), 0});
    return true;
}

static bool leave(Walk *walk, const Pending *frame) {
    Evaluator *ev = walk->ev;
    const Node *node = frame->node;
    Span at = place_of(node, frame->use);
    if (node->kind == NODE_SEQUENCE) {
        bool series = next_of(ev, child_of(ev, node))->sign == SIGN_SERIES;
        push_operator(ev, series ? TREE_SERIES : TREE_PARALLEL, frame->operand_count);
        return true;
    }
    if (node->kind == NODE_PRODUCT) {
        walk->factors.count -= frame->operand_count;
        return apply_product(ev, walk->factors.items + walk->factors.count, frame->operand_count,
                             at);
    }
    if (!is_call_of(ev, node, CALL_DUAL))
        return apply_construction(ev, function_of(ev, node)->kind, frame->start, at);
    StackMark top = stack_top(ev);
    reverse_value(ev, frame->start);
    return spend_work(
        ev, (top.tree - frame->start.tree + top.edge - frame->start.edge) / REVERSALS_PER_STEP, at);
}

static bool step(Walk *walk) {
    Evaluator *ev = walk->ev;
    Pending *frame = &walk->frames.items[walk->frames.count - 1];
    const Node *operand = frame->operand;
    // The size that the check found is only a lower bound for what is generated with its covers.
    if (frame->node->kind == NODE_SEQUENCE && frame->node->poset_form != FORM_TREE &&
        ev->members.count - frame->start.member > MAX_RELATION_ELEMENTS)
        return refuse_too_many_elements(ev->ctx, place_of(frame->node, frame->use));
    if (!operand) {
        walk->frames.count--;
        return leave(walk, frame);
    }
    frame->operand = next_of(ev, operand);
    if (operand->size == 0)
        return spend_work(ev, 1, operand->at);
    frame->operand_count++;
    if (frame->node->kind == NODE_PRODUCT)
        PUSH(ev->ctx, &walk->factors, stack_top(ev));
    return enter(walk, operand, frame->use);
}

bool evaluate_expression(Evaluator *ev, const Node *root, Expression *expression) {
    ev->members.count = ev->shape.tree.count = ev->shape.edges.count = 0;
    if (root->poset_form == FORM_REALIZER) {
        Span use = NOWHERE;
        const Node *call = meaning_of(ev, root, &use);
        int order_count;
        expression->orders = push_linear_orders(ev, call, use, &order_count);
        return expression->orders;
    }
    Walk walk = {.ev = ev};
    bool sound = enter(&walk, root, NOWHERE);
    while (sound && walk.frames.count > 0)
        sound = step(&walk);
    FREE_EACH(ev->ctx, walk.frames.items, walk.factors.items);
    if (!sound || !check_distinct(ev, (StackMark){0}, stack_top(ev)))
        return false;
    expression->shape = ev->shape;
    ev->shape = (Shape){0};
    return true;
}
