#include "input/language/syntax/syntax.h"

static const Function functions[] = {
    {"realizer", "a < b < c, b < a < c", CALL_REALIZER, 0, 0},
    {"permutation", "3, 1, 4, 2", CALL_PERMUTATION, 0, 0},
    {"chain", "4", CALL_CHAIN, 0, 0},
    {"antichain", "4", CALL_ANTICHAIN, 0, 0},
    {"fence", "5", CALL_FAMILY, FAMILY_FENCE, 0},
    {"crown", "3", CALL_FAMILY, FAMILY_CROWN, 2},
    {"standard", "3", CALL_FAMILY, FAMILY_STANDARD, 2},
    {"divisors", "60", CALL_DIVISORS, 0, 1},
    {"divisibility", "1..12, 18", CALL_DIVISIBILITY, 0, 0},
    {"boolean", "3", CALL_FAMILY, FAMILY_BOOLEAN, 0},
    {"inclusion", "{}, {a}, {a, b}", CALL_INCLUSION, 0, 0},
    {"young", "4", CALL_FAMILY, FAMILY_YOUNG, 0},
    {"dominance", "6", CALL_FAMILY, FAMILY_DOMINANCE, 0},
    {"partitions", "4", CALL_FAMILY, FAMILY_PARTITIONS, 1},
    {"bruhat", "3", CALL_FAMILY, FAMILY_BRUHAT, 1},
    {"weak", "3", CALL_FAMILY, FAMILY_WEAK, 1},
    {"tamari", "4", CALL_FAMILY, FAMILY_TAMARI, 0},
    {"dual", "a ; (b || c)", CALL_DUAL, 0, 0},
    {"ideals", "a ; (b || c)", CALL_IDEALS, 0, 0},
    {"completion", "crown(3)", CALL_COMPLETION, 0, 0},
    {"down", "a, b", CALL_DOWN, 0, 0},
    {"up", "a, b", CALL_UP, 0, 0},
    {"interval", "a, b", CALL_INTERVAL, 0, 0},
    {"minimal", "", CALL_MINIMAL, 0, 0},
    {"maximal", "", CALL_MAXIMAL, 0, 0},
    {"all", "", CALL_ALL, 0, 0},
    {"rank", "2", CALL_RANK, 0, 0},
    {"others", "down(a), b", CALL_OTHERS, 0, 0},
};

const Function *function_at(int number) {
    return number < COUNT_OF(functions) ? &functions[number] : NULL;
}

const Function *function_named(TexToken name) {
    for (int i = 0; i < COUNT_OF(functions); i++)
        if (token_is(name, functions[i].name))
            return &functions[i];
    return NULL;
}

void reject_arguments(Context *ctx, const Function *function, Span at, const char *wanted) {
    reject(ctx, at, "%s takes %s" HINT "for example: %s(%s)", function->name, wanted,
           function->name, function->example);
}

void reject_unknown_function(Context *ctx, const char *name, Span at) {
    const char *names[COUNT_OF(functions) + 1] = {0};
    for (int i = 0; i < COUNT_OF(functions); i++)
        names[i] = functions[i].name;
    report_error(ctx, at, "unknown function '%s'", show_source(ctx, at));
    const char *close = suggest(name, names, COUNT_OF(functions));
    if (word_index(demand_words, name) != NONE) {
        report_hint(ctx, "the statement has no parentheses: %s %s", name,
                    strcmp(name, "junction") == 0 ? "{a, b} < {c, d}" : "a, b");
    } else if (close) {
        report_hint(ctx, "did you mean '%s'?", close);
    } else {
        report_hint(ctx, "the functions are %s", list_words(ctx, names, ", "));
        report_hint(ctx, "a name with parentheses needs dollar signs or quotes: $f(x)$");
    }
    stop_reading(ctx);
}
