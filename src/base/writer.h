// Buffered output to a sink or to memory. Numbers never depend on the locale and never have an
// exponent.
#ifndef HASSE_BASE_WRITER_H
#define HASSE_BASE_WRITER_H

#include "base/memory.h"

// Takes the output piece by piece, and keeps any failure in its own state.
typedef void Sink(void *state, const char *bytes, size_t length);

typedef struct {
    Context *ctx;
    Sink *sink; // NULL: the text stays in memory
    void *sink_state;
    char *buffer;
    size_t length, capacity;
} Writer;

Writer writer_to_sink(Context *ctx, Sink *sink, void *state);
Writer writer_to_memory(Context *ctx);
// All that a memory writer holds, zero-terminated. Valid until the next write.
char *writer_string(Writer *out);
void writer_flush(Writer *out);
// Guarantees `length` free bytes in the buffer.
void writer_make_room(Writer *out, size_t length);

static inline void write_char(Writer *out, char c) {
    if (out->length == out->capacity)
        writer_make_room(out, 1);
    out->buffer[out->length++] = c;
}

void write_bytes(Writer *out, const char *bytes, size_t length);
void write_text(Writer *out, const char *text);

static const uint64_t powers_of_ten[] = {1,      10,      100,      1000,      10000,
                                         100000, 1000000, 10000000, 100000000, 1000000000};

enum { LONGEST_NUMBER = 32 };

// Puts `steps` / 10^decimals at `first`, and returns its end. Nearly all the time of a large figure
// goes here, so its emitter calls this on the buffer itself.
static inline char *put_number(char *first, bool negative, uint64_t steps, int decimals) {
    *first = '-';
    first += negative && steps > 0;
    char *point = first + 1;
    for (uint64_t limit = 10 * powers_of_ten[decimals]; steps >= limit; limit *= 10)
        point++;
    char *last = point + decimals, *digit = last;
    for (; digit > point; steps /= 10)
        *digit-- = (char)('0' + steps % 10);
    for (*digit = '.'; digit > first; steps /= 10)
        *--digit = (char)('0' + steps % 10);
    while (*last == '0')
        last--;
    return last + (last > point);
}

void write_int(Writer *out, int64_t value);
// Rounded to at most `decimals` (0 to 9) places, without trailing zeros.
void write_number(Writer *out, double value, int decimals);
__attribute__((format(printf, 2, 3))) void write_format(Writer *out, const char *format, ...);
// The same into a new string.
__attribute__((format(printf, 2, 3))) char *format_text(Context *ctx, const char *format, ...);

#endif
