// Steps through text that ends in a zero byte.
#ifndef HASSE_BASE_SCAN_H
#define HASSE_BASE_SCAN_H

#include <stdbool.h>
#include <string.h>

#define BLANKS " \t\n"
#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static inline bool is_ascii_letter(int code) {
    return (code | 32) >= 'a' && (code | 32) <= 'z';
}

static inline bool is_ascii_digit(int code) {
    return code >= '0' && code <= '9';
}

// So does an empty text.
static inline bool consists_of(const char *text, const char *signs) {
    return text[strspn(text, signs)] == '\0';
}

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
