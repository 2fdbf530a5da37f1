#include "base/writer.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

enum { SINK_BUFFER = 1 << 16, MEMORY_BUFFER = 64 };

Writer writer_to_sink(Context *ctx, Sink *sink, void *state) {
    return (Writer){ctx, sink, state, mem_resize(ctx, NULL, SINK_BUFFER, 1), 0, SINK_BUFFER};
}

Writer writer_to_memory(Context *ctx) {
    return (Writer){ctx, NULL, NULL, mem_resize(ctx, NULL, MEMORY_BUFFER, 1), 0, MEMORY_BUFFER};
}

char *writer_string(Writer *out) {
    writer_make_room(out, 1);
    out->buffer[out->length] = '\0';
    return out->buffer;
}

void writer_flush(Writer *out) {
    if (out->sink) {
        out->sink(out->sink_state, out->buffer, out->length);
        out->length = 0;
    }
}

void writer_make_room(Writer *out, size_t length) {
    if (out->capacity - out->length < length)
        writer_flush(out);
    if (out->capacity - out->length < length) {
        out->capacity = 2 * out->capacity + length;
        out->buffer = mem_resize(out->ctx, out->buffer, (int64_t)out->capacity, 1);
    }
}

void write_bytes(Writer *out, const char *bytes, size_t length) {
    if (out->sink && length > out->capacity) { // the buffer would grow to hold a second copy
        writer_flush(out);
        out->sink(out->sink_state, bytes, length);
    } else if (length > 0) {
        writer_make_room(out, length);
        memcpy(out->buffer + out->length, bytes, length);
        out->length += length;
    }
}

void write_text(Writer *out, const char *text) {
    write_bytes(out, text, strlen(text));
}

static void write_steps(Writer *out, bool negative, uint64_t steps, int decimals) {
    writer_make_room(out, LONGEST_NUMBER);
    char *end = put_number(out->buffer + out->length, negative, steps, decimals);
    out->length = (size_t)(end - out->buffer);
}

void write_int(Writer *out, int64_t value) {
    write_steps(out, value < 0, value < 0 ? -(uint64_t)value : (uint64_t)value, 0);
}

void write_number(Writer *out, double value, int decimals) {
    while (decimals > 0 && fabs(value) * (double)powers_of_ten[decimals] > 1e18)
        decimals--;
    double steps = fabs(value) * (double)powers_of_ten[decimals];
    write_steps(out, value < 0, (uint64_t)(steps + 0.5), decimals);
}

__attribute__((format(printf, 2, 0))) static void write_arguments(Writer *out, const char *format,
                                                                  va_list arguments) {
    va_list trial;
    va_copy(trial, arguments);
    int length = vsnprintf(NULL, 0, format, trial);
    va_end(trial);
    if (length < 0)
        mem_exhausted(out->ctx);
    writer_make_room(out, (size_t)length + 1);
    out->length +=
        (size_t)vsnprintf(out->buffer + out->length, (size_t)length + 1, format, arguments);
}

void write_format(Writer *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_arguments(out, format, arguments);
    va_end(arguments);
}

char *format_text(Context *ctx, const char *format, ...) {
    Writer out = writer_to_memory(ctx);
    va_list arguments;
    va_start(arguments, format);
    write_arguments(&out, format, arguments);
    va_end(arguments);
    return out.buffer;
}
