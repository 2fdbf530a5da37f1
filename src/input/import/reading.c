#include "input/import/import.h"

bool spells_one_of(const char *text, size_t length, const char *words) {
    for (const char *end = words;; end++) {
        if (*end && *end != '|')
            continue;
        if ((size_t)(end - words) == length && strncasecmp(text, words, length) == 0)
            return true;
        if (!*end)
            return false;
        words = end + 1;
    }
}

const char *after(const char *text, const char *patterns) {
    const char *end = text;
    for (; *patterns && !(end && *patterns == '|'); patterns++) {
        if (*patterns == '|') {
            end = text;
        } else if (end) {
            size_t length = *patterns == '#' ? strspn(end, DIGITS) : *end == *patterns;
            end = length ? end + length : NULL;
        }
    }
    return end;
}

int quote_length(const char *text, char straight) {
    if (text[0] != '\xe2' || text[1] != '\x80')
        return *text == straight;
    // U+2018 to U+201B are single, and U+201C to U+201F double.
    int first = straight == '"' ? 0x9c : 0x98, last = (unsigned char)text[2];
    return last >= first && last < first + 4 ? 3 : 0;
}
