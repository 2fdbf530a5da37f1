// Steps through text that ends in a zero byte.
#ifndef HASSE_BASE_SCAN_H
#define HASSE_BASE_SCAN_H

#include <stdbool.h>
#include <string.h>

static inline bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// After the last line, the end of the text.
static inline const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

// The bracket that closes `c`, or zero.
static inline char closing_bracket(char c) {
    return (char)(c == '(' ? ')' : c == '[' ? ']' : c == '{' ? '}' : '\0');
}

#endif
