// The characters beyond ASCII that TeX has names for.
#ifndef HASSE_TEXT_TYPESET_SYMBOLS_H
#define HASSE_TEXT_TYPESET_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>

// TeX's kinds of atom, which decide the spaces in a formula.
typedef enum {
    ATOM_ORD,
    ATOM_OP,
    ATOM_BIN,
    ATOM_REL,
    ATOM_OPEN,
    ATOM_CLOSE,
    ATOM_PUNCT,
    ATOM_INNER,
} AtomKind;

typedef enum {
    SYMBOL_MATH, // LaTeX has it in formulas
    SYMBOL_MSA,  // amssymb has it, at `slot` of its first font
    SYMBOL_MSB,  // or of its second
    SYMBOL_TEXT, // LaTeX has it in text under any font encoding
    SYMBOL_T1,   // or under T1, but not under the default OT1
} SymbolHome;

typedef struct {
    const char *command; // without its backslash
    int code;
    AtomKind kind;
    SymbolHome home;
    int slot;
} TexSymbol;

typedef struct {
    const char *text, *math; // commands, or NULL
    int code;                // of the combining character
    bool below;              // whether it stands under its letter
} Accent;

// These return NULL for what they do not know. A command is `length` bytes, without its backslash.
const TexSymbol *symbol_by_code(int code);
const TexSymbol *symbol_by_command(const char *command, size_t length);
// The symbols are numbered from zero.
const TexSymbol *symbol_by_number(int number);
const Accent *accent_by_code(int code);
const Accent *accent_by_command(const char *command, size_t length);

#endif
