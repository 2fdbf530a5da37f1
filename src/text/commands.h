// What the macros of LaTeX and amsmath do to a label.
#ifndef HASSE_TEXT_COMMANDS_H
#define HASSE_TEXT_COMMANDS_H

#include "text/lists.h"
#include "text/tokens.h"

// Reads the command whose backslash is at *text, and any arguments that are not typeset.
void read_command(TextBox *box, const char **text);
// Adds a character of text or of a formula.
void add_character(TextBox *box, int code);
void open_formula_frame(TextBox *box);

// What the files of commands share.

static inline TextStyle current_style(TextBox *box) {
    return top_frame(box)->style;
}

// Going into a formula or out of one resets the font.
TextStyle in_mode(TextStyle style, bool math);
void open_command(TextBox *box, FrameKind kind, TextStyle style, int value);

// Each does its kind of command, and says whether `name` was one.
bool try_font_argument(TextBox *box, TexToken name, const char **text);
bool try_declaration(TextBox *box, TexToken name, const char **text);
bool try_construction(TextBox *box, TexToken name, const char **text);
bool try_bracket(TextBox *box, TexToken name, const char **text);
bool try_table(TextBox *box, TexToken name, const char **text);

#endif
