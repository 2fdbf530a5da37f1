// Which text is a name of which form, and how a name is written.
#ifndef HASSE_TEXT_NAMES_H
#define HASSE_TEXT_NAMES_H

#include "base/writer.h"

typedef enum {
    NAME_UNLABELLED, // _7: a dot
    NAME_BARE,       // math if it looks like math, else text
    NAME_QUOTED,     // always text
    NAME_MATH,       // the TeX between two dollar signs
    NAME_TEX,        // text-mode TeX, passed through; only as a label
    NAME_LINES,      // a label of several lines: see join_lines
    NAME_ELLIPSIS,   // three dots, with the text "..."; only as a label
} NameForm;

typedef struct {
    const char *text; // UTF-8 in NFC, without delimiters
    NameForm form;
} Name;

// The form in which the language would write this text: NAME_UNLABELLED for `_` and `_7`,
// NAME_BARE where it needs no quotes, else NAME_QUOTED.
NameForm name_form_of(const char *text, size_t length);

// Whether the character is a sign such as ⊤ or ∞, which a bare name may have in place of a letter.
bool stands_for_value(int code);

// One label from several lines, none of which has lines itself. A single line is returned as it is.
Name join_lines(Context *ctx, const Name *lines, int count);
// Takes the first line off any label. Returns false once there is none left.
bool take_line(Context *ctx, Name *label, Name *line);

// Why the text cannot stand between two dollar signs, or NULL if it can.
const char *math_fault(const char *text, size_t length);
// Likewise for TeX in text mode.
const char *tex_fault(const char *text);
// Not counting those after a backslash.
bool braces_balance(const char *text, size_t length);

// Writes TeX with \( and \) in place of its dollar signs, so that a formula can hold it.
void write_without_dollars(Writer *out, const char *tex);

// With its delimiters, as in a source file.
void write_name(Writer *out, Name name);
// The same for a message, cut short if it is long.
const char *show_name(Context *ctx, Name name);
// Likewise for any text, with no delimiters.
const char *show_text(Context *ctx, const char *text, size_t length);

#endif
