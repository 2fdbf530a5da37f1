// What the macros of LaTeX and amsmath do to a label.
#ifndef HASSE_LAYOUT_TEXT_COMMANDS_H
#define HASSE_LAYOUT_TEXT_COMMANDS_H

#include "layout/text/lists.h"

// Reads the command whose backslash is at *text, and any arguments that are not typeset.
void read_command(TextBox *box, const char **text);
// Adds a character of text or of a formula.
void add_character(TextBox *box, int code);
void open_formula_frame(TextBox *box);

#endif
