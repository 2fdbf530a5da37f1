// The table of the functions of the language.
#ifndef HASSE_INPUT_LANGUAGE_SYNTAX_FUNCTIONS_H
#define HASSE_INPUT_LANGUAGE_SYNTAX_FUNCTIONS_H

#include "input/language/syntax/syntax.h"
#include "order/families.h"

typedef enum {
    CALL_DOWN,
    CALL_UP,
    CALL_OTHERS,
    CALL_INTERVAL,
    CALL_MINIMAL,
    CALL_MAXIMAL,
    CALL_ALL,
    CALL_RANK, // this and those before it are the selections
    CALL_REALIZER,
    CALL_PERMUTATION,
    CALL_CHAIN,
    CALL_ANTICHAIN,
    CALL_FAMILY,
    CALL_DIVISORS,
    CALL_DIVISIBILITY,
    CALL_INCLUSION,
    CALL_DUAL, // this and the rest take an expression
    CALL_IDEALS,
    CALL_COMPLETION,
} CallKind;

typedef struct {
    const char *name;
    const char *example; // of its arguments
    CallKind kind;
    FamilyKind family; // for CALL_FAMILY
    int least;         // of a number that it takes
} Function;

static inline bool takes_expression(const Function *function) {
    return function->kind >= CALL_DUAL;
}

// NULL if there is none.
const Function *function_named(TexToken name);
// They are numbered from zero; NULL past the last.
const Function *function_at(int number);
_Noreturn void reject_arguments(Context *ctx, const Function *function, Span at,
                                const char *wanted);
_Noreturn void reject_unknown_function(Context *ctx, const char *name, Span at);

#endif
