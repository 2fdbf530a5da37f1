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
void write_int(Writer *out, int64_t value);
// Rounded to at most `decimals` (0 to 9) places, without trailing zeros.
void write_number(Writer *out, double value, int decimals);
__attribute__((format(printf, 2, 3))) void write_format(Writer *out, const char *format, ...);
// The same into a new string.
__attribute__((format(printf, 2, 3))) char *format_text(Context *ctx, const char *format, ...);

#endif
