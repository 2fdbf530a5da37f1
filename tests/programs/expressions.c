// Random expressions against a model that follows the definitions on matrices, and the form in
// which an order is kept.
#include "base/writer.h"
#include "support/definitions.h"
#include "support/orders.h"
#include "support/sources.h"

enum { MOST = 40, SMALL = 7, POOL = 6 };

// Elements are numbered as the language numbers them.
typedef struct {
    const char *text;
    PlainOrder order;
} Model;

static void relate(PlainOrder *order, int lower, int upper, bool holds) {
    order->above[lower] |= holds ? only(upper) : 0;
    order->below[upper] |= holds ? only(lower) : 0;
}

static bool at_most(const PlainOrder *order, int a, int b) {
    return a == b || plain_less(order, a, b);
}

static const char *formatted(Context *ctx, const char *before, const char *middle,
                             const char *after) {
    Writer out = writer_to_memory(ctx);
    write_format(&out, "(%s%s%s)", before, middle, after);
    return writer_string(&out);
}

static Model random_leaf(Context *ctx, Random *random) {
    static const char *const names[] = {"chain", "antichain", "fence"};
    int kind = random_below(random, 3);
    Writer text = writer_to_memory(ctx);
    Model leaf = {.order.count = random_below(random, 6)};
    write_format(&text, "%s(%d)", names[kind], leaf.order.count);
    leaf.text = writer_string(&text);
    for (int a = 0; a < leaf.order.count; a++)
        for (int b = 0; b < leaf.order.count; b++)
            relate(&leaf.order, a, b,
                   kind == 0 ? a < b : kind == 2 && a % 2 == 0 && (b == a + 1 || b == a - 1));
    return leaf;
}

static Model sum(Context *ctx, const Model *p, const Model *q, bool series) {
    Model model = {formatted(ctx, p->text, series ? " ; " : " || ", q->text), p->order};
    int shift = p->order.count;
    model.order.count += q->order.count;
    for (int b = 0; b < q->order.count; b++)
        for (int a = -shift; a < q->order.count; a++)
            relate(&model.order, shift + a, shift + b,
                   a < 0 ? series : plain_less(&q->order, a, b));
    return model;
}

static Model product(Context *ctx, const Model *p, const Model *q) {
    int n = q->order.count;
    Model model = {formatted(ctx, p->text, " * ", q->text), {.count = p->order.count * n}};
    for (int a = 0; a < model.order.count; a++)
        for (int b = 0; b < model.order.count; b++)
            relate(&model.order, a, b,
                   a != b && at_most(&p->order, a / n, b / n) && at_most(&q->order, a % n, b % n));
    return model;
}

static Model dual(Context *ctx, const Model *p) {
    Model model = {formatted(ctx, "dual(", p->text, ")"), {.count = p->order.count}};
    for (int a = 0; a < p->order.count; a++)
        for (int b = 0; b < p->order.count; b++)
            relate(&model.order, a, b, plain_less(&p->order, b, a));
    return model;
}

static void require_order(Context *ctx, Document document, const PlainOrder *order) {
    REQUIRE(document.poset.count == order->count);
    for (int a = 0; a < order->count; a++)
        for (int b = 0; b < order->count; b++)
            REQUIRE(poset_less(ctx, &document.poset, a, b) == plain_less(order, a, b));
}

static Model random_step(Context *ctx, Random *random, const Model *p, const Model *q) {
    int choice = random_below(random, 6);
    if (choice < 3 && p->order.count + q->order.count <= MOST)
        return sum(ctx, p, q, choice > 0);
    if (choice == 3 && p->order.count * q->order.count <= MOST)
        return product(ctx, p, q);
    return choice == 4 ? dual(ctx, p) : random_leaf(ctx, random);
}

static void test_operators(Context *ctx) {
    Random random = {1};
    for (int round = 0; round < 150; round++) {
        void *scope = mem_enter(ctx);
        Model pool[POOL];
        for (int i = 0; i < POOL; i++)
            pool[i] = random_leaf(ctx, &random);
        for (int step = 0; step < 15; step++) {
            Model *p = &pool[random_below(&random, POOL)];
            *p = random_step(ctx, &random, p, &pool[random_below(&random, POOL)]);
            require_order(ctx, read_source(ctx, "%s", p->text), &p->order);
            // A relation beside it turns the expression into relations too.
            Model wider = sum(ctx, p, &(Model){"z", {.count = 1}}, false);
            require_order(ctx, read_source(ctx, "let P = %s\nP\nz <= z", p->text), &wider.order);
        }
        mem_leave(ctx, scope);
    }
}

// A random order on the letters from a, as the intersection of three linear orders.
static Model random_realizer(Context *ctx, Random *random, int count) {
    Model model = {.order.count = count};
    for (int a = 0; a < count; a++)
        for (int b = a + 1; b < count; b++)
            relate(&model.order, a, b, true);
    Writer text = writer_to_memory(ctx);
    int order[SMALL] = {0, 1, 2, 3, 4, 5, 6};
    for (int k = 0; k < 3; k++, random_shuffle(random, order, count))
        for (int i = 0; i < count; i++) {
            write_format(&text, "%s%c", i ? " < " : k ? ", " : "realizer(", 'a' + order[i]);
            for (int j = 0; j < i; j++) {
                model.order.above[order[i]] &= ~only(order[j]);
                model.order.below[order[j]] &= ~only(order[i]);
            }
        }
    write_char(&text, ')');
    model.text = writer_string(&text);
    return model;
}

static Subset bounds_of(const PlainOrder *order, const Subset *side, Subset members) {
    Subset bounds = everything(order);
    for (int x = 0; x < order->count; x++)
        bounds &= members & only(x) ? side[x] | only(x) : bounds;
    return bounds;
}

static bool is_ideal(const PlainOrder *order, Subset set) {
    for (int x = 0; x < order->count; x++)
        if ((set & only(x)) && (order->below[x] & ~set))
            return false;
    return true;
}

static bool is_cut(const PlainOrder *order, Subset set) {
    return bounds_of(order, order->below, bounds_of(order, order->above, set)) == set;
}

// The elements must be all the sets that pass the test, ordered by inclusion.
static void require_sets(Context *ctx, Poset *poset, const Subset *sets, const PlainOrder *order,
                         bool (*test)(const PlainOrder *, Subset)) {
    int count = 0;
    for (Subset set = 0; set <= everything(order); set++)
        count += test(order, set);
    REQUIRE(poset->count == count);
    for (int a = 0; a < count; a++)
        for (int b = 0; b < count; b++)
            REQUIRE(test(order, sets[a]) &&
                    (a == b || poset_less(ctx, poset, a, b)) == !(sets[a] & ~sets[b]));
}

static void test_ideals_and_cuts(Context *ctx) {
    Random random = {2};
    for (int round = 0; round < 700; round++) {
        void *scope = mem_enter(ctx);
        Model model = random_realizer(ctx, &random, 1 + round % SMALL);
        require_order(ctx, read_source(ctx, "%s", model.text), &model.order);
        Document ideals = read_source(ctx, "ideals(%s)", model.text);
        Subset *sets = NEW(ctx, Subset, ideals.poset.count);
        for (int i = 0; i < ideals.poset.count; i++)
            for (const char *sign = ideals.elements[i].name.text; *sign; sign++)
                sets[i] |= *sign >= 'a' && *sign <= 'z' ? only(*sign - 'a') : 0;
        require_sets(ctx, &ideals.poset, sets, &model.order, is_ideal);
        Document cuts = read_source(ctx, "completion(%s)", model.text);
        sets = NEW(ctx, Subset, cuts.poset.count);
        for (int x = 0; x < model.order.count; x++) {
            int element = element_named(&cuts, (char[]){(char)('a' + x), '\0'});
            for (int i = 0; i < cuts.poset.count; i++)
                sets[i] |= i == element || poset_less(ctx, &cuts.poset, element, i) ? only(x) : 0;
        }
        require_sets(ctx, &cuts.poset, sets, &model.order, is_cut);
        mem_leave(ctx, scope);
    }
}

static void test_forms(Context *ctx) {
    static const struct {
        const char *source;
        PosetForm form;
    } cases[] = {
        {"a ; (b || chain(2))", FORM_TREE},
        {"let D = _ ; antichain(2)\nlet E = D || D\nE", FORM_TREE},
        {"set layout = grid\n(b < c) [label=1]\na ; b ; c\na [style=red]", FORM_TREE},
        {"elements a, b\ndual(a ; b)\na", FORM_TREE},
        {"permutation(2, 4, 1, 3)", FORM_REALIZER},
        {"let P = (permutation(2, 1, 3))\nset width = 3cm\n(1 < 3) [style=red]\nP", FORM_REALIZER},
        {"elements b, a\nrealizer(a < b, b < a)\nb [label=x]", FORM_REALIZER},
        {"a ; b\nb < c", FORM_RELATIONS},
        {"a ; b\n(b < c) [label=1]", FORM_RELATIONS},
        {"elements b, a\na || b", FORM_RELATIONS},
        {"permutation(1, 2) ; a", FORM_RELATIONS},
    };
    for (int c = 0; c < COUNT_OF(cases); c++)
        REQUIRE(read_source(ctx, "%s", cases[c].source).poset.form == cases[c].form);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"operators", test_operators},
                                      {"ideals-and-cuts", test_ideals_and_cuts},
                                      {"forms", test_forms}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
