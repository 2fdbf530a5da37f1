// nauty's digraph6: "&", the number of vertices, then the adjacency matrix row by row, all in
// characters of six bits. An arc from i to j puts i below j.
#include "input/import/pairs.h"

enum { BIAS = '?', BITS = 6, LONG_FORM = '~' };

typedef struct {
    bool marked;        // by its "&", which SageMath leaves out
    int64_t count;      // of vertices; NONE if the line ends first
    const char *matrix; // without the escapes of a Python string
    Span at;            // with any quotes
    const char *next;   // what follows, past blanks and comments
} Line6;

// One character, or three after "~", or six after "~~".
static int64_t read_size(const char **text) {
    int length = 1;
    for (; length < 6 && **text == LONG_FORM; ++*text)
        length = length == 1 ? 3 : 6;
    int64_t size = 0;
    for (; length > 0 && **text; length--)
        size = size << BITS | (*(*text)++ - BIAS);
    return length > 0 ? NONE : size;
}

static Line6 find_line(Context *ctx) {
    const char *start = skip_session_lines(ctx->source.text), *body = after(start, ">>digraph6<<");
    start = body ? skip(body, BLANKS) : start;
    bool quoted = *start == '\'' || *start == '"', marked = start[quoted] == '&';
    const char *end = start + quoted + marked;
    Writer data = writer_to_memory(ctx);
    for (; *end >= BIAS && *end <= LONG_FORM; end++) {
        write_char(&data, *end);
        end += quoted && end[0] == '\\' && end[1] == '\\';
    }
    end += quoted && *end == *start;
    const char *matrix = writer_string(&data);
    int64_t count = read_size(&matrix);
    return (Line6){marked, count, matrix, span_at(ctx, start, end - start),
                   skip_session_lines(end)};
}

static bool has_arc(const char *matrix, int64_t bit) {
    return (matrix[bit / BITS] - BIAS) >> (BITS - 1 - bit % BITS) & 1;
}

static size_t matrix_length(int64_t count) {
    return (size_t)((count * count + BITS - 1) / BITS);
}

// Without the "&", only its length tells it from graph6; on two vertices, the lack of a loop.
static bool is_plausible(Line6 line) {
    return line.marked || (line.count != NONE && line.count <= MAX_RELATION_ELEMENTS &&
                           strlen(line.matrix) == matrix_length(line.count) &&
                           (line.count != 2 || !has_arc(line.matrix, 0)));
}

bool holds_digraph6(Context *ctx) {
    Line6 line = find_line(ctx);
    return is_plausible(line) && !*line.next;
}

bool read_digraph6(Context *ctx, Document *document) {
    Line6 line = find_line(ctx);
    Span next = span_at(ctx, line.next, 1);
    if (!is_plausible(line))
        reject(ctx, (Span){line.at.offset, 1},
               "this is not digraph6: it has no '&' in front, nor the length of a matrix" HINT
               "graph6 and sparse6 are undirected, so they do not say what is below what");
    if (*line.next == '&' && next.offset > line.at.offset + line.at.length)
        reject(ctx, next,
               "a second digraph; one figure shows one order" HINT
               "pick a line, as in: sed -n 2p FILE | hasse --from digraph6");
    if (*line.next)
        reject(ctx, next, "digraph6 is one unbroken line of the signs '?' to '~'");
    if (line.count == NONE)
        reject(ctx, line.at, "the line ends before its number of vertices does");
    if (line.count > MAX_RELATION_ELEMENTS)
        reject_too_many_elements(ctx, line.at);
    int count = (int)line.count;
    if (strlen(line.matrix) != matrix_length(count))
        reject(ctx, line.at, "the matrix of %d vertices takes %zu characters, but this has %zu",
               count, matrix_length(count), strlen(line.matrix));
    Builder builder = {.ctx = ctx};
    for (int i = 0; i < count; i++)
        add_numbered_element(&builder, i, line.at);
    for (int bit = 0; bit < count * count; bit++)
        if (has_arc(line.matrix, bit))
            builder_relate(&builder, bit / count, bit % count, line.at);
    return builder_finish(&builder, document);
}
