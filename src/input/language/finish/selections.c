// The elements that names, groups and selections stand for. A selection looks at the whole order,
// the way up that it is drawn.
#include "input/language/finish/finish.h"

// What counts as one step of evaluation.
enum { ELEMENTS_PER_STEP = 4, WORDS_PER_STEP = 64 };

static bool has_line(Context *ctx, Name label, const char *text) {
    for (Name line; take_line(ctx, &label, &line);)
        if (strcmp(line.text, text) == 0)
            return true;
    return false;
}

// Where names come from another format, the author may know only what the figure shows.
static bool hint_bearer_of_label(Evaluator *ev, const char *text) {
    const Document *document = ev->document;
    int bearer = NONE;
    for (int s = 0; s < document->side_labels.count && bearer == NONE; s++)
        if (has_line(ev->ctx, document->side_labels.items[s].label, text))
            bearer = document->side_labels.items[s].element;
    for (int e = 0; e < ev->imported && bearer == NONE; e++)
        bearer = has_line(ev->ctx, document->elements[e].label, text) ? e : NONE;
    if (bearer != NONE)
        report_hint(ev->ctx, "it is a label; the name of its element is %s",
                    show_name(ev->ctx, document->elements[bearer].name));
    return bearer != NONE;
}

static int named_element(Evaluator *ev, const Node *node, const char *role) {
    int element = symbol_at(ev, node->value)->element;
    if (element != NONE || !role || ev->ctx->errors > MAX_MESSAGES)
        return element;
    Name name = symbol_name(ev, node->value);
    report_error(ev->ctx, node->at, "%s %s, but is not an element", show_name(ev->ctx, name), role);
    if (name.form == NAME_UNLABELLED)
        report_hint(ev->ctx, "-T poset shows the numbers that the unlabelled elements have");
    else if (!hint_bearer_of_label(ev, name.text) && !hint_similar_element(ev, node->value, false))
        report_hint(ev->ctx, "this line adds no element: put it in a relation, or alone on a line");
    return NONE;
}

static int set_words(const Evaluator *ev) {
    return bits_words(ev->elements.count);
}

// Whether that way through the figure goes down the order as it is written.
static bool is_turned(const Evaluator *ev, bool upward) {
    return upward == (ev->document->settings.dual == DUAL_YES);
}

// Of two incomparable elements along a realizer's first list, the later precedes all that is still
// to come after the earlier. So one member of the set at a time speaks for all that were passed.
static void sweep_realizer(Evaluator *ev, const Word *set, bool turned, Word *beyond) {
    const int *list = poset_realizer(ev->ctx, &ev->document->poset)->first;
    for (int k = 0, count = ev->elements.count, best = NONE; k < count; k++) {
        int e = list[turned ? count - 1 - k : k];
        if (best != NONE && precedes(ev, best, e, turned))
            bits_add(beyond, e);
        else if (bits_has(set, e))
            best = e;
    }
}

static void scan_matrix(Evaluator *ev, const Word *set, bool turned, Word *beyond) {
    const BitMatrix *above = poset_above(ev->ctx, &ev->document->poset);
    IntVector used = {0}; // the words in which the set has members
    for (int w = 0; w < above->words && turned; w++)
        if (set[w])
            PUSH(ev->ctx, &used, w);
    for (int e = 0; e < ev->elements.count; e++) {
        const Word *row = matrix_row(above, e);
        if (!turned && bits_has(set, e) && !bits_has(beyond, e))
            bits_unite(beyond, row, above->words);
        for (int u = 0; u < used.count && !bits_has(beyond, e); u++)
            if (row[used.items[u]] & set[used.items[u]])
                bits_add(beyond, e);
    }
    mem_free(ev->ctx, used.items);
}

// Adds all that is above, or else below, a member.
static Word *close_set(Evaluator *ev, Word *set, bool upward, Span at) {
    int64_t words = min_int(bits_count(set, set_words(ev)), set_words(ev));
    bool has_matrix = ev->document->poset.form == FORM_RELATIONS;
    spend_work(ev, has_matrix ? ev->elements.count * words / WORDS_PER_STEP : 0, at);
    Word *beyond = NEW(ev->ctx, Word, set_words(ev));
    (has_matrix ? scan_matrix : sweep_realizer)(ev, set, is_turned(ev, upward), beyond);
    bits_unite(set, beyond, set_words(ev));
    mem_free(ev->ctx, beyond);
    return set;
}

// Along a realizer's first list, the last element of each rank speaks for that rank.
static void rank_by_realizer(Evaluator *ev, const int *list, bool turned, int *ranks) {
    int *last = NEW(ev->ctx, int, ev->elements.count);
    for (int k = 0, count = ev->elements.count, height = 0; k < count; k++) {
        int e = list[turned ? count - 1 - k : k];
        for (int high = height; ranks[e] < high;) {
            int middle = (ranks[e] + high) / 2;
            if (precedes(ev, last[middle], e, turned))
                ranks[e] = middle + 1;
            else
                high = middle;
        }
        height = max_int(height, ranks[e] + 1);
        last[ranks[e]] = e;
    }
}

static void rank_by_matrix(Evaluator *ev, const int *list, bool turned, int *ranks) {
    const BitMatrix *above = poset_above(ev->ctx, &ev->document->poset);
    for (int k = 0, count = ev->elements.count; k < count; k++) {
        int e = list[turned ? count - 1 - k : k];
        for (int w = 0; w < above->words; w++)
            for (Word rest = matrix_row(above, e)[w]; rest; rest &= rest - 1) {
                int other = 64 * w + __builtin_ctzll(rest), *higher = &ranks[turned ? e : other];
                *higher = max_int(*higher, ranks[turned ? other : e] + 1);
            }
    }
}

// Ranks count upward from the minimal elements, or else downward from the maximal ones.
static void add_rank(Evaluator *ev, int64_t rank, bool upward, Word *set) {
    Poset *poset = &ev->document->poset;
    if (!ev->ranks[upward]) {
        ev->ranks[upward] = NEW(ev->ctx, int, poset->count);
        (poset->form == FORM_RELATIONS ? rank_by_matrix : rank_by_realizer)(
            ev, poset_linear_extension(ev->ctx, poset), is_turned(ev, upward), ev->ranks[upward]);
    }
    for (int e = 0; e < poset->count; e++)
        if (ev->ranks[upward][e] == rank)
            bits_add(set, e);
}

typedef struct {
    Evaluator *ev;
    const char *role;
    const Node *first; // of the tree
    Word **sets;       // for each group and selection from `first` on, until its parent takes it
} Selector;

// The siblings from `first` up to `stop`.
static Word *unite(const Selector *s, const Node *first, const Node *stop) {
    Evaluator *ev = s->ev;
    spend_work(ev, 1 + ev->elements.count / ELEMENTS_PER_STEP, s->first->at);
    Word *set = NEW(ev->ctx, Word, set_words(ev));
    for (const Node *item = first; item != stop; item = next_of(ev, item)) {
        Word *own = s->sets[item - s->first];
        int element = item->kind == NODE_NAME ? named_element(ev, item, s->role) : NONE;
        if (element != NONE)
            bits_add(set, first_twin(ev, element));
        if (own)
            bits_unite(set, own, set_words(ev));
        mem_free(ev->ctx, own);
    }
    for (int e = 0; e < ev->elements.count && ev->document->merged_into; e++)
        if (bits_has(set, first_twin(ev, e)))
            bits_add(set, e);
    return set;
}

static Word *evaluate(const Selector *whole, const Node *call) {
    Evaluator *ev = whole->ev;
    const Selector *s =
        &(Selector){ev, whole->role ? "is in a selection" : NULL, whole->first, whole->sets};
    CallKind kind = function_of(ev, call)->kind;
    const Node *first = first_argument(ev, call);
    const Node *stop = kind == CALL_RANK       ? first
                       : kind == CALL_INTERVAL ? next_of(ev, first)
                                               : NULL;
    Word *set = unite(s, first, stop), *top = kind == CALL_INTERVAL ? unite(s, stop, NULL) : NULL;
    int64_t rank = 0;
    if (kind == CALL_RANK)
        integer_of(ev, first, &rank);
    if (ev->ctx->errors > 0) // there may be no order, though the names had to be checked
        memset(set, 0, (size_t)set_words(ev) * sizeof *set);
    else if (kind == CALL_DOWN || kind == CALL_UP)
        close_set(ev, set, kind == CALL_UP, call->at);
    else if (kind == CALL_INTERVAL)
        bits_intersect(close_set(ev, set, true, call->at), close_set(ev, top, false, call->at),
                       set_words(ev));
    else if (kind == CALL_OTHERS || kind == CALL_ALL)
        for (int e = 0; e < ev->elements.count; e++)
            (bits_has(set, e) ? bits_remove : bits_add)(set, e);
    else
        add_rank(ev, rank, kind != CALL_MAXIMAL, set);
    mem_free(ev->ctx, top);
    return set;
}

static Word *select_siblings(Evaluator *ev, const Node *first, const Node *stop, const char *role) {
    const Node *start = first_under(ev, first), *last = first;
    while (next_of(ev, last) != stop)
        last = next_of(ev, last);
    Selector s = {ev, role, start, NEW(ev->ctx, Word *, last - start + 1)};
    for (const Node *node = start; node <= last; node++)
        if (node->kind != NODE_NAME)
            s.sets[node - start] =
                node->kind == NODE_CALL ? evaluate(&s, node) : unite(&s, child_of(ev, node), NULL);
    Word *set = unite(&s, first, stop);
    mem_free(ev->ctx, s.sets);
    return set;
}

Word *select_set(Evaluator *ev, const Node *first, const char *role) {
    return select_siblings(ev, first, NULL, role);
}

void list_set(Evaluator *ev, Word *set, Span at, IntVector *list) {
    spend_work(ev, bits_count(set, set_words(ev)), at);
    for (int e = 0; e < ev->elements.count; e++)
        if (bits_has(set, e))
            PUSH(ev->ctx, list, e);
    mem_free(ev->ctx, set);
}

bool select_list(Evaluator *ev, const Node *operand, const char *role, IntVector *list) {
    bool whole = true;
    for (const Node *item = first_in(ev, operand, NODE_GROUP); item;
         item = next_in(ev, operand, item)) {
        if (item->kind == NODE_NAME) {
            int element = named_element(ev, item, role);
            if (element != NONE)
                PUSH(ev->ctx, list, element);
            whole &= element != NONE;
            continue;
        }
        list_set(ev, select_siblings(ev, item, next_of(ev, item), role), item->at, list);
    }
    return whole;
}

const Node *side_of_pair(const Evaluator *ev, const Deferred *statement, bool upper) {
    const Node *left = child_of(ev, node_at(ev, statement->subject)), *right = next_of(ev, left);
    return rises(right) == upper ? right : left;
}
