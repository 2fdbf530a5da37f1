// nauty's digraph6: "&", the number of vertices, then the adjacency matrix row by row, all in
// characters of six bits. An arc from i to j puts i below j.
#include "input/import/pairs.h"
#include <string.h>

enum { BIAS = '?', BITS = 6, LONG_FORM = '~' };

static int skip_blanks(const char *text, int at) {
    return at + (int)strspn(text + at, " \t\n");
}

static int end_of_data(const char *text, int at) {
    while (text[at] >= BIAS && text[at] <= LONG_FORM)
        at++;
    return at;
}

// One character, or three after "~", or six after "~~". NONE if the data end first.
static int64_t read_size(const char *text, int *at, int end) {
    int length = 1;
    for (; length < 6 && text[*at] == LONG_FORM; ++*at)
        length = length == 1 ? 3 : 6;
    if (end - *at < length)
        return NONE;
    int64_t size = 0;
    while (length-- > 0)
        size = size << BITS | (text[(*at)++] - BIAS);
    return size;
}

typedef struct {
    bool marked;      // by its "&", which SageMath leaves out
    const char *data; // from the size on, without the escapes of a Python string
    int length;
    Span at; // with any quotes
} Line6;

static Line6 find_line(Context *ctx) {
    static const char header[] = ">>digraph6<<";
    const char *text = ctx->source.text;
    int start = (int)(skip_session_lines(text) - text);
    if (strncmp(text + start, header, strlen(header)) == 0)
        start = skip_blanks(text, start + (int)strlen(header));
    bool quoted = text[start] == '\'' || text[start] == '"', marked = text[start + quoted] == '&';
    int first = start + quoted + marked, end = end_of_data(text, first), length = 0;
    char *data = mem_string(ctx, text + first, (size_t)(end - first));
    for (int at = first; at < end; at++) {
        data[length++] = text[at];
        at += quoted && text[at] == '\\' && text[at + 1] == '\\';
    }
    data[length] = '\0';
    end += quoted && text[end] == text[start];
    return (Line6){marked, data, length, {start, end - start}};
}

static bool has_arc(const char *matrix, int64_t bit) {
    return (matrix[bit / BITS] - BIAS) >> (BITS - 1 - bit % BITS) & 1;
}

// Without the "&", only its length tells it from graph6; on two vertices, the lack of a loop.
static bool is_plausible(Line6 line) {
    int at = 0;
    int64_t count = read_size(line.data, &at, line.length);
    return line.marked || (count != NONE && count <= MAX_RELATION_ELEMENTS &&
                           line.length - at == (count * count + BITS - 1) / BITS &&
                           (count != 2 || !has_arc(line.data + at, 0)));
}

bool holds_digraph6(Context *ctx) {
    Line6 line = find_line(ctx);
    return is_plausible(line) &&
           !*skip_session_lines(ctx->source.text + line.at.offset + line.at.length);
}

static bool check_end(Context *ctx, int end) {
    const char *text = ctx->source.text;
    int next = (int)(skip_session_lines(text + end) - text);
    if (!text[next])
        return true;
    if (text[next] == '&' && next > end)
        return refuse(ctx, (Span){next, 1},
                      "a second digraph; one figure shows one order" HINT
                      "pick a line, as in: sed -n 2p FILE | hasse --from digraph6");
    return refuse(ctx, (Span){next, 1}, "digraph6 is one unbroken line of the signs '?' to '~'");
}

static void read_arcs(Builder *builder, const char *matrix, int count, Span line) {
    for (int i = 0; i < count; i++)
        add_numbered_element(builder, i, line);
    int64_t bit = 0;
    for (int lower = 0; lower < count; lower++)
        for (int upper = 0; upper < count; upper++, bit++)
            if (lower != upper && has_arc(matrix, bit))
                builder_relate(builder, lower, upper, line);
}

bool read_digraph6(Context *ctx, Document *document) {
    Line6 line = find_line(ctx);
    if (!is_plausible(line))
        return refuse(
            ctx, (Span){line.at.offset, 1},
            "this is not digraph6: it has no '&' in front, nor the length of a matrix" HINT
            "graph6 and sparse6 are undirected, so they do not say what is below what");
    if (!check_end(ctx, line.at.offset + line.at.length))
        return false;
    int at = 0;
    int64_t count = read_size(line.data, &at, line.length);
    if (count == NONE)
        return refuse(ctx, line.at, "the line ends before its number of vertices does");
    if (count > MAX_RELATION_ELEMENTS)
        return refuse_too_many_elements(ctx, line.at);
    int needed = (int)((count * count + BITS - 1) / BITS);
    if (line.length - at != needed)
        return refuse(ctx, line.at,
                      "the matrix of %d vertices takes %d characters, but this has %d", (int)count,
                      needed, line.length - at);
    Builder builder = {.ctx = ctx};
    read_arcs(&builder, line.data + at, (int)count, line.at);
    return builder_finish(&builder, document);
}
