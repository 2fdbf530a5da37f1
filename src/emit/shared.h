// What several formats have in common.
#ifndef HASSE_EMIT_SHARED_H
#define HASSE_EMIT_SHARED_H

#include "emit/emit.h"

static inline void write_after(Writer *out, const char *before, double value, int decimals) {
    while (*before)
        write_char(out, *before++);
    write_number(out, value, decimals);
}

// With its quotes, after `before`.
void write_json_string(Writer *out, const char *before, const char *text);

// A decomposition tree in the language: on one line, with no more parentheses than it needs.
// Without `elements`, they are numbered from 1.
void write_expression(Writer *out, const Tree *tree, const Element *elements);

// The covers among the witness's elements as relations of the language, one line for each lower
// end and each after `indent`. Stops with a count of the rest after `most_lines`.
void write_witness_covers(Writer *out, Document *document, const IntVector *witness,
                          const char *indent, int most_lines);

// Whether a segment is left to its covers' styles. Ask in the order of the segments' numbers;
// `cursor` starts at zero.
static inline bool segment_is_styled(const Drawing *drawing, int segment, int *cursor) {
    while (*cursor < drawing->styled.count && drawing->styled.items[*cursor].segment < segment)
        ++*cursor;
    return *cursor < drawing->styled.count && drawing->styled.items[*cursor].segment == segment;
}

#endif
