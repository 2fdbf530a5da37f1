// How a name is written in TeX, with the macros that its source defines.
#ifndef HASSE_TEXT_TYPESET_H
#define HASSE_TEXT_TYPESET_H

#include "base/name_table.h"
#include "text/tokens.h"

// Writes text-mode LaTeX that prints the label, fit to stand between a TikZ node's braces under
// any engine, with no package loaded. Writes nothing for NAME_UNLABELLED. The result is one line,
// and is ASCII but for foreign characters: those that TeX's own fonts do not have.
void typeset_label(Writer *out, Name label);

// The same, with the lines of a label that has several flush left, centred or flush right: l, c, r.
void typeset_aligned(Writer *out, Name label, char align);

// Likewise the body or the preset of a macro, which may come to stand in text or in a formula.
void typeset_macro_part(Writer *out, TexToken part);

// Whether the label is plain text, with nothing in it read as TeX or set as a formula.
bool label_is_text(Name label);

// The code point of the label's first foreign character, or zero.
int label_foreign_character(Context *ctx, Name label);

// macros.c

// Its tokens point into the text that was read, and are without the backslash, braces or brackets.
typedef struct {
    TexToken name, body;
    TexToken preset; // for the first parameter, if that is optional; else its text is NULL
    int parameters;
    bool is_operator; // the body is the name that \DeclareMathOperator prints
    bool starred;
} Macro;

// Reads a \newcommand, \def or \DeclareMathOperator. Returns what is wrong with it, or NULL.
const char *read_macro(const char *text, Macro *macro);

// A zeroed set is empty.
typedef struct {
    NameTable names;
    VECTOR(Macro) all; // numbered like the names
} Macros;

// Of several with one name, the first counts.
void add_macro(Context *ctx, Macros *macros, Macro macro);
const Macro *macro_named(const Macros *macros, TexToken name); // or NULL

// How much may be put in the place of one label's macros. A step counts as at least one byte.
enum { MOST_EXPANDED_BYTES = 10000 };

typedef struct {
    const char *text;     // a new string; or the given one, if it has no macro or is endless
    const Macro *endless; // the one in the given text with which the limit was passed, or NULL
    const Macro *starved; // one that lacks an argument, or NULL
} Expansion;

Expansion expand_macros(Context *ctx, const Macros *macros, const char *tex);

// typeset_unicode.c

// What TeX will be reading. In the argument of a macro it may be either.
typedef enum { MODE_TEXT, MODE_MATH, MODE_EITHER } TexMode;

// Writes the character at `text` with all that belongs to it: its accents, the rest of a run of
// raised or lowered characters, the rest of a foreign word. Returns what follows.
const char *typeset_unicode(Writer *out, const char *text, TexMode mode);

// Whether `text` starts with a character beyond ASCII, or with one that carries an accent.
bool starts_beyond_ascii(const char *text);

// typeset_symbols.c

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
    short size[3]; // beyond ASCII: its width, height and depth, in hundredths of a point at 10pt
    AtomKind kind;
    SymbolHome home;
    int slot;
} TexSymbol;

typedef struct {
    const char *text, *math; // commands, or NULL
    int code;                // of the combining character
    int alone;  // the character that shows it by itself, at the height for a small letter
    bool below; // whether it stands under its letter
} Accent;

enum { OGONEK = 0x328, DOUBLE_BAR = 0x2016 };

extern const TexSymbol tex_symbols[]; // up to one without a command

// These return NULL for what they do not know. A command comes without its backslash.
const TexSymbol *symbol_by_code(int code);
const TexSymbol *symbol_by_command(TexToken command);
const Accent *accent_by_code(int code);
const Accent *accent_by_command(TexToken command);

#endif
