// Finds mathematics that was written as a name without its dollar signs, so that a message can
// show all of it.
#include "input/language/syntax/syntax.h"

enum { LONGEST_FORMULA = 50 };

static bool starts_operand(const char *text, int at) {
    while (at > 0 && text[at - 1] == ' ')
        at--;
    return at == 0 || strchr("<>=,;{|\n", text[at - 1]);
}

// Whether the bracket at `at` belongs to a formula that starts at `start`, and not to the language.
static bool opens_in_formula(const char *text, int start, int at) {
    return at > start ? !function_named((TexToken){text + start, (size_t)(at - start)})
                      : text[start] == '[' && starts_operand(text, at);
}

// Likewise the space, as in \mathbb Z.
static bool spaces_formula(const char *text, int start, int at) {
    return text[start] == '\\' && text[at] == ' ' && text[at + 1] &&
           strchr("\\" LETTERS DIGITS, text[at + 1]) && starts_operand(text, start);
}

// Where the formula at `start` ends: at a space or a sign outside its brackets.
static int formula_end(const char *text, int start) {
    int at = start;
    for (int depth = 0; text[at] && text[at] != '\n'; at++) {
        if (strchr("([{", text[at]) && (depth > 0 || opens_in_formula(text, start, at)))
            depth++;
        else if (depth > 0)
            depth -= strchr(")]}", text[at]) != NULL;
        else if (spaces_formula(text, start, at))
            continue;
        else if (strchr(" \t<>=,;|*()[]{}", text[at]) || strncmp(text + at, "->", 2) == 0)
            break;
    }
    return at;
}

Span formula_around(const Source *source, Span piece) {
    int start = piece.offset, end;
    while (start > 0 && source->text[start - 1] != '\n')
        start--;
    while ((end = formula_end(source->text, start)) <= piece.offset && source->text[end])
        start = end + (end == start);
    const char *text = source->text + start;
    size_t length = (size_t)(end - start);
    bool plausible = start <= piece.offset && end >= span_end(piece) &&
                     end - start > piece.length && length <= LONGEST_FORMULA &&
                     strcspn(text, "([{ ") < length && strcspn(text, "\"$=<>#%") >= length &&
                     !math_fault(text, length);
    return plausible ? (Span){start, end - start} : NOWHERE;
}
