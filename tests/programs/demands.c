// Placings and merged cycles against brute force.
#include "input/input.h"
#include "support/orders.h"
#include "support/sources.h"

enum { SIZE = 4, PLACINGS = 1500, CYCLIC_SIZE = 12, RELATIONS = 300 };

// What each axis demands of two elements: bits for the comparisons that are forbidden.
enum { NOT_BEFORE = 1, NOT_WITH = 2, NOT_AFTER = 4 };
enum { BEFORE = NOT_WITH | NOT_AFTER, WITH = NOT_BEFORE | NOT_AFTER };
typedef int Rules[SIZE][SIZE];

// Tries all coordinates 0 .. SIZE - 1. Marks, for each that obeys, which pairs it puts together.
static void find_coincidences(Rules rules, bool *possible) {
    for (int code = 0; code < 1 << (2 * SIZE); code++) {
        int together = 0, pair = 0;
        bool obeys = true;
        for (int a = 0; a < SIZE; a++)
            for (int b = 0; b < SIZE; b++) {
                int gap = (code >> (2 * b) & 3) - (code >> (2 * a) & 3);
                obeys &= !(rules[a][b] & (gap > 0 ? NOT_BEFORE : gap == 0 ? NOT_WITH : NOT_AFTER));
                if (a < b)
                    together |= (gap == 0) << pair++;
            }
        possible[together] |= obeys;
    }
}

static bool can_be_drawn(Rules x, Rules y) {
    enum { PAIR_SETS = 1 << (SIZE * (SIZE - 1) / 2) };
    bool in_line[PAIR_SETS] = {0}, level[PAIR_SETS] = {0};
    find_coincidences(x, in_line);
    find_coincidences(y, level);
    for (int i = 0; i < PAIR_SETS; i++)
        for (int j = 0; j < PAIR_SETS; j++)
            if (in_line[i] && level[j] && !(i & j))
                return true;
    return false;
}

static void write_pins(Writer *out, Random *random, char axis, Rules rules) {
    int pins[SIZE];
    for (int e = 0; e < SIZE; e++) {
        pins[e] = random_below(random, 8);
        if (pins[e] < 3)
            write_format(out, "%d [%c=%d]\n", e, axis, pins[e] - 1);
        write_format(out, "%d [%c=~%d]\n", e, axis, random_below(random, 2));
    }
    for (int a = 0; a < SIZE; a++)
        for (int b = 0; b < SIZE; b++)
            if (pins[a] <= pins[b] && pins[b] < 3)
                rules[a][b] |= pins[a] < pins[b] ? BEFORE : WITH;
}

static void write_demand(Writer *out, Random *random, Rules x, Rules y, Rules less) {
    int a = random_below(random, SIZE), b = (a + 1 + random_below(random, SIZE - 1)) % SIZE, c = 0;
    while (c == a || c == b)
        c++;
    switch (random_below(random, 6)) {
    case 0:
        write_format(out, "row %d, %d\n", a, b);
        y[a][b] |= WITH, x[a][b] |= BEFORE;
        break;
    case 1:
        write_format(out, "row {%d, %d}, %d\n", a, b, c);
        y[a][b] |= WITH, y[a][c] |= WITH, x[a][c] |= BEFORE, x[b][c] |= BEFORE;
        break;
    case 2:
    case 3:
        write_format(out, "column %d, %d\n", a, b);
        x[a][b] |= WITH;
        break;
    default:
        write_format(out, "%d < %d\n", min_int(a, b), max_int(a, b));
        less[min_int(a, b)][max_int(a, b)] = true;
    }
}

static void close_transitively(Rules pairs) {
    for (int via = 0; via < SIZE; via++)
        for (int a = 0; a < SIZE; a++)
            for (int b = 0; b < SIZE; b++)
                pairs[a][b] |= pairs[a][via] && pairs[via][b];
}

// Each cover rises, but with tips not one whose ends are held level.
static void add_covers(Rules y, Rules less, bool tips) {
    Rules held;
    for (int a = 0; a < SIZE; a++)
        for (int b = 0; b < SIZE; b++)
            held[a][b] = (y[a][b] & WITH) == WITH || (y[b][a] & WITH) == WITH;
    close_transitively(held);
    close_transitively(less);
    for (int a = 0; a < SIZE; a++)
        for (int b = 0; b < SIZE; b++) {
            bool is_cover = less[a][b];
            for (int via = 0; via < SIZE; via++)
                is_cover &= !(less[a][via] && less[via][b]);
            y[a][b] |= is_cover && !(tips && held[a][b]) ? BEFORE : 0;
        }
}

static void test_placings(Context *ctx) {
    Random random = {1};
    int accepted = 0;
    for (int round = 0; round < PLACINGS; round++) {
        void *scope = mem_enter(ctx);
        Rules x = {0}, y = {0}, less = {0};
        Writer out = writer_to_memory(ctx);
        for (int demands = random_below(&random, 5); demands > 0; demands--)
            write_demand(&out, &random, x, y, less);
        write_pins(&out, &random, 'x', x);
        write_pins(&out, &random, 'y', y);
        add_covers(y, less, round % 2);
        write_text(&out, round % 2 ? "set tips = upper\n" : "");
        Document document = read_source(ctx, "elements 0, 1, 2, 3\n%s", writer_string(&out));
        ctx->on_message = NULL;
        bool passes = settle_document(ctx, &document);
        REQUIRE(passes == can_be_drawn(x, y) && ctx->errors == !passes);
        accepted += passes;
        ctx->errors = 0;
        mem_leave(ctx, scope);
    }
    REQUIRE(accepted > PLACINGS / 4 && accepted < 3 * PLACINGS / 4);
}

static void test_cycles(Context *ctx) {
    Random random = {2};
    for (int round = 0; round < RELATIONS; round++) {
        bool reaches[CYCLIC_SIZE][CYCLIC_SIZE] = {0}, dual = round % 2;
        Writer out = writer_to_memory(ctx);
        for (int e = 0; e < CYCLIC_SIZE; e++) {
            write_format(&out, "elements %d\n", e);
            reaches[e][e] = true;
        }
        for (int r = random_below(&random, 2 * CYCLIC_SIZE); r > 0; r--) {
            int a = random_below(&random, CYCLIC_SIZE), b = random_below(&random, CYCLIC_SIZE);
            write_format(&out, "%d < %d\n", a, b);
            reaches[dual ? b : a][dual ? a : b] = true;
        }
        for (int via = 0; via < CYCLIC_SIZE; via++)
            for (int a = 0; a < CYCLIC_SIZE; a++)
                for (int b = 0; b < CYCLIC_SIZE; b++)
                    reaches[a][b] |= reaches[a][via] && reaches[via][b];
        Document document = read_source(ctx, "set cycles = merge\nset dual = %s\n%s",
                                        dual ? "yes" : "no", writer_string(&out));
        REQUIRE(settle_document(ctx, &document));
        int firsts[CYCLIC_SIZE], count = 0;
        for (int e = 0; e < CYCLIC_SIZE; e++) {
            int first = 0;
            while (!reaches[e][first] || !reaches[first][e])
                first++;
            if (first == e)
                firsts[count++] = e;
        }
        REQUIRE(document.poset.count == count);
        for (int a = 0; a < count; a++) {
            REQUIRE(element_named(&document, format_text(ctx, "%d", firsts[a])) == a);
            for (int b = 0; b < count; b++)
                REQUIRE(poset_less(ctx, &document.poset, a, b) ==
                        (a != b && reaches[firsts[a]][firsts[b]]));
        }
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"placings", test_placings}, {"cycles", test_cycles}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
