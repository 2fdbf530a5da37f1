// What stands around a value that was copied from a terminal.
#ifndef HASSE_INPUT_IMPORT_SESSION_H
#define HASSE_INPUT_IMPORT_SESSION_H

#include "input/import/reading.h"

// Whether the line that starts here holds only dashes, as between the rows of Macaulay2's output.
bool is_rule(const char *line);

// Passes blanks, comments, and whole lines that are no part of a value: "sage: ...", "o3 : List".
const char *skip_session_lines(const char *text);

// Passes what introduces a value: "o3 =", "covers :=", "Out[3]:", "Out[3]//InputForm=".
const char *skip_value_label(const char *text);

// Macaulay2 prints exponents and subscripts on lines of their own, and without them x² would read
// as x. Such a line is an error.
void check_flat_output(Context *ctx);

#endif
